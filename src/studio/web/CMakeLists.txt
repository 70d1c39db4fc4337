# The pages are bundled with all that they import, so the studio runs offline.
set(pages ${share}/studio)
set(packages ${CMAKE_CURRENT_SOURCE_DIR}/node_modules)
file(GLOB page_sources CONFIGURE_DEPENDS *.ts *.css *.html *.svg)

add_custom_command(OUTPUT ${packages}/.package-lock.json
  COMMAND ${NPM} ci --loglevel=error --no-audit --no-fund
  DEPENDS package-lock.json
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMENT "Fetching the studio's packages (-DMULLION_STUDIO=OFF does without)")
add_custom_command(OUTPUT ${pages}/main.js
  COMMAND ${packages}/.bin/esbuild main.ts tiles.ts style.css index.html tiles.html icon.svg --bundle --minify --format=esm
          --loader:.html=copy --loader:.svg=copy --outdir=${pages} --log-level=warning
  COMMAND ./licences.sh > ${pages}/licences.txt
  DEPENDS ${page_sources} licences.sh ${packages}/.package-lock.json
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMENT "Bundling the studio")
add_custom_target(studio_pages DEPENDS ${pages}/main.js)
install(DIRECTORY ${pages} DESTINATION share/mullion)
