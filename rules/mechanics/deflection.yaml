title: The user's limits on deflection
defaults: {clause: Serviceability, source: clausework, evidence: primary}

rules:
  w_limit_member:
    title: The user's limit on deflection, for the member's own length
    input: member.deflection_limit
    unit: mm
  sway_limit_member: {title: "The user's limit on sway, for the member's own length", input: member.sway_limit, unit: mm}
  w_share: {title: The user's limit on deflection as a share of the span, input: member.deflection_share}
  sway_share: {title: The user's limit on sway as a share of the span, input: member.sway_share}

  # A code may reduce EA and EI for its ultimate checks.
  w:
    title: First-order deflection from the line through the span's ends
    unit: mm
    solver: span_deflection
    using: &mean {EA: E * A, EI: E * I}
  end_sway:
    title: First-order movement of one end of the span across that line, against the other
    unit: mm
    solver: span_sway
    using: *mean
  L_w: {title: Span for the deflection, unit: m, solver: deflection_length, using: *mean}
  L_sway: {title: Span for the sway, unit: m, solver: sway_length, using: *mean}

  w_limit:
    title: Limit on the deflection from the span's chord
    unit: mm
    cases:
      - {when: given(w_share) and given(L_w), formula: w_share * L_w}
      - {formula: w_limit_member}
    examples:
      - {given: {w_share: 0.004, L_w: 8 m}, expect: 32.0 mm}
      - {given: {w_limit_member: 20 mm}, expect: 20.0 mm}
  sway_limit:
    title: Limit on the sideways movement between the span's ends
    unit: mm
    cases:
      - {when: given(sway_share) and given(L_sway), formula: sway_share * L_sway}
      - {formula: sway_limit_member}
    examples:
      - {given: {sway_share: 0.004, L_sway: 3 m}, expect: 12.0 mm}
      - {given: {sway_limit_member: 20 mm}, expect: 20.0 mm}

  w_checked:
    title: Deflection for the check
    unit: mm
    cases:
      - {when: in_large_displacements, formula: w_III, remark: &large the deflections are from analysis with large displacements}
      - {formula: w}
    examples: [{given: {large_displacements: true, w_III: 12 mm}, expect: 12 mm}]
  sway_checked:
    title: Movement between the span's ends for the check
    unit: mm
    cases:
      - {when: in_large_displacements, formula: end_sway_III, remark: *large}
      - {formula: end_sway}
    examples: [{given: {large_displacements: true, end_sway_III: 9 mm}, expect: 9 mm}]

  U_deflection:
    title: Deflection over the user's limit
    check: {limit_state: deflection, method: limit}
    cases:
      - {when: given(w_limit) and given(sway_limit), formula: "max(w_checked / w_limit, sway_checked / sway_limit)"}
      - {when: given(w_limit), formula: w_checked / w_limit}
      - {when: given(sway_limit), formula: sway_checked / sway_limit}
      - not_required: the model gives the member no limit on deflection
    examples:
      - {given: {w: 10 mm, w_limit: 20 mm, end_sway: 8 mm, sway_limit: 10 mm}, expect: 0.800}
      - {given: {w: 10 mm, w_limit: 20 mm}, expect: 0.500}
      - {given: {end_sway: 8 mm, sway_limit: 10 mm}, expect: 0.800}
      - {expect: not_required}
