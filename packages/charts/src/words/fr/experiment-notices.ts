/** The notices of comparisons and experiments, by code. */
export const experimentNotices = {
  "observed-over-fields": {
    "{name} is compared as the mean over the area of all the fields. If it was measured on one, name that in its heading, as in {column}.":
      "{name} est comparé en moyenne sur la surface de toutes les parcelles. Si la mesure vient d’une seule, nommez-la dans l’en-tête, comme dans {column}.",
  },
  "generated-weather": {
    "The weather was generated, so it is not that of the observed years. Give records with --weather.":
      "La météo a été générée : ce n’est pas celle des années observées. Fournissez des relevés (--weather).",
  },
  "observed-unit": {
    "{name} in {file} is {n} times {side} than simulated. Check that it is in {unit}, or put its unit in the heading, in brackets.":
      "{name} dans {file} est {n} fois {side} que la valeur simulée. Vérifiez que l’unité est {unit}, ou indiquez-la dans l’en-tête, entre parenthèses.",
    larger: "plus grand",
    smaller: "plus petit",
  },
  "observed-on-cut-day": {
    "{file}, line {lines}: sampled on a day of cutting, burning or felling, and compared with what stood before it. Date a sample of what was left a day later.":
      "{file}, ligne {lines} : échantillon pris un jour de fauche, de brûlis ou d’abattage, et comparé à ce qui était sur pied avant. Datez du lendemain un échantillon de ce qui restait.",
  },
  "observed-after-harvest": {
    "{file}, line {lines}: sampled within {days} days after the simulated harvest, and compared with the crop at that harvest.":
      "{file}, ligne {lines} : échantillon pris dans les {days} jours qui suivent la récolte simulée, et comparé à la culture lors de cette récolte.",
  },
  "observed-on-bare-field": {
    "{file}, line {lines}: sampled over {days} days after the simulated harvest, and compared with a bare field. Check the date and the crop's sowing, or give a final sample by year, as grainYield or shootYield.":
      "{file}, ligne {lines} : échantillon pris plus de {days} jours après la récolte simulée, et comparé à un champ nu. Vérifiez la date et le semis, ou donnez l’échantillon final par année, comme grainYield ou shootYield.",
  },
  "observed-no-date": {
    "{file}, line {lines}: not compared, as day 0 is no date.":
      "{file}, ligne {lines} : pas de comparaison, car le jour 0 n’est pas une date.",
  },
  "observed-in-part-year": {
    "{file}, line {lines}: the run covers only part of that year, so its sums and peaks may fall short. Change --from and --to.":
      "{file}, ligne {lines} : la simulation ne couvre qu’une partie de cette année ; ses sommes et ses maximums peuvent être trop faibles. Changez ses dates (--from et --to).",
  },
  "observed-not-simulated": {
    "{file}, line {lines}: not compared, as the run has no {typed} then.":
      "{file}, ligne {lines} : pas de comparaison, car la simulation n’a pas de {typed} à cette date.",
  },
  "observed-slow-flow": {
    "this model books {typed} on the last day of each of its steps, so single days cannot be compared. Compare yearly values.":
      "ce modèle comptabilise {typed} le dernier jour de chaque pas de temps : on ne peut pas comparer des jours isolés. Comparez des valeurs annuelles.",
  },
  "case-not-observed": {
    "it has no observations, and was not run.": "ce cas n’a pas d’observations, et n’a pas été simulé.",
    "{name}: it has no observations, and was not run.":
      "{name} : ce cas n’a pas d’observations, et n’a pas été simulé.",
  },
  "observations-left-out": {
    "{n} rows lie in the years skipped": "{n} lignes sont dans les années écartées",
    "{n} of {all} monthly means have fewer than {days} days, and are left out":
      "{n} moyennes mensuelles sur {all} ont moins de {days} jours, et sont écartées",
    "{n} of {all} rows have {typed}": "{n} lignes sur {all} ont {typed}",
  },
  "observations-reading": {
    "{typed} was taken for {name}, and to be in {unit}. If its unit is another, add that to the heading in brackets":
      "{typed} a été lu comme {name}, en {unit}. Si son unité est autre, ajoutez-la à l’en-tête, entre parenthèses",
    "{typed} was taken for {name}": "{typed} a été lu comme {name}",
    "{rows} not compared. On line {line}, {when} lies outside the run, {period}":
      "Sans comparaison : {rows}. À la ligne {line}, {when} est hors de la simulation ({period})",
    "{n} rows are": "{n} lignes",
    "1 row is": "1 ligne",
    "there is no value to compare for {typed}": "il n’y a aucune valeur à comparer pour {typed}",
    "every {name} is held against the same run. Give each its own with --cases, or choose one with --where":
      "chaque {name} est comparé à la même simulation. Donnez à chacun la sienne avec --cases, ou choisissez-en un avec --where",
  },
  "parameter-poorly-fitted": {
    "{ended}, which is the limit of what it can be. It is probably making up for another error: check the weather, the soil and the units.":
      "{ended}, la limite de ses valeurs possibles. Il compense sans doute une autre erreur : vérifiez la météo, le sol et les unités.",
    "{ended}. Widen the bounds{reach}, or ask whether it is making up for another error.":
      "{ended}. Élargissez les bornes{reach}, ou demandez-vous s’il compense une autre erreur.",
    ", as far as {typed} at most": ", jusqu’à {typed} au plus",
    "{name} is not identifiable: it has no effect on what was observed. Leave it out of the fit.":
      "{name} n’est pas identifiable : il est sans effet sur ce qui a été observé. Retirez-le du calage.",
    "{name} is not identifiable: {nameOther} can make up for a change in it. Fit only one of them, or add other observations.":
      "{name} n’est pas identifiable : {nameOther} peut compenser ses variations. N’en calez qu’un, ou ajoutez d’autres observations.",
    "{name} is not identifiable: its 95% interval is wider than its bounds. Add observations that respond to it.":
      "{name} n’est pas identifiable : son intervalle à 95 % dépasse ses bornes. Ajoutez des observations qui y sont sensibles.",
    "{name} ended on its {side} bound, {bound}": "{name} a fini sur sa borne {side}, {bound}",
    lower: "inférieure",
    upper: "supérieure",
  },
  "too-few-years": {
    "No intervals can be given: they need observations in {needed} years, and the fit has {n}. Its values may not hold in other years.":
      "Aucun intervalle ne peut être donné : il faut des observations sur {needed} ans, et le calage en a {n}. Ses valeurs peuvent ne pas valoir pour d’autres années.",
  },
  "fit-unfinished": {
    "The fit was still improving when the search ended. Fit fewer parameters.":
      "Le calage s’améliorait encore à la fin de la recherche. Calez moins de paramètres.",
  },
  "cases-failed": {
    "{n} trial runs failed and were passed over: {typed}":
      "{n} simulations d’essai ont échoué et ont été ignorées : {typed}",
    "{n} of {all} cases failed; see the error column of runs.csv. First, {typed}":
      "{n} cas sur {all} ont échoué ; voyez la colonne error de runs.csv. Le premier : {typed}",
  },
  "factor-left-out": {
    "left out, since {reason}: {typed}. To include one, give PATH=MIN:MAX.":
      "écartés, car {reason} : {typed}. Pour en inclure un, donnez CHEMIN=MIN:MAX.",
    "{n}% changes nothing": "{n} % ne change rien",
    "the model refuses {n}% either way": "le modèle refuse {n} % dans les deux sens",
  },
  "too-few-samples": {
    "Only {n} samples gave {name}, too few for indices. Narrow the ranges.":
      "Seuls {n} échantillons ont donné {name}, trop peu pour des indices. Resserrez les plages.",
  },
  "no-response": {
    "{name} is {value} in every run: it has no indices.":
      "{name} vaut {value} dans toutes les simulations : il n’a pas d’indices.",
    "None of {names} responds to these parameters. Choose others with --output.":
      "Aucun résultat parmi {names} ne réagit à ces paramètres. Choisissez-en d’autres avec --output.",
  },
  "samples-left-out": {
    "{lost} and are left out. The indices describe only the rest.":
      "{lost} et sont écartés. Les indices ne décrivent que les autres.",
    "{n} of {all} samples hold a run without a result":
      "{n} échantillons sur {all} contiennent une simulation sans résultat",
  },
  "weak-regression": {
    "The regression explains little of {name}. Rank its parameters with --method sobol or morris.":
      "La régression explique mal {name}. Classez ses paramètres avec --method sobol ou morris.",
  },
  "few-years-for-capacity": {
    "the carrying capacity rests on fewer than {n} years at some rates. Run more years, or vary the seed too.":
      "la capacité de charge repose sur moins de {n} ans pour certaines charges. Simulez plus d’années, ou faites aussi varier le tirage (seed).",
  },
  "sweep-without-effect": {
    "varying {names} changes none of the results. Check that it acts in this scenario.":
      "faire varier {names} ne change aucun résultat. Vérifiez que ce réglage agit dans ce scénario.",
  },
  "no-land-ratio": {
    "{n} cases have no land equivalent ratio: trees or grass are absent, or do not grow even alone.":
      "{n} cas n’ont pas de LER : les arbres ou l’herbe sont absents, ou ne poussent pas, même seuls.",
  },
};
