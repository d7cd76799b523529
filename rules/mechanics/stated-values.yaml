title: Safeguards on what the user states
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

rules:
  # A strength under another code's name. Each pack says which name is foreign, and what its grade gives.
  material_f_y: {title: Strength that the material states as f_y, input: material.f_y, unit: MPa}
  material_R_y: {title: Strength that the material states as R_y, input: material.R_y, unit: MPa}

  strength_in_use:
    title: Strength that the code takes for the material
    unit: MPa
    cases: [{not_required: the pack names no strength}]
  strength_unread:
    title: Strength stated under another code's name, where the code's own is not stated
    unit: MPa
    cases: [{not_required: the pack names no strength}]
  strength_in_doubt:
    title: The unread strength is over a tenth below the one in use
    formula: given(strength_unread) and given(strength_in_use) and strength_unread < 0.9 * strength_in_use
    note: A smaller difference is that between two codes' values for one material.
    examples:
      - {given: {strength_unread: 190 MPa, strength_in_use: 240 MPa}, expect: true}
      - {given: {strength_unread: 216 MPa, strength_in_use: 240 MPa}, expect: false}
  strength_lowered:
    title: Strength with which the member must pass as well
    unit: MPa
    cases:
      - {when: strength_in_doubt, formula: strength_unread}
      - {formula: strength_in_use}
    examples:
      - {given: {strength_unread: 190 MPa, strength_in_use: 240 MPa}, expect: 190 MPa}
      - {given: {strength_unread: 230 MPa, strength_in_use: 240 MPa}, expect: 240 MPa}

  U_stated_strength:
    title: No pass that a strength stated under another code's name would overturn
    check: {limit_state: input, method: stated_strength, quiet: true}
    cases:
      - when: strength_in_doubt and given(material_R_y) and strength_unread == material_R_y
        missing: >-
          the material states R_y over a tenth below the strength of its grade, and the member does not pass with it;
          state the strength under this code's own name, or remove R_y
      - when: strength_in_doubt
        missing: >-
          the material states f_y over a tenth below the strength of its grade, and the member does not pass with it;
          state the strength under this code's own name, or remove f_y
      - not_required: no stated strength is in doubt
    examples:
      - {given: {strength_in_use: 355 MPa, strength_unread: 200 MPa, material_R_y: 200 MPa}, expect: missing}
      - {given: {strength_in_doubt: true}, expect: missing}
      - {given: {strength_in_doubt: false}, expect: not_required}

  # A section typed about axes that are not its principal ones.
  axes_are_principal:
    title: The user confirms that y and z are the principal axes of every section
    input: given
    parameter: false
  stiffness_ratio_yz: {title: Larger over smaller second moment of area, formula: "max(I_y / I_z, I_z / I_y)"}
  looks_open:
    title: The torsion constant is too small for a hollow or solid section
    formula: I_t < 0.5 * min(I_y, I_z)
    note: That of a tube, a box or a solid bar is at least 1.5 times the smaller second moment of area.
  fibre_y: {title: "Distance of the outer fibre over the radius of gyration, about y", formula: sqrt(I_y * A) / W_el_y}
  fibre_z: {title: "Distance of the outer fibre over the radius of gyration, about z", formula: sqrt(I_z * A) / W_el_z}
  fibre_of_angle:
    title: That ratio about y for an angle with these second moments of area, about axes along its legs
    cases:
      - {when: I_y >= I_z, formula: 1.75 + 0.6 / stiffness_ratio_yz^0.45}
      - {formula: 2.35 * stiffness_ratio_yz^0.135}
    note: A fit, within 2 % for rolled and sharp-cornered angles with legs from 1:1 to 3:1.
    examples:
      - {given: {I_y: 16 cm4, I_z: 1 cm4}, expect: 1.922}
      - {given: {I_y: 1 cm4, I_z: 16 cm4}, expect: 3.417}
  fibre_of_angle_z: {title: The same about z, like: fibre_of_angle, with: {I_y: I_z, I_z: I_y}}

  looks_like_angle:
    title: The properties are those of an angle about axes along its legs
    cases:
      - when: not (given(I_y) and given(I_z)) or stiffness_ratio_yz > 20 or (given(I_t) and not looks_open)
        formula: false
      - {when: given(I_t) and stiffness_ratio_yz <= 1.02, formula: true}
      - when: given(fibre_y) or given(fibre_z)
        formula: >-
          (not given(fibre_y) or abs(fibre_y / fibre_of_angle - 1) <= 0.05)
          and (not given(fibre_z) or abs(fibre_z / fibre_of_angle_z - 1) <= 0.05)
      - formula: given(I_t) and given(I_w) and I_w * A < 0.05 * (I_y + I_z)^2 and not (given(W_pl_y) or given(W_pl_z))
    note: >-
      An open section with I_y = I_z is taken for an equal angle. Otherwise the elastic moduli tell an angle from an I,
      a channel or a tee, and without any modulus the lack of warping stiffness does.
    examples:
      - {given: {I_y: 100 cm4, I_z: 100 cm4, I_t: 200 cm4}, expect: false}
      - {given: {I_y: 72.2 cm4, I_z: 72.2 cm4, I_t: 2.6 cm4}, expect: true}
      - {given: {A: 11.4 cm2, I_y: 116 cm4, I_z: 19.7 cm4, W_el_y: 18.2 cm3, W_el_z: 5.08 cm3}, expect: true}
      - {given: {A: 78.1 cm2, I_y: 5696 cm4, I_z: 2003 cm4, W_el_y: 570 cm3, W_el_z: 200 cm3}, expect: false}
      - {given: {A: 11.4 cm2, I_y: 116 cm4, I_z: 19.7 cm4, I_t: 2.5 cm4, I_w: 0 cm6}, expect: true}

  U_principal_axes:
    title: No pass for a section typed about axes that are not its principal ones
    check: {limit_state: input, method: principal_axes, quiet: true}
    cases:
      - when: given(shape) or axes_are_principal
        not_required: the axes of the section are known to be its principal ones
      - when: not looks_like_angle
        not_required: nothing suggests that the axes are not the principal ones
      - when: N_Ed > 0 kN or M_I != 0 kNm
        missing: >-
          the section looks like an angle typed about axes along its legs, and is weaker about its minor principal axis;
          give I_y, I_z, W_el_y and W_el_z about the principal axes, or set 'axes_are_principal' to true if they are
      - not_required: the member is neither compressed nor bent
    examples:
      - {given: {shape: tube}, expect: not_required}
      - {given: {looks_like_angle: false}, expect: not_required}
      - {given: {looks_like_angle: true, N_Ed: 1 kN}, expect: missing}
      - {given: {looks_like_angle: true, N_Ed: 0 kN, M_I: 0 kNm}, expect: not_required}
