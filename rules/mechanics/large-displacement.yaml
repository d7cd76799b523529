title: Large displacements in the plane
defaults: {clause: Mechanics, source: clausework, evidence: primary}

rules:
  large_displacements:
    title: The model asks for analysis with large displacements
    input: structure.large_displacement
  in_large_displacements:
    title: Forces and deflections are taken with large displacements
    formula: given(large_displacements) and large_displacements

  N_III: {title: "Axial force with large displacements, tension positive", unit: kN, solver: N_III}
  V_III: {title: Shear force with large displacements, unit: kN, solver: V_III}
  M_III: {title: Moment with large displacements, unit: kNm, solver: M_III}
  w_III:
    title: "Deflection from the line through the member's ends, with large displacements"
    unit: mm
    solver: span_deflection_III
    using: &mean {EA: E * A, EI: E * I}
  end_sway_III:
    title: "Movement of one end of the member across that line, with large displacements"
    unit: mm
    solver: span_sway_III
    using: *mean

  limit_factor: {title: Load factor at the first limit or bifurcation point of the load path, solver: limit_factor}
  ultimate_factor:
    title: "Load factor at the top of the load path, or at its point of least slope"
    solver: ultimate_factor

  span_gain:
    title: Gain of compression from first to second order, over the largest compression in the span
    formula: (N_I - N_II) / max(N_Ed_span, 0.1 * N_Ed_structure)
    note: A span with little compression is measured against a tenth of the largest in the structure.
  largest_gain: {title: Largest such gain in a compressed section, largest: span_gain, among: N_Ed > 0 kN, over: structure}
  may_snap:
    title: The structure may snap through below its critical load
    cases:
      - {when: not given(alpha_cr_1), formula: false}
      - {when: alpha_cr_1 <= 1 or alpha_cr_1 >= 10, formula: false}
      - {when: given(largest_gain), formula: largest_gain > 0.05}
      - {formula: true}
    note: >-
      Two hinged bars, the simplest arch, snap through at 0.19 of their linear critical load or more, and gain 5 % of
      compression at a quarter of that load. Where second order finds no equilibrium, the gain has no value.
    examples:
      - {given: {alpha_cr: 4, largest_gain: 0.06}, expect: true}
      - {given: {alpha_cr: 4, largest_gain: 0.04}, expect: false}
      - {given: {alpha_cr: 10}, expect: false}
      - {given: {alpha_cr: 4}, expect: true}
      - {expect: false}

  limit_load_ratio:
    title: Load over the limit or bifurcation load
    formula: 1 / limit_factor
    remarks: {text: the limit or bifurcation load is that of the perfect elastic structure with large displacements}
    examples: [{given: {limit_factor: 0.8}, expect: 1.250}]

  U_stays_stable:
    title: The load path stays stable up to the load
    check: {limit_state: snap_through, method: load_path, quiet: true}
    required:
      - {when: N_Ed > 0 kN, otherwise: the member is not in compression}
      - {when: may_snap or in_large_displacements, otherwise: the structure is far from snapping through}
    cases:
      - {when: given(N_III), not_required: there is a stable equilibrium with large displacements}
      - {formula: limit_load_ratio}
    examples:
      - {given: {N_Ed: 1 kN, may_snap: true, limit_factor: 0.8}, expect: 1.250}
      - {given: {N_Ed: 1 kN, may_snap: true, N_III: -1 kN}, expect: not_required}
      - {given: {N_Ed: 1 kN, may_snap: false}, expect: not_required}

  against_limit_load:
    title: Load over the limit or bifurcation load, if the path has one
    cases:
      - when: not given(limit_factor) and given(N_III)
        not_required: the equilibrium is stable with large displacements, and no limit point was found beyond it
      - {formula: limit_load_ratio}
    examples:
      - {given: {limit_factor: 2}, expect: 0.500}
      - {given: {N_III: -1 kN}, expect: not_required}
