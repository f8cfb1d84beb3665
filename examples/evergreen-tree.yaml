formatVersion: 2
model: recafs
name: Evergreen tree
description: A tree that keeps its leaves all year, on roots that reach the water in the deep subsoil.

# These values are estimates. With the default roots and leaf growth, drought strips the tree in the dry season.
tree:
  leafHabit: evergreen
  leafShare: [[0, 0.07]]
  rootDepth: 8
  verticalRootThinning: 2
