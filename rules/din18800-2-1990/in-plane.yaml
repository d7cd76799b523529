title: The equivalent member in the plane
defaults: {clause: 3.4.2, evidence: unverified}

rules:
  beta_arch: {title: Buckling length of the arch in its plane over half its length, input: given}

  N_Ki:
    title: Critical axial force of the span in the plane
    clause: 6.1.1
    unit: kN
    input: results.N_cr
    cases:
      - {when: given(L_cr), formula: pi^2 * EI / L_cr^2}
      - when: in_arch and given(beta_arch) and beta_arch <= 0
        out_of_range: beta_arch must be positive
      - {when: in_arch and given(beta_arch), formula: pi^2 * EI / (beta_arch * s)^2}
      - {formula: N_cr_in_structure}
    source: clausework
    evidence: primary
    examples:
      - {given: {EI: 4498.2 kNm2, L_cr: 6 m}, expect: 1233.2 kN}
      - {given: {in_arch: true, beta_arch: 0.67, s: 166.4 m, EI: 360000 MNm2}, expect: 285.9 MN}
      - {given: {in_arch: true, beta_arch: 0}, expect: out_of_range}
      - {given: {alpha_cr: 5, N_Ed: 10 kN}, expect: 50 kN}

  n_ip:
    title: Compression over buckling resistance
    clause: 3.2.1
    formula: N_member_span / (kappa * N_pl_d)
    source: mb-aec
    evidence: secondary

  delta_n:
    title: Addition for the interaction
    cases:
      - {when: n_ip < 1, formula: "min(n_ip * (1 - n_ip) * kappa^2 * lambda_K^2, 0.1)"}
      - {formula: 0}
    note: The formula turns negative once compression alone fails, and is not followed there.
    examples:
      - {given: {n_ip: 0.5, kappa: 0.6, lambda_K: 1}, expect: 0.0900}
      - {given: {n_ip: 4}, expect: 0}

  beta_m_psi:
    title: Moment factor for end moments
    formula: max(0.66 + 0.44 * psi, 1 - gamma_M * N_Ed_span / N_Ki, 0.44)

  N_least:
    title: Least compression in the span
    unit: kN
    smallest: N_Ed
    over: span
    source: clausework
    evidence: primary

  beta_m:
    title: Moment factor for flexural buckling
    cases:
      - when: psi > 0.77 and M_h != 0 kNm
        formula: (off_line + abs(M_h) * beta_m_psi) / (off_line + abs(M_h))
      - when: not curved and diagram == 'linear' and N_least >= 0.98 * N_Ed_span and given(sways) and not sways
        formula: beta_m_psi
      - {formula: 1}
    note: A value below 1 needs a straight member with held ends, a constant axial force and no load across it.
    examples:
      - {given: {psi: 1, M_h: 10 kNm, off_line: 0 kNm, N_Ed: 1 kN, N_Ki: 2 kN}, expect: 1.100}
      - {given: {psi: 0, curved: false, diagram: linear, sways: false, N_Ed: 1 kN, N_Ki: 5 kN}, expect: 0.780}
      - {given: {psi: 0, curved: true}, expect: 1}

  U_equivalent_member:
    title: Member or arch in compression and bending in the plane
    check: {limit_state: in_plane, method: equivalent_member}
    binds:
      - {when: length_stated, because: it is the check that uses the buckling length or N_cr that the model gives}
      - when: given(alpha_cr_own) and N_Ed_span > 0 kN
        because: it is the check that uses the alpha_cr that the model gives
      - when: in_arch and given(beta_arch)
        because: it is the check that uses the beta_arch that the model gives
      - when: beyond_second_order and (in_large_displacements or may_snap)
        because: the sway or large displacements raise the member's compression
    required: {when: N_member_span > 0 kN, otherwise: the member is not in compression}
    applies: {when: prismatic, otherwise: the clause is for members with one section throughout}
    cases:
      - {when: M_unswayed_span == 0 kNm, formula: n_ip}
      - {formula: n_ip + beta_m * M_unswayed_span / M_pl_d + delta_n}
    note: Arches take the same check, with the critical force of 6.1.1.
    source: mb-aec
    evidence: secondary
    examples:
      - {given: {prismatic: true, N_Ed: 597 kN, N_pl: 2200 kN, N_Ki: 2200 kN, curve: b, M_I: 0 kNm}, expect: 0.500}
      - given: {prismatic: true, N_Ed: 1 kN, n_ip: 0.5, beta_m: 1.1, M_I: 30 kNm, M_pl: 110 kNm, delta_n: 0.09}
        expect: 0.920
      - {given: {prismatic: false, N_Ed: 50 kN}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}
