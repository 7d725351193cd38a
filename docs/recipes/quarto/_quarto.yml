# Copy the explorer's dist/ to cbc/ in this folder, and run `quarto render`.
project:
  type: website
  resources:
    - cbc/**

format:
  html:
    theme:
      light: cosmo
      dark: darkly

# In a website, Quarto makes an address that starts with a slash right for each page.
include-in-header:
  text: <script type="module" src="/cbc/cbc-explorer.js"></script>
