title: Forces that the user brings
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

rules:
  second_order_stated: {title: Second-order forces are stated for the member, input: results.second_order}
  second_order_brought:
    title: The user brings second-order forces, so they count whatever the critical load is
    formula: given(second_order_stated) and second_order_stated
    examples:
      - {given: {second_order_stated: true}, expect: true}
      - {expect: false}
