format: 1
pack: delrue:1998
title: Delrue 1998, steel arches out of plane only
description: >-
  A thesis's proposal for checking steel arches against buckling out of their plane, on the column curves of NEN 6770.
  It is not a standard, and its verdict is on stability out of the plane alone.
extends: mechanics
replaces: [strength_in_use, strength_unread, U_stated_strength]

requires:
  out of plane: [U_equivalent_member, U_general]

not_covered:
  "5.1": The checks of straight columns and beams in NEN 6770. A member outside an arch gets no result.
  5.2.1: Welded and class 4 sections, I sections that bend about their weak axis, and materials other than steel.
  5.2.2: Stocky and very flat arches, which the thesis could not verify.
  "6.2": Section strength, stability in the plane, snap-through and deflections. Check these under a standard.

sources:
  delrue:
    title: Out-of-plane stability of steel arches
    authors: S. F. Delrue
    published: Master's thesis CO/98.05, Eindhoven University of Technology, 1998
