// French, model-made. The English wording is the key: catalogue.ts says what goes where.

import type { Catalogue } from "../catalogue.ts";
import { charts } from "./charts.ts";
import { descriptions } from "./descriptions.ts";
import { experimentNotices } from "./experiment-notices.ts";
import { findingPatterns } from "./finding-patterns.ts";
import { findings } from "./findings.ts";
import { herdNotices } from "./herd-notices.ts";
import { labels } from "./labels.ts";
import { names } from "./names.ts";
import { nutrients } from "./nutrients.ts";
import { patterns } from "./patterns.ts";
import { phrases } from "./phrases.ts";
import { plantNotices } from "./plant-notices.ts";
import { reasons } from "./reasons.ts";
import { report } from "./report.ts";
import { scenarioNotices } from "./scenario-notices.ts";
import { settings } from "./settings.ts";
import { siteNotices } from "./site-notices.ts";
import { weatherNotices } from "./weather-notices.ts";

export const fr: Catalogue = {
  names,
  texts: { ...nutrients, ...settings, ...labels, ...descriptions, ...reasons, ...charts, ...report, ...findings },
  patterns: { ...findingPatterns, ...patterns },
  phrases,
  preambles: {
    "in {n} of {all} cases, as in case {case}: {notice}": "dans {n} cas sur {all}, comme le cas {case} : {notice}",
  },
  notices: {
    ...weatherNotices,
    ...siteNotices,
    ...plantNotices,
    ...herdNotices,
    ...scenarioNotices,
    ...experimentNotices,
  },
  units: {
    d: "j",
    yr: "an",
    TLU: "UBT",
    layer: "couche",
    "day of year": "jour de l’année",
    "day of the year": "jour de l’année",
  },
};
