format: 1
pack: mechanics
title: Mechanics
description: >-
  What the model gives and what the solver finds, under the names that the other packs share. It states nothing of
  any code, and gives no verdict itself. Extend it to start a pack of your own.
foundation: true

requires:
  deflection: U_deflection
  critical load: U_critical_load
  stable path: U_stays_stable
  stated strength: U_stated_strength
  principal axes: U_principal_axes

sources:
  clausework:
    title: A choice of method made by Clausework, not a statement of a standard
