# Makes Markdown that reads well in the repository fit for Doxygen.
# It has other names for headings, so links lead to pages.
s/\.md#[a-z0-9-]+\)/.md)/g
s/\[([^]]*)\]\(#[a-z0-9-]+\)/\1/g
s|\(\.\./\.\./doc/|(doc/|g
# A line that is only a link to an example shows it.
s|^\[`examples/([a-z_]+\.cpp)`\]\(.*\)$|\\include \1|
s/^```(console|sh|json|cmake)$/```/
