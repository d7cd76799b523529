format: 1
annex: de
of: en1993-1-1:2005
title: Germany
description: Partial. It covers 5.3.2(3) and 6.1.
sources:
  eurocodedesign:
    title: eurocodedesign, a public program
    url: https://github.com/domthom21/eurocodedesign
  dlubal-3149:
    title: FAQ 003149, on the partial factor after second-order analysis
    authors: Dlubal Software
    url: https://www.dlubal.com/en/support-and-learning/support/faq/003149
  dlubal-ec3:
    title: Manual of RF-STEEL EC3, on the national annex settings
    authors: Dlubal Software
    url: https://www.dlubal.com/en/downloads-and-information/documents/online-manuals/rf-steel-ec3/004495
  staad-de:
    title: STAAD.Pro help, D5.D.12.6
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-D203214F-FA7E-4207-8D68-9667DA4412A6.html
  staad-de-f:
    title: STAAD.Pro help, D5.D.12.5
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-AB2190C9-7758-49CC-85A8-FA2F86A8E603.html
defaults: {evidence: unverified}

keeps: {k_ip: staad-de, k_op: staad-de, f_LT: staad-de-f}

not_covered:
  6.3.2.3(2): The annex's k_c from C_1. Table 6.6 stands in for it.

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: this annex covers only 5.3.2(3) and 6.1; other national choices are not applied}]
    source: eurocodedesign, DE.csv
    evidence: secondary
  gamma_M1:
    parameter: 1.1
    remarks: [*partial]
    source: eurocodedesign, DE.csv
    evidence: secondary

  gamma_M_section:
    cases:
      - {when: second_order, formula: gamma_M1}
      - {formula: gamma_M0}
    remarks: [*partial]
    note: A section check on second-order forces counts as a check of stability.
    source: dlubal-3149
    evidence: secondary
    examples:
      - {given: {second_order: true}, expect: 1.10}
      - {given: {second_order: false}, expect: 1.00}

  W_over_W_el:
    title: Plastic over elastic modulus, where the plastic resistance is used
    clause: 5.3.2(3)b
    cases:
      - {when: section_class > 2, formula: 1}
      - {when: axis == 'y', formula: W_pl_y / W_el_y}
      - {formula: W_pl_z / W_el_z}
    examples:
      - {given: {section_class: 3}, expect: 1}
      - {given: {section_class: 1, axis: y, W_pl_y: 2194 cm3, W_el_y: 1928 cm3}, expect: 1.138}
      - {given: {section_class: 2, axis: z, W_pl_z: 335.9 cm3, W_el_z: 214.2 cm3}, expect: 1.568}

  bow_elastic:
    table:
      rows_by: curve
      rows:
        a0: 1/350
        a: W_over_W_el / 550
        b: W_over_W_el / 350
        c: W_over_W_el / 250
        d: W_over_W_el / 150
    note: >-
      These bows hold for elastic analysis with a linear interaction of N and M, which is what the bow method does.
      The annex's value for curve a0 is not known, so that row is the recommended one.
    examples:
      - {given: {curve: b, section_class: 3}, expect: 0.002857}
      - {given: {curve: a, W_over_W_el: 1.1}, expect: 0.002000}

  lambda_bar_op:
    note: The limit to I sections is from the manual of RF-STEEL EC3.
    remarks:
      - when: not given(shape) or shape != 'I'
        text: the German annex allows the general method only for I sections
