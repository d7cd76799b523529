format: 1
pack: mode-imperfection
title: The buckling mode as the imperfection
description: >-
  Finds the critical section of each buckling mode, and the moment that an imperfection of that shape causes. The
  steel and aluminium Eurocodes share it. A pack that extends it states N_Rk, M_Rk and e_0, and checks the section.
extends: mechanics
replaces: [guard_M_Rd, guard_N_Rd]
foundation: true

roles:
  mode_amplitude: eta_m

requires:
  first yield: U_first_yield

sources:
  balaz-2023:
    title: Consistency of Imperfections in Steel Eurocodes
    authors: Baláž, Koleková, Agüero and Balážová
    published: Applied Sciences 13 (2023) 554
    url: https://doi.org/10.3390/app13010554
  balaz-kolekova:
    title: Structures with UGLI imperfections
    authors: Baláž and Koleková

defaults: {clause: 5.3.2(11), source: clausework, evidence: primary}

rules:
  N_Rk: {title: Characteristic axial resistance, unit: kN, cases: [{missing: the code must state N_Rk}]}
  M_Rk: {title: Characteristic moment resistance, unit: kNm, cases: [{missing: the code must state M_Rk}]}
  e_0: {title: Bow amplitude of the equivalent member, unit: mm, cases: [{missing: the code must state e_0}]}

  N_cr:
    title: Critical axial force at the section
    unit: kN
    formula: alpha_cr * N_Ed
    source: balaz-2023
    evidence: secondary

  eta_0:
    title: Amplitude of the imperfection if this section is the critical one
    unit: mm
    formula: e_0 * N_cr / abs(M_eta)
    source: balaz-2023, eq. 46
    evidence: secondary

  mode_bending:
    title: How hard the mode bends the section
    unit: 1/m
    formula: abs(M_eta) / M_Rk
  driven_bending:
    title: That bending, as far as the section's own compression drives it
    unit: 1/m
    cases: [{when: given(mode_drive), formula: mode_drive * mode_bending}, {formula: mode_bending}]
    note: A beam with a trace of compression must not become the critical section, as its amplitude would vanish.
    evidence: secondary
    examples:
      - {given: {mode_drive: 0.1, mode_bending: 2 1/m}, expect: 0.2 1/m}
      - {given: {mode_bending: 2 1/m}, expect: 2 1/m}
  mode_bending_max:
    title: How hard the mode bends any compressed section
    unit: 1/m
    largest: driven_bending
    among: N_Ed > 0 kN
    over: structure
  bent:
    title: The section is compressed, and the mode does not leave it straight
    formula: N_Ed > 0 kN and driven_bending >= 0.1 * mode_bending_max and abs(M_eta) >= 0.001 * N_cr
    note: >-
      The amplitude is divided by the mode's moment, so a nearly straight section would blow it up. The last term
      catches a mode that bends no compressed member at all.
  bent_somewhere:
    title: The mode bends a compressed section
    value_of: bent
    where_largest: 0
    among: bent
    otherwise: false
    over: structure

  eta_m:
    title: Amplitude of the imperfection, from the critical section
    unit: mm
    applies:
      when: bent_somewhere
      otherwise: a buckling mode bends no compressed member, so no section can give its amplitude
    fixed_point: eta_0
    where_largest: N_Ed / N_Rk + eta_m * driven_bending / (alpha_cr - 1)
    among: bent
    over: structure
    source: balaz-kolekova
    evidence: secondary

  M_imp_mode:
    title: Second-order moment from the imperfection in this mode
    unit: kNm
    formula: eta_m * abs(M_eta) / (alpha_cr - 1)
    source: balaz-2023
    evidence: secondary
  M_imp:
    title: Second-order moment from the imperfection, in the worst mode
    unit: kNm
    largest: M_imp_mode
    over: modes

  M_own:
    title: Moment that a mode of this factor would cause if this section were its critical one
    unit: kNm
    cases:
      - {when: N_Ed > 0 kN, formula: e_0 * N_cr / (alpha_cr - 1)}
      - {formula: 0 kNm}
    examples:
      - {given: {N_Ed: 100 kN, alpha_cr: 2, e_0: 10 mm}, expect: 2.000 kNm}
      - {given: {N_Ed: 0 kN}, expect: 0 kNm}
  M_beyond:
    title: Estimate of what the modes left out could cause
    unit: kNm
    value_of: M_own
    where_largest: alpha_cr
    over: modes
  covered:
    title: The modes taken bend the span about as much as those left out could
    value_of: M_imp >= 0.9 * M_beyond
    where_largest: M_imp / M_Rk
    over: span

  eigenmode_answers:
    title: The modes give the span an imperfection
    formula: given(M_imp) and (all_modes_taken or covered)
    evidence: secondary

  guard_N_Rd: {formula: N_Rk, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_Rd: {formula: M_Rk, clause: Mechanics, source: clausework, evidence: secondary}
  U_first_yield:
    title: Safeguard against yielding that the elastic analysis does not see
    clause: Mechanics
    check: {limit_state: in_plane, method: first_yield, quiet: true}
    formula: u_first_yield
    source: clausework
    evidence: secondary
