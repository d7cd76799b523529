title: No pass above a critical load
defaults: {clause: Mechanics, source: clausework, evidence: primary}

rules:
  N_cr_own: {title: Critical axial force in the plane that the user brings, input: results.N_cr, unit: kN}

  U_critical_load:
    title: The load is below every known elastic critical load
    check: {limit_state: system_stability, method: critical_load, quiet: true}
    cases:
      - when: N_Ed > 0 kN and given(alpha_cr_1) and alpha_cr_1 <= 1
        unstable: the load reaches the critical load of the structure in its plane
      - when: given(alpha_cr_own) and frame_analysed and N_Ed > 0 kN and alpha_cr_solved <= 1
        unstable: the load reaches the solver's critical load in the plane, whatever alpha_cr the model gives
      - when: given(N_cr_own) and N_Ed >= N_cr_own
        unstable: the compression reaches the N_cr that the model gives
      - when: given(L_cr) and N_Ed >= pi^2 * EI / L_cr^2
        unstable: the compression reaches the critical force for the L_cr that the model gives
      - when: (N_Ed > 0 kN or M_I != 0 kNm) and given(alpha_cr_op) and alpha_cr_op <= 1
        unstable: the load reaches the critical load of the structure out of its plane
      - when: given(alpha_cr_op_stated) and given(alpha_cr_op_leaned_on) and alpha_cr_op_leaned_on <= 1
        unstable: the load reaches the solver's critical load out of the plane, whatever alpha_cr_op the model gives
      - when: N_Ed > 0 kN and given(N_cr_op) and N_Ed >= N_cr_op
        unstable: the compression reaches the critical force out of the plane
      - when: M_I != 0 kNm and given(M_cr) and abs(M_I) >= M_cr
        unstable: the moment reaches the critical moment
      - not_required: the load is below every critical load that is known
    note: >-
      A code's formula can miss a mode, or rest on another critical load than the one that the user brings. Whatever
      it gives, a structure at its critical load fails.
    examples:
      - {given: {N_Ed: 1 kN, alpha_cr: 0.9}, expect: unstable}
      - {given: {N_Ed: 1 kN, alpha_cr_own: 3, frame_analysed: true, alpha_cr_span: 0.9}, expect: unstable}
      - {given: {N_Ed: 1 kN, alpha_cr_op_stated: 0.9, alpha_cr_op_leaned_on: 0.9}, expect: unstable}
      - {given: {N_Ed: 2 kN, N_cr_own: 1 kN}, expect: unstable}
      - {given: {N_Ed: 1234 kN, EI: 4498.2 kNm2, L_cr: 6 m}, expect: unstable}
      - {given: {N_Ed: 1 kN, alpha_cr_op: 0.9}, expect: unstable}
      - {given: {N_Ed: 2 kN, N_cr_op: 1 kN}, expect: unstable}
      - {given: {N_Ed: 0 kN, M_I: 2 kNm, M_cr: 1 kNm}, expect: unstable}
      - {given: {N_Ed: 1 kN, alpha_cr: 1.1}, expect: not_required}
