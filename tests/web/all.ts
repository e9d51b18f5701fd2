import { after } from "node:test";
import { closeBrowser } from "./browser";
import "./same_as_native";
import "./writing";
import "./teaching";
import "./releases";
import "./extension";

after(closeBrowser);
