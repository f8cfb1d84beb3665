formatVersion: 2
model: recafs
name: Parkland on ageing organic pools
description: RECAFS on the soil organic matter of DYNAMITE, which starts with the stocks of a rain forest.

soil-nutrients: ageing-pools
