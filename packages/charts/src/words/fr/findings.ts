/** The fixed sentences of comparisons, calibrations, sweeps and sensitivity analyses. */
export const findings = {
  Charts: "Graphiques",
  "How to read this": "Comment lire ces résultats",
  Simulated: "Simulé",
  Observed: "Observé",
  Runs: "Simulations",
  // Comparisons and calibrations
  "How well does the model match the observations?": "Le modèle s’accorde-t-il aux observations ?",
  "Which values fit the observations?": "Quelles valeurs s’ajustent aux observations ?",
  Scores: "Scores",
  "Scores of monthly means": "Scores des moyennes mensuelles",
  "Monthly means": "Moyennes mensuelles",
  Variable: "Variable",
  Predictor: "Prédicteur",
  Bias: "Biais",
  Efficiency: "Efficience",
  Case: "Cas",
  Set: "Jeu",
  all: "tous",
  model: "modèle",
  fitted: "calage",
  "held out": "validation",
  "before fitting": "avant calage",
  "mean season": "saison moyenne",
  "mean of other years": "moyenne des autres années",
  "about as good as": "à peu près aussi bien que",
  "better than": "mieux que",
  "worse than": "moins bien que",
  high: "haut",
  low: "bas",
  "no interval": "pas d’intervalle",
  "95% interval": "Intervalle à 95 %",
  Fitted: "Valeur calée",
  "On the dashed line, simulation and observation agree.":
    "Sur la ligne en tirets, simulation et observation sont égales.",
  "With one year of observations there is no baseline to hold that against.":
    "Avec une seule année d’observations, il n’y a pas de référence à laquelle le comparer.",
  "So few give only a first impression.": "Un si petit nombre ne donne qu’une première idée.",
  "Bias is simulated less observed, and RMSE the typical size of an error. Efficiency is 1 for a perfect match, and 0 for one no better than the mean of all observations.":
    "Le biais est le simulé moins l’observé, et la RMSE la taille typique d’une erreur. L’efficience vaut 1 pour un accord parfait, et 0 s’il ne vaut pas mieux que la moyenne des observations.",
  "The mean season predicts each observation from those near its date in the other years. The seasons alone give a high r and efficiency, so a model shows that it knows one year from another only by beating this baseline.":
    "La saison moyenne prédit chaque observation d’après celles de dates voisines des autres années. Les saisons donnent à elles seules un r et une efficience élevés : un modèle ne prouve qu’il distingue les années qu’en battant cette référence.",
  "The baseline predicts each observation by the mean of the other years. A model shows that it knows one year from another only by beating it.":
    "La référence prédit chaque observation par la moyenne des autres années. Un modèle ne prouve qu’il distingue les années qu’en la battant.",
  "A month's means are taken over the same days on both sides.":
    "Les moyennes d’un mois portent sur les mêmes jours des deux côtés.",
  "The scores test the model only if its values were not fitted to these observations.":
    "Les scores ne testent le modèle que si ses valeurs n’ont pas été calées sur ces observations.",
  "It is poorly fitted: see the cautions.": "Ce paramètre est mal calé : voyez les mises en garde.",
  "No year was held out, so the scores flatter the model. Test the fit with --hold-out.":
    "Aucune année n’a été réservée à la validation : les scores flattent le modèle. Testez le calage avec --hold-out.",
  "The intervals come from leaving out each year in turn. They cover the differences between years, but no error that all years share, such as a wrong soil or a biased method.":
    "Les intervalles s’obtiennent en retirant chaque année à tour de rôle. Ils couvrent les écarts entre années, mais aucune erreur commune à toutes, comme un sol mal décrit ou une méthode biaisée.",
  // Sweeps
  median: "médiane",
  highest: "maximale",
  lowest: "minimale",
  "the case": "le cas",
  "Tree density": "Densité d’arbres",
  "Tree species": "Essence",
  "Crop species": "Espèce cultivée",
  "Herd stocking rate": "Charge animale",
  "Rain factor": "Facteur de pluie",
  Warming: "Réchauffement",
  "Manure amount": "Dose de fumier",
  "Mulch amount": "Dose de paillis",
  "Yearly means": "Moyennes annuelles",
  "Land equivalent ratio": "Surface équivalente relative (LER)",
  "Land equivalent ratio, grass": "LER de l’herbe",
  "Land equivalent ratio, trees": "LER des arbres",
  "Production of trees alone": "Production des arbres seuls",
  "Production of grass alone": "Production de l’herbe seule",
  "The low and the high year in five": "L’année basse et l’année haute sur cinq",
  "Mean, in a range from the low to the high year in five":
    "Moyenne, et plage de l’année basse à l’année haute sur cinq",
  "Rank of the case, from the lowest": "Rang du cas, à partir du plus faible",
  "There is no harvest yet: the runs end before the first.":
    "Il n’y a pas encore de récolte : les simulations s’arrêtent avant la première.",
  "In some cases animals starve.": "Dans certains cas, des animaux meurent de faim.",
  STARVES: "FAMINE",
  SERIOUS: "GRAVE",
  "Some cases have a serious notice.": "Certains cas ont un avertissement grave.",
  "STARVES marks cases in which over a tenth of the animals starve in some year.":
    "FAMINE marque les cas où plus d’un dixième des animaux meurent de faim certaines années.",
  "SERIOUS marks results that are probably wrong, or in which a plant fails. The notices say why.":
    "GRAVE marque des résultats probablement faux, ou une plante qui ne pousse pas. Les avertissements disent pourquoi.",
  "Bands and bars span the middle three years in five. They show how years differ, and not how far the model may be wrong. Stocks such as wood and soil carbon are given as means over the years.":
    "Les bandes et les barres couvrent les trois années centrales sur cinq. Elles montrent l’écart entre années, non l’erreur possible du modèle. Les stocks, comme le bois et le carbone du sol, sont des moyennes sur les années.",
  "Only means are given. The spread between years needs at least five whole years in a case, or over its seeds, and at most a million in all.":
    "Seules les moyennes sont données. L’écart entre années demande au moins cinq années entières par cas, tous tirages compris, et au plus un million en tout.",
  "A land equivalent ratio above 1 means that the mixture produces more than pure stands on the same land.":
    "Un LER supérieur à 1 signifie que l’association produit plus que les peuplements purs sur la même surface.",
  "These are a model's results. Before acting on them, hold the model against measurements from your site with parkland compare.":
    "Ce sont les résultats d’un modèle. Avant d’agir, confrontez-le à des mesures de votre site avec parkland compare.",
  "Risk by stocking rate": "Risque selon la charge",
  "Stocking rate (TLU/ha)": "Charge (UBT/ha)",
  "Years losing weight": "Années de perte de poids",
  "Years with deaths": "Années avec mortalité",
  "Mean gain": "Gain moyen",
  "Risk of losing weight": "Risque de perte de poids",
  "Share of the years in which the herd loses weight (%)": "Part des années où le troupeau perd du poids (%)",
  "One year in five": "Une année sur cinq",
  "stocking-risk.csv has every row.": "stocking-risk.csv contient toutes les lignes.",
  "could not be run": "n’a pas pu être simulé",
  "has no whole year with animals": "n’a aucune année entière avec des animaux",
  // Sensitivity
  "Which parameters matter most?": "Quels paramètres comptent le plus ?",
  "How uncertain are the results?": "Quelle est l’incertitude des résultats ?",
  "The ranges": "Les plages de valeurs",
  Parameter: "Paramètre",
  Path: "Chemin",
  "Own value": "Valeur du scénario",
  From: "De",
  To: "À",
  Unit: "Unité",
  "raises it": "l’augmente",
  "lowers it": "le diminue",
  Alone: "Seul",
  "With its interactions": "Avec ses interactions",
  "Lines are 95% intervals.": "Les traits sont des intervalles à 95 %.",
  "The order of the first two is not certain with so few samples.":
    "L’ordre des deux premiers est incertain avec si peu d’échantillons.",
  "Morris: the mean size of the effect (muStar), per whole range of the parameter":
    "Morris : l’ampleur moyenne de l’effet (muStar), pour toute la plage du paramètre",
  "Sobol: the share of the variance, with interactions (total) and without (firstOrder)":
    "Sobol : la part de la variance, avec interactions (total) et sans (firstOrder)",
  "Monte Carlo: standardised regression coefficients": "Monte-Carlo : coefficients de régression standardisés",
  "How much the yearly mean changes over each parameter's range.":
    "Variation de la moyenne annuelle sur la plage de chaque paramètre.",
  "The share of the variance that each parameter causes.": "Part de la variance due à chaque paramètre.",
  "Standard deviations of change for one of the parameter.":
    "Variation en écarts-types pour un écart-type du paramètre.",
  "muStar is the mean size of a parameter's effect over its whole range, and mu the same with its sign. A large sigma means that the effect bends, or depends on other parameters.":
    "muStar est l’ampleur moyenne de l’effet d’un paramètre sur toute sa plage, et mu la même avec son signe. Un grand sigma signifie que l’effet n’est pas linéaire, ou dépend d’autres paramètres.",
  "firstOrder is the share of the variance that a parameter causes alone, and total includes its interactions.":
    "firstOrder est la part de la variance due au paramètre seul, et total inclut ses interactions.",
  "R² is the share of the variance that straight-line effects explain. Where it is low, the ranking is rough.":
    "R² est la part de la variance qu’expliquent des effets linéaires. S’il est faible, le classement est approximatif.",
  "The answer holds only for the ranges that were chosen: a wider range gives a parameter a higher rank. It says nothing of processes that the model lacks.":
    "La réponse ne vaut que pour les plages choisies : une plage plus large fait monter un paramètre dans le classement. Elle ne dit rien des processus absents du modèle.",
  "All runs have the same weather. The spread between years is given from five whole years on.":
    "Toutes les simulations ont la même météo. L’écart entre années est donné à partir de cinq années entières.",
  Start: "Départ",
  Least: "Minimum",
  Most: "Maximum",
  // On an axis
  Jan: "janv.",
  Feb: "févr.",
  Mar: "mars",
  Apr: "avr.",
  May: "mai",
  Jun: "juin",
  Jul: "juil.",
  Aug: "août",
  Sep: "sept.",
  Oct: "oct.",
  Nov: "nov.",
  Dec: "déc.",
  Notice: "Avertissement",
  "Size of effect": "Ampleur de l’effet",
  "With its sign": "Avec son signe",
  Unevenness: "Irrégularité",
  "With interactions": "Avec interactions",
};
