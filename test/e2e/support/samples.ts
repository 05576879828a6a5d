export const SMALL = `nfa Small {
  start p
  accept q
  p -> q on a
  q -> p on b
}
regex Star = $(a + b)*a$
assert Small == Star
`;

export const ENDS = `// Ends in ab.
nfa Ends over {a, b} {
  start p
  accept r
  p -> p on a, b
  p -> q on a
  q -> r on b
  q -> pit on a
}
// Untouched.
dfa Other { start s; accept s; s -> s on x }
`;
