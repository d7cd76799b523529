format: 1
pack: en1993-1-1:2021-draft
title: FprEN 1993-1-1:2021
description: >-
  The final draft of the second generation. The rules that are known to have changed are stated here. All others are
  those of 2005 under their new numbers, and count as unverified unless a source confirms them for the draft.
extends: en1993-1-1:2005
inherited: unverified

renumber:
  3.2.1: 5.2.1
  3.2.6: 5.2.5
  5.2.1: 7.2.1
  5.2.2(7)b: 7.2.2
  5.3.2(3): "7.3"
  5.3.2(4)B: 7.3.2
  5.3.2(6): 7.3.4
  5.3.2(3)a: 7.3.2
  5.3.2(3)b: 7.3.3.1
  5.3.2(11): 7.3.6
  5.3.3: 7.3.5
  "5.4": "7.4"
  "5.5": "7.5"
  5.5.2(9): 7.5.2(9)
  "6.1": "8.1"
  6.2.1(7): 8.2.1(7)
  6.2.3: 8.2.3
  6.2.6: 8.2.6
  6.2.7: 8.2.7
  6.2.9.1: 8.2.9.1
  6.2.10: 8.2.10
  "6.3": "8.3"
  6.3.1: 8.3.1
  6.3.1.2: 8.3.1.3
  6.3.1.4: 8.3.1.4
  6.3.2: 8.3.2
  6.3.2.1: 8.3.2.1
  6.3.2.3: 8.3.2.3
  6.3.2.4: 8.3.2.4
  6.3.2.2: 8.3.2.3(2)
  6.3.3: 8.3.3
  6.3.4: 8.3.4
  "6.4": "8.4"
  Annex B: 8.3.3

removes: [rolled_case, beta_LT, curve_LT_rolled, alpha_LT_rolled, Phi_LT_rolled, chi_LT_rolled, k_c, k_c_loaded, f_LT, chi_LT_mod,
          bow_elastic, bow_plastic, plastic_analysis]
not_covered:
  Annex A: ""
