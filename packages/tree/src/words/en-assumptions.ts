/** What an answer about a field with parkland trees takes for granted. */
export const assumptions = {
  "assumes.phosphorus":
    "The trees’ benefit rests on one fitted value, the phosphorus that their tap roots lift. It exceeds the means measured in Sahelian groundwater, and with a realistic value the gain can turn into a loss.",
  "assumes.groundwater":
    "The trees draw on an assumed water table at {depth} m. Towards {roots} m, where their roots end, their benefit vanishes or turns into a loss, so check the depth of your wells.",
  "assumes.noGroundwater":
    "The trees’ roots do not reach the assumed water table at {depth} m. Over shallower water they would do better.",
  "assumes.fruit":
    "{species, select, shea {The shea nuts} nere {The néré pods} other {The fruits}}, for which farmers keep these trees, are not counted in this answer.",
  "assumes.coppiced":
    "{species, select, guiera {The shrubs are cut to the ground, as farmers do. In trials that raised the harvest by about half, which the model does not reproduce.} other {All the trees’ branches are cut at each pruning.}}",
  "assumes.uncut": "The shrubs are not cut to the ground here, though farmers cut them before each season.",
};
