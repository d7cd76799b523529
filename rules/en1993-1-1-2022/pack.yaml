format: 1
pack: en1993-1-1:2022
title: EN 1993-1-1:2022
description: >-
  The second generation as published. No difference from its final draft is known, so it has the draft's rules. They
  count as unverified unless a source confirms them for this edition.
extends: en1993-1-1:2021-draft
inherited: unverified

rules:
  Phi_LT_I: {equation: "8.82", source: "steelsnakes, notes to its checks for IS 800:2025", evidence: secondary}
  V_pl_Rd: {equation: "8.23", source: "blueprints, formula_8_23.py", evidence: secondary}
  f_y: {source: member-tool, evidence: secondary}
  alpha_web: {source: member-tool, evidence: secondary}
  web_limit_1: {source: member-tool, evidence: secondary}
  web_limit_2: {source: member-tool, evidence: secondary}
  web_limit_3: {source: member-tool, evidence: secondary}
