import { render } from "preact";
import { App } from "./shell/app.tsx";
import { startRunning } from "./state/run.ts";
import { followAddress } from "./state/scenario.ts";
import { followBrowserLanguage } from "./words/language.ts";

// Nothing is drawn before the reader's language is there.
followBrowserLanguage().then(() => {
  followAddress();
  startRunning();
  render(<App />, document.getElementById("app") as HTMLElement);
});
