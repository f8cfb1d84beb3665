/** The words of the charts that only experiments draw. */
export const experiments = {
  Simulated: "Simulé",
  Observed: "Observé",
  Runs: "Simulations",
  "On the dashed line, simulation and observation agree.":
    "Sur la ligne en tirets, simulation et observation sont égales.",
  "Rank of the case, from the lowest": "Rang du cas, à partir du plus faible",
  "{label}, on a logarithmic axis": "{label}, en échelle logarithmique",
};
