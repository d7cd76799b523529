format: 1
pack: en1993-1-1:2005
title: EN 1993-1-1:2005
description: Steel structures, general rules, with the recommended values.
extends: mode-imperfection
replaces: [frame_sway_angle, guard_M_Rd, guard_M_yield, guard_N_Rd, strength_in_use, strength_unread,
  takes_second_order, U_stated_strength]

requires:
  section: [U_plastic, U_section]
  shear: U_shear
  shear buckling: U_shear_buckling
  in plane: [U_eigenmode, U_bow, U_sway_member, U_equivalent_member]
  out of plane: [U_equivalent_member_op, U_general]

not_covered:
  5.3.3: Imperfections of bracing systems.
  "5.4": Plastic global analysis.
  5.5.2(9): The milder limit of class 3 at low stress. Effective properties are used instead.
  6.2.3: Net sections at holes.
  6.2.7: Torsion.
  6.3.2.4: The simplified method for beams with restraints. The solver's critical moment stands in for it.
  "6.4": Built-up members.
  Annex A: The first method for interaction factors.
  EN 1993-1-5 3: Shear lag.
  EN 1993-1-5 4.5: Plates with stiffeners.
  EN 1993-1-5 6: Transverse forces on webs.
  EN 1993-1-5 8: Buckling of the web induced by the flange.
  EN 1993-1-6: Tubes of class 4. The model gives their effective properties.

sources:
  gardner-nethercot:
    title: Designers' Guide to EN 1993-1-1, as quoted in a public program's tests
    authors: Gardner and Nethercot
  sci-ad368:
    title: Advisory Desk note 368, on the shear resistance of I sections, as quoted in a public program's tests
    authors: SCI
  eurocodedesign:
    title: eurocodedesign, a public program
    url: https://github.com/domthom21/eurocodedesign
  balaz-2023:
    title: Consistency of Imperfections in Steel Eurocodes
    authors: Baláž, Koleková, Agüero and Balážová
    published: Applied Sciences 13 (2023) 554
    url: https://doi.org/10.3390/app13010554
  balaz-kolekova:
    title: Structures with UGLI imperfections
    authors: Baláž and Koleková
  delrue-1998:
    title: Out-of-plane stability of steel arches
    authors: Delrue
    published: TU Eindhoven, report CO/98.05, 1998
  eccs-119:
    title: ECCS publication 119, as quoted in SCIA's benchmark 21 for EN 1993
    authors: ECCS
  blueprints:
    title: Blueprints, a public program
    url: https://github.com/Blueprints-org/blueprints
  steelsnakes:
    title: steelsnakes, a public program
    url: https://github.com/waynemaranga/steelsnakes
  statikprogramm:
    title: Statikprogramm, a public program
    url: https://github.com/Alex1977-code/Statikprogramm
  metku:
    title: metku, a public program
    url: https://github.com/kuisidu/metku
  member-tool:
    title: A public program for the design of steel members, to the second generation
    url: https://github.com/PhealyThourk/Structural-engineering
  dlubal-1466:
    title: Knowledge Base article 001466, on the sway imperfection
    authors: Dlubal Software
    url: https://www.dlubal.com/en/support-and-learning/support/knowledge-base/001466
  dlubal-1486:
    title: Knowledge Base article 001486, on the bow imperfection
    authors: Dlubal Software
    url: https://www.dlubal.com/en/support-and-learning/support/knowledge-base/001486
  sway-programs:
    title: Public programs that quote 5.3.2(4)B and 5.3.2(6)
  sbe:
    title: Steel Buildings in Europe, design guides
    authors: CTICM and SCI
