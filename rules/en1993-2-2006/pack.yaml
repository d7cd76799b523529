format: 1
pack: en1993-2:2006
title: EN 1993-2:2006
description: Steel bridges. Clauses outside Annex D are those of EN 1993-1-1:2005, under its numbers.
extends: en1993-1-1:2005
replaces: [length_stated, sway_waived]

requires:
  in plane: [U_arch_table, U_eigenmode, U_bow, U_sway_member, U_equivalent_member]
  out of plane: [U_free_standing, U_equivalent_member_op, U_general]
  snap-through: [U_snap_through, U_limit_load]

not_covered:
  D.2: Buckling lengths of trusses and of chords on elastic supports.
  D.3: The charts for tied arches and for wind bracing with end portals. The solver's critical loads stand in for them.
  Table D.4: The chart of buckling length factors in the plane. The factor comes from the solver or the user.

rules:
  sway_waived:
    parameter: false
    note: The waiver is for the frames of buildings.
    source: clausework
    evidence: secondary
  rolled_case:
    parameter: false
    note: Bridge girders take the general curves for lateral-torsional buckling, which have the shorter plateau.
    source: clausework
    evidence: primary
  lambda_LT_0:
    parameter: 0.2
    note: A hollow girder has the plateau of the general curves too.
    source: clausework
    evidence: secondary
  gamma_M1:
    parameter: 1.1
    evidence: unverified
