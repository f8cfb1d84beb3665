// The paper's appendix of parameters is lost. These say what stands in for it.
export const DALY = "From public descendants of Daly et al. (2004), the model on which the paper builds";
export const LPJ = "From the LPJ model of Sitch et al. (2003), temperate summergreen tree";
export const FITTED = "Chosen against Table 3.4 of the paper";
export const DRY_SPECIES = "Table 3.3, the dry species";
