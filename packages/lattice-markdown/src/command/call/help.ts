export const HELP = `Usage: lattice INPUT… [-o FILE | --out-dir FOLDER] [--format svg|png|pdf|html]

Turns Markdown or HTML, with CSS Grid and TeX in it, into a self-contained picture.
Each output is written beside its input unless you say where. \`-\` is standard
input or output.

Output:
  -o, --output FILE     write the one input here; the extension sets the format
  -d, --out-dir FOLDER  write each input into this folder
  -f, --format FORMAT   svg (the default), png, pdf or html
      --scale NUMBER    pixels of a PNG for each CSS pixel (default: 1)
      --text MODE       outline (the default), embed or system

Look:
  -w, --width PIXELS    width of the page (default: 800)
      --theme THEME     light (the default), dark or none
      --css FILE        add a style sheet, or a package of one; repeatable
      --font FILE       set the text in this font; repeatable
      --font NAME=FILE  only offer it, to CSS as NAME and for missing characters
      --no-system-fonts use no installed font, so every machine gives the same bytes

Pages (a PDF always has them; an SVG or PNG becomes numbered files):
      --paper SIZE      A4 (the default), A5, letter, … or a size such as 6inx9in
      --orientation WAY portrait or landscape
      --margin LENGTHS  one to four, such as 20mm (the default) or '1in 2cm'
      --page-numbers    number the pages; --no-page-numbers does not

Other:
      --from SYNTAX     markdown or html (default: by the input's name or start)
      --strict          a file with a warning fails
  -q, --quiet           do not print where the outputs are
  -h, --help            print this help
  -v, --version         print the version

Front matter can set width, scale, theme, css, font, text, strict, paper,
orientation, margin and pageNumbers, and also title, lang and macros.
Flags win over it.

Examples:
  lattice notes.md                           writes notes.svg
  lattice notes.md -o notes.png --scale 2    a sharp PNG
  lattice notes.md -o notes.pdf              a PDF on A4
  lattice chapters/*.md --out-dir out        one SVG for each chapter
  lattice card.html --width 1200 -f png      writes card.png
  echo '$$e^{i\\pi} = -1$$' | lattice - --theme dark > euler.svg

Exit code: 0 on success, also with warnings; 1 if a file failed; 2 for a wrong call.`
