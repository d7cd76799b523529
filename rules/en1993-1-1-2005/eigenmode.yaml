title: The buckling mode as the imperfection
defaults: {clause: 5.3.2(11), source: clausework, evidence: primary}

# The search for the critical section, over all modes, is in the pack mode-imperfection.
rules:
  e_0:
    title: Bow amplitude of the equivalent member
    equation: "5.10"
    unit: mm
    cases:
      - when: lambda_bar > lambda_0
        formula: >-
          alpha * (lambda_bar - lambda_0) * M_Rk / N_Rk * (1 - chi * lambda_bar^2 / gamma_M1) / (1 - chi * lambda_bar^2)
      - formula: 0 mm
    source: balaz-2023, eq. 19
    evidence: secondary
    examples:
      - given: {alpha: 0.34, lambda_bar: 1.4837, M_Rk: 50.337 kNm, N_Rk: 2714.72 kN, gamma_M1: 1.1}
        expect: 10.51 mm
        source: balaz-2023, example 1
      - {given: {lambda_bar: 0.2}, expect: 0 mm}

  eta_0:
    equation: "5.9"
    remarks: &non_uniform
      - when: not (uniform or covers_non_uniform)
        text: the clause is written for uniform members under constant force, and is applied here beyond that

  covers_non_uniform:
    title: The clause extends to non-uniform members
    national: true
    parameter: false
    source: balaz-kolekova
    evidence: secondary
  N_Ed_least: {title: Least compression in the span, unit: kN, smallest: N_Ed, over: span}
  uniform:
    title: The span is straight, with one section and a force that is constant within 1 %
    formula: prismatic and not curved and N_Ed_least >= 0.99 * N_Ed_span

  M_imp_mode:
    examples:
      - given: {alpha_cr: 4.441, N_Ed: 620 kN, A: 11840 mm2, W: 1148 cm3, section_class: 3, f_y: 355 MPa,
                curve: b, M_eta: 1000 kNm/m}
        expect: 27.317 kNm
        source: balaz-kolekova, example 2

  U_eigenmode:
    title: Section with the buckling mode as imperfection
    check: {limit_state: in_plane, method: eigenmode}
    binds:
      when: given(alpha_cr_own) and frame_analysed and eigenmode_answers
      because: it is the check that uses the alpha_cr that the model gives
    required:
      - {when: N_Ed_structure > 0 kN, otherwise: nothing is in compression}
      - {when: in_buckling, otherwise: "the member is not compressed, and no buckling mode bends it"}
    cases:
      - when: alpha_cr_1 <= 1
        unstable: the load is above the elastic critical load
      - when: all_modes_taken or covered
        formula: abs(N_II) / (N_Rk / gamma_M1) + (abs(M_II) + M_imp) / (M_Rk / gamma_M1)
      - out_of_range: the buckling modes taken do not cover this member
    remarks: *non_uniform
    source: balaz-2023, eq. 52
    evidence: secondary
    examples:
      - given: {N_Ed: 484.173 kN, N_II: -484.173 kN, M_II: 0 kNm, alpha_cr: 1.30265, M_eta: 462 kNm/m, curve: b,
                N_Rk: 2714.72 kN, M_Rk: 50.337 kNm, gamma_M1: 1.1, all_modes_taken: true}
        expect: 1.000
        source: balaz-2023, example 2b
      - {given: {N_Ed: 1 kN, alpha_cr: 0.5}, expect: unstable}
      - {given: {N_Ed: 1 kN, alpha_cr: 2, all_modes_taken: false, covered: false}, expect: out_of_range}
      - {given: {N_Ed: 0 kN}, expect: not_required}
