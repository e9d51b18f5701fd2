// Run from the top of the project, so that it reaches the tests: see `./dev lint`.
import js from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["build*/", "**/node_modules/", "**/*.js"] },
  { files: ["**/*.ts"], extends: [js.configs.recommended, typescript.configs.strict] },
  {
    files: ["lang/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
