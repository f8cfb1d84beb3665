import { inWords } from "@parkland/charts";
import { set } from "../state/scenario.ts";
import { remediesIn } from "./remedies.ts";

/** A button for each setting that a message proposes. */
export function RemedyButtons({ message }: { readonly message: string }) {
  const buttons = remediesIn(message).map(([path, text]) => (
    <button key={`${path}=${text}`} type="button" onClick={() => set(path, text === "true" || text)}>
      {inWords(path.split(".").slice(1).join(" "))}
      {text !== "true" && `: ${text}`}
    </button>
  ));
  return buttons.length > 0 ? <div class="row remedies">{buttons}</div> : null;
}
