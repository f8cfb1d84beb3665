import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "processes",
  cautions: {
    "no-standing-straw":
      "dead shoots become litter at once, so the herd finds no straw in the dry season. Set <path>standingStraw</path> to true",
  },
  serious: {
    "rain-outside-season":
      "{share}% of the rain falls outside {season, select, growing {its growing season} other {the rainy season that this species' dates expect}}, which is fixed at days {first} to {end} of the year. Set <set>site.calendar=from-rain</set>, so that plants follow this site's rains",
  },
} as const;

export const { notice } = wordsOf(en);
