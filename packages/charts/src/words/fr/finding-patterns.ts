/** The sentences of experiments that arrive with figures in them. */
export const findingPatterns = {
  // What was run
  "{runs}, against {file}": "{runs}, face à {file}",
  "{runs}, fitted to {file}": "{runs}, calé sur {file}",
  "{name} at {namePlace}, {period}": "{name} à {namePlace}, {period}",
  "{n} parameters, {runs} runs.": "{n} paramètres, {runs} simulations.",
  "{n} runs": "{n} simulations",
  // Comparisons and calibrations
  "{label}: over {count} the model is typically {error} off, and on average {bias} too {side}.":
    "{label} : sur {count}, l’erreur typique du modèle est de {error}, et il est en moyenne trop {side} de {bias}.",
  "{label}: over {count} the model is typically {error} off.":
    "{label} : sur {count}, l’erreur typique du modèle est de {error}.",
  "That is {rank} the observations' own {baseline} (efficiency {own} against {other}).":
    "C’est {rank} la {baseline} tirée des observations (efficience de {own} contre {other}).",
  "That is {rank} the observations' own {baseline}.": "C’est {rank} la {baseline} tirée des observations.",
  "Scatter among replicates alone accounts for an error of {error}.":
    "La dispersion des répétitions explique à elle seule une erreur de {error}.",
  "{n} months": "{n} mois",
  "{n} month": "{n} mois",
  "{label}: RMSE {rmse}, bias {bias}": "{label} : RMSE {rmse}, biais {bias}",
  "RMSE {rmse}, bias {bias}": "RMSE {rmse}, biais {bias}",
  "Fitted in {n} runs": "Calage en {n} simulations",
  "{label}: {fitted} ({interval}), in place of {start}.": "{label} : {fitted} ({interval}), au lieu de {start}.",
  "95% interval {range}": "intervalle à 95 % : {range}",
  // Sweeps
  "How do the results change with {label}?": "Comment les résultats varient-ils selon : {label} ?",
  "{label}: the {statistic} goes from {first} to {last} between {labelFrom} and {to}.":
    "{label} : la {statistic} passe de {first} à {last} ({labelFrom} à {to}).",
  "{label}: the {statistic} ranges from {labelFrom} to {labelTo}.":
    "{label} : la {statistic} va de {labelFrom} à {labelTo}.",
  "{label}: the {statistic} is {amount} throughout.": "{label} : la {statistic} est partout de {amount}.",
  "{label}: the {statistic} is {amount} wherever it has a value.":
    "{label} : la {statistic} est de {amount} partout où elle existe.",
  "{label}: the {statistic} is {amount} at {labelPlace}, and has no value elsewhere.":
    "{label} : la {statistic} est de {amount} ({labelPlace}), et n’existe pas ailleurs.",
  "{label}: the {statistic} is {amount}.": "{label} : la {statistic} est de {amount}.",
  "It is {extreme}, {amount} at {place}.": "Elle est {extreme}, de {amount}, à {place}.",
  "At {label}, one year in five gives {low} or less, and one in five {high} or more.":
    "Pour {label}, une année sur cinq donne {low} ou moins, et une sur cinq {high} ou plus.",
  "Highest land equivalent ratio{labelWhere}: {ratio} at {label}, the end of the range.":
    "LER maximal{labelWhere} : {ratio} pour {label}, en bout de plage.",
  "Highest land equivalent ratio{labelWhere}: {ratio} at {label}.": "LER maximal{labelWhere} : {ratio} pour {label}.",
  "Cases that differ only in {label} are taken together.":
    "Les cas qui ne diffèrent que par « {label} » sont regroupés.",
  "{title}, for {n} seeds": "{title}, pour {n} tirages",
  "{title}, averaged over {label}": "{title}, en moyenne sur : {label}",
  "{title}, over every {label}": "{title}, toutes valeurs confondues de : {label}",
  "{title}, by {label}": "{title}, selon : {label}",
  "{label}, on a logarithmic axis": "{label}, en échelle logarithmique",
  "The first {n} of {rows} rows are shown; runs.csv has every case.":
    "Les {n} premières lignes sur {rows} sont affichées ; runs.csv contient tous les cas.",
  "Carrying capacity, the highest stocking rate that holds its weight in four years out of five and never starves: {verdict}.":
    "Capacité de charge, soit la plus forte charge à laquelle le troupeau maintient son poids quatre années sur cinq, sans jamais de famine : {verdict}.",
  "Carrying capacity, the highest stocking rate that holds its weight in four years out of five and never starves:":
    "Capacité de charge, soit la plus forte charge à laquelle le troupeau maintient son poids quatre années sur cinq, sans jamais de famine :",
  "Try rates between them to find it to two figures{end}":
    "Essayez des charges intermédiaires pour l’obtenir avec deux chiffres significatifs{end}",
  "Most deaths in a year (%)": "Mortalité de la pire année (%)",
  "at least {rate}, the highest tried": "au moins {rate}, la plus forte essayée",
  "Try higher rates{end}": "Essayez des charges plus fortes{end}",
  "none of these rates{end}": "aucune de ces charges{end}",
  "Try rates below {rate}, or a shorter season.":
    "Essayez des charges inférieures à {rate}, ou une saison plus courte.",
  "not known, since {rate} TLU/ha {reason}": "inconnue, car {rate} UBT/ha {reason}",
  "{found}; {rate} is too many": "{found} ; {rate}, c’est trop",
  "{rate} TLU/ha ({area} ha per TLU)": "{rate} UBT/ha ({area} ha par UBT)",
  // Sensitivity
  "{label} depends most on {labels}.": "{label} : les paramètres les plus influents sont {labels}.",
  "{share}% of the variance": "{share} % de la variance",
  "In 90% of the runs its mean lies from {low} to {high}.":
    "Dans 90 % des simulations, sa moyenne va de {low} à {high}.",
  "For scale, in a typical run one year in five gives {low} or less, and one in five {high} or more.":
    "Pour situer, dans une simulation typique, une année sur cinq donne {low} ou moins, et une sur cinq {high} ou plus.",
  "Yearly means: {range}": "Moyennes annuelles : {range}",
  "median {median}, 90% of runs from {low} to {high}": "médiane {median}, 90 % des simulations de {low} à {high}",
  "The first {n} of {all} parameters.": "Les {n} premiers paramètres sur {all}.",
  "{n} more in indices.csv, {idle} of them without any effect":
    "{n} de plus dans indices.csv, dont {idle} sans aucun effet",
  "{n} more in indices.csv": "{n} de plus dans indices.csv",
  "{label} [{typed}]": "{label} [{typed}]",
};
