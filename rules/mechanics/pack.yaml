format: 1
pack: mechanics
title: Mechanics
description: >-
  What the model gives and what the solver finds, under the names that the other packs share. It states nothing of
  any code, and gives no verdict itself. Extend it to start a pack of your own.
foundation: true

roles:
  elastic_modulus: E
  shear_modulus: G
  density: density
  critical_factor: alpha_cr_1
  critical_factor_op: alpha_cr_op
  end_moment: M_h
  end_moment_ratio: psi
  moment_diagram: diagram

requires:
  deflection: U_deflection
  critical load: U_critical_load
  stable path: U_stays_stable
  stated strength: U_stated_strength
  principal axes: U_principal_axes

sources:
  clausework:
    title: A choice of method made by Clausework, not a statement of a standard
