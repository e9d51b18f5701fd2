import { after } from "node:test";
import { closeBrowser } from "./browser";
import "./same_as_native";
import "./writing";
import "./touching";
import "./keeping";
import "./finding";
import "./hosts";
import "./practising";
import "./course_site";
import "./teaching";
import "./mistakes";
import "./releases";

after(closeBrowser);
