title: Forces, moduli and shear stresses for each axis of the section
defaults: {clause: 8.2.1, source: clausework, evidence: secondary}

# The axes are the model's: the code's x is y here, and its y is z.
rules:
  M_design_about_y:
    title: Moment about y for the check of strength
    like: M_design
    with: {M_I: M_y_I, M_II: M_y_II, M_III: M_y_III}
    examples: [{given: {M_y_III: -2 kNm}, expect: 2 kNm}]
  M_design_about_z:
    title: Moment about z for the check of strength
    like: M_design
    with: {M_I: M_z_I, M_II: M_z_II, M_III: M_z_III}
    examples: [{given: {M_z_III: -2 kNm}, expect: 2 kNm}]
  W_about_y: {title: Elastic modulus about y, like: W, with: {axis: y_axis}, examples: [{given: {axis: z, W_el_y: 90 cm3}, expect: 90 cm3}]}
  W_about_z: {title: Elastic modulus about z, like: W, with: {axis: z_axis}, examples: [{given: {axis: y, W_el_z: 10 cm3}, expect: 10 cm3}]}

  # The model's own A_v is for shear in the plane.
  A_v_along_y: {title: Shear area along y given by the user, unit: cm2, table: {rows_by: axis, rows: {y: "-", z: A_v}}}
  A_v_along_z: {title: Shear area along z given by the user, unit: cm2, table: {rows_by: axis, rows: {y: A_v, z: "-"}}}
  tau_along_y:
    title: Largest shear stress along y
    like: tau
    with: {axis: z_axis, A_v: A_v_along_y, V_I: V_y_I, V_III: V_y_III}
    examples:
      - {given: {axis: z, V_y_III: 100 kN, A_v: 20 cm2}, expect: 50 MPa}
      - {given: {axis: y, V_y_III: 60 kN, A_v: 20 cm2, shape: rectangle, h: 100 mm, W_pl_z: 90 cm3, I_z: 180 cm4}, expect: 15 MPa}
  tau_along_z:
    title: Largest shear stress along z
    like: tau
    with: {axis: y_axis, A_v: A_v_along_z, V_I: V_z_I, V_III: V_z_III}
    examples:
      - {given: {axis: y, V_z_III: 100 kN, A_v: 20 cm2}, expect: 50 MPa}
      - {given: {axis: z, V_z_III: 60 kN, A_v: 20 cm2, shape: rectangle, b: 60 mm, W_pl_y: 150 cm3, I_y: 500 cm4}, expect: 15 MPa}
