<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>DepotPlanner</name>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>&amp;About Depot Planner</source>
      <translation>&amp;Acerca de Depot Planner</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>&amp;Add row</source>
      <translation>&amp;Añadir fila</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>&amp;All loading lists in one PDF…</source>
      <translation>&amp;Todas las listas de carga en un PDF…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>&amp;Column</source>
      <translation>&amp;Columna</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>&amp;Compare plans</source>
      <translation>&amp;Comparar planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>&amp;Copy</source>
      <translation>&amp;Copiar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>&amp;Copy the details</source>
      <translation>&amp;Copiar los detalles</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>&amp;Draw the trade-off</source>
      <translation>Trazar la curva de &amp;equilibrio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Edición</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>&amp;Export</source>
      <translation>&amp;Exportar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/week_tabs.py" />
      <source>&amp;Find</source>
      <translation>Bu&amp;scar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>&amp;From</source>
      <translation>&amp;Desde</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>&amp;Help</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>&amp;Import</source>
      <translation>&amp;Importar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>&amp;Import plans to compare…</source>
      <translation>&amp;Importar planes para comparar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/__init__.py" />
      <source>&amp;Import…</source>
      <translation>&amp;Importar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>&amp;Item</source>
      <translation>A&amp;rtículo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>&amp;Keep a copy of the plan…</source>
      <translation>&amp;Guardar una copia del plan…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>&amp;Keep the rows that the import does not mention</source>
      <translation>&amp;Conservar las filas que no vengan en la importación</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/window_layout.py" />
      <source>&amp;Large tables</source>
      <translation>&amp;Tablas grandes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>&amp;Loading list for each warehouse…</source>
      <translation>&amp;Lista de carga de cada almacén…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;New</source>
      <translation>Nue&amp;vo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>&amp;Next order to review</source>
      <translation>&amp;Siguiente pedido por revisar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/week_tabs.py" />
      <source>&amp;Next tab</source>
      <translation>Pestaña &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>&amp;Paste</source>
      <translation>&amp;Pegar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>&amp;Previous order to review</source>
      <translation>&amp;Anterior pedido por revisar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/__init__.py" />
      <source>&amp;Re-plan…</source>
      <translation>&amp;Replanificar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Redo {step}</source>
      <translation>&amp;Rehacer {step}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>&amp;Reset the columns</source>
      <translation>&amp;Restablecer las columnas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/window_layout.py" />
      <source>&amp;Reset the layout</source>
      <translation>&amp;Restablecer los paneles</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/__init__.py" />
      <source>&amp;Solve</source>
      <translation>&amp;Planificar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>&amp;Sort ascending</source>
      <translation>&amp;Ordenar de menor a mayor</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>&amp;Start a week…</source>
      <translation>&amp;Empezar una semana…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>&amp;Stock after the plan…</source>
      <translation>&amp;Stock tras el plan…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>&amp;Undo {step}</source>
      <translation>&amp;Deshacer {step}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>&amp;Update the open project</source>
      <translation>&amp;Actualizar el proyecto abierto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>&amp;Warehouse</source>
      <translation>&amp;Almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>&amp;Workbook…</source>
      <translation>Libro de &amp;Excel…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>(empty)</source>
      <translation>(vacío)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/columns.py" />
      <source>(not read)</source>
      <translation>(no se lee)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>+ improvement</source>
      <translation>+ mejora</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>+ scheduler</source>
      <translation>+ ajuste del peso</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>+ shuffle</source>
      <translation>+ barajar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>+{count} day, at {warehouse}</source>
      <translation>+{count} día, en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>+{count} days, at {warehouse}</source>
      <translation>+{count} días, en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>0 weighs only stock, 1 only transport</source>
      <translation>Con 0 solo pesa el stock; con 1, solo el transporte</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/no_lanes.py" />
      <source>A cost of 0 is read as a free trip. Where there is no lane, empty the cell.</source>
      <translation>Un coste de 0 se lee como un viaje gratuito. Donde no haya ruta, vacíe la celda.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>A customer listed here loads only at the warehouses of its rows.</source>
      <translation>Un cliente de esta lista solo carga en los almacenes de sus filas.</translation>
    </message>
    <message>
      <location filename="../../solver/generator/tables.py" />
      <source>A different file has this name. Choose another folder, or add --force.</source>
      <translation>Otro archivo tiene este nombre. Elija otra carpeta o añada --force.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>A later date is proposed only if each day saves more than this.</source>
      <translation>Solo se propone un aplazamiento si cada día ahorra más que esto.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>A later date was refused for order {orders}</source>
      <translation>Aplazamiento rechazado para el pedido {orders}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>A negative number takes units away</source>
      <translation>Un número negativo resta unidades</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/entry.py" />
      <source>A new row needs a value for {column}.</source>
      <translation>Una fila nueva necesita un valor en {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>A postponed order must still load within the days of stock</source>
      <translation>Un pedido aplazado debe cargar dentro de los días del stock</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>A project cannot be imported into another. Open it.</source>
      <translation>No se puede importar un proyecto en otro. Ábralo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/contents.py" />
      <source>A project or a zip inside a zip is not read. Unpack it first.</source>
      <translation>No se lee un proyecto ni un zip dentro de otro zip. Descomprímalo antes.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/text_grids.py" />
      <source>A quotation mark is misplaced or never closed. The file may be cut off.</source>
      <translation>Hay unas comillas mal puestas o sin cerrar. Puede que el archivo esté cortado.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/table_builder.py" />
      <source>A row has more than {limit} columns, which is the limit.</source>
      <translation>Una fila tiene más de {limit} columnas, que es el límite.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>A saved project, or a week's orders, stock and prices together.</source>
      <translation>Un proyecto guardado, o los pedidos, stock y precios de una semana.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>A share of the price of the units below their minimum. It steers the plan, but nobody pays it, so it is no part of the total cost.</source>
      <translation>Una parte del precio de las unidades por debajo de su mínimo. Orienta el plan, pero nadie lo paga, así que no forma parte del coste total.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/advice.py" />
      <source>A solve with GRASP would clear most of these.</source>
      <translation>Planificar con GRASP resolvería la mayoría.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/text_grids.py" />
      <source>A spreadsheet has split these rows at their commas, and they are joined again. Check the decimals: it turns 3,05 into 3,5.</source>
      <translation>Una hoja de cálculo partió estas filas por las comas y se han vuelto a unir. Revise los decimales: convierte 3,05 en 3,5.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/reconciling.py" />
      <source>A spreadsheet seems to have reformatted these ids, which are matched: {ids}.</source>
      <translation>Parece que una hoja de cálculo ha cambiado el formato de estos códigos, que se han emparejado: {ids}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/__init__.py" />
      <source>A spreadsheet seems to have turned this id into “{text}”. Format the column as text and enter it again.</source>
      <translation>Parece que una hoja de cálculo ha convertido este código en «{text}». Dé formato de texto a la columna y vuelva a escribirlo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/tradeoff.py" />
      <source>A trade-off needs 2 points or more, not {count}.</source>
      <translation>Una curva de equilibrio necesita al menos 2 puntos, no {count}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>A transfer needs a lane. Type your lanes, or tick the box to use estimates.</source>
      <translation>Un traslado necesita una ruta. Escriba sus rutas o marque la casilla para usar estimaciones.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>A unit below its minimum weighs this share of a missing unit.</source>
      <translation>Una unidad por debajo de su mínimo pesa esta parte de una unidad que falta.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/cells.py" />
      <source>A value is missing.</source>
      <translation>Falta un valor.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>A warehouse's name stands for its id in every table and report.</source>
      <translation>El nombre de un almacén sustituye a su código en todas las tablas e informes.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>A week for Depot Planner</source>
      <translation>Una semana para Depot Planner</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>About Depot Planner</source>
      <translation>Acerca de Depot Planner</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Above the best, at most</source>
      <translation>Sobre el óptimo, máx.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Accept all</source>
      <translation>Aceptar todo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Accept later dates</source>
      <translation>Aceptar aplazamientos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Accept purchases</source>
      <translation>Aceptar compras</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Accept selected</source>
      <translation>Aceptar la selección</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Accept the remedies</source>
      <translation>Aceptar los remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Accept the transfers, and every later date not refused. Nothing is bought.</source>
      <translation>Acepta los traslados y todos los aplazamientos no rechazados. No se compra nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Accept transfers</source>
      <translation>Aceptar traslados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Accepted</source>
      <translation>Aceptado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/accepted_page.py" />
      <source>Accepted remedies count in the plan's figures. Transfers cost {transfers}, and purchases {purchases}.</source>
      <translation>Los remedios aceptados cuentan en las cifras del plan. Los traslados cuestan {transfers} y las compras, {purchases}.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>Accepted the proposed moves</source>
      <translation>Aceptados los cambios de almacén propuestos</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>Accepted {remedies}</source>
      <translation>Aceptado: {remedies}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Add a line</source>
      <translation>Añadir una línea</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add a warehouse and an item first.</source>
      <translation>Añada antes un almacén y un artículo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Add an option</source>
      <translation>Añadir una opción</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Add to {table}</source>
      <translation>Añadir a {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/week_tabs.py" />
      <source>Add u&amp;nits to the stock…</source>
      <translation>Añadir u&amp;nidades al stock…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add units from a day on</source>
      <translation>Añadir unidades desde un día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add units from this day on…</source>
      <translation>Añadir unidades desde este día…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add units…</source>
      <translation>Añadir unidades…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Add {units} of {item}</source>
      <translation>Añadir {units} de {item}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Added</source>
      <translation>Añadido</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Adds on average</source>
      <translation>Añade de media</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>After the last day</source>
      <translation>Tras el último día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>After the plan</source>
      <translation>Tras el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>After you have mended and saved a file</source>
      <translation>Tras corregir y guardar un archivo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Against baseline</source>
      <translation>Frente a la ref.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Against the plan with the next lower transport cost.</source>
      <translation>Frente al plan con el coste de transporte inmediatamente inferior.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Agreed</source>
      <translation>Acordada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Agreed date</source>
      <translation>Fecha acordada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Agreed. First asked for {day}.</source>
      <translation>Acordada. Al principio se pidió para el {day}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/lists.py" />
      <source>All reasons</source>
      <translation>Todos los motivos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>All the files of a week that are kept in one folder.</source>
      <translation>Todos los archivos de una semana que estén en una carpeta.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Allowed warehouse</source>
      <translation>Almacén permitido</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Alpha</source>
      <translation>Alfa</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Alpha (0 to 1)</source>
      <translation>Alfa (0 a 1)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Alpha {alpha} after {orders} orders of attempt {attempt}</source>
      <translation>Alfa {alpha} tras {orders} pedidos del intento {attempt}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Alpha: at 0 only shortages count, at 1 only transport, and halfway both alike.</source>
      <translation>Alfa: con 0 solo cuentan los faltantes; con 1, solo el transporte; a la mitad, ambos por igual.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Already in stock</source>
      <translation>Ya en el stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Also show the columns that hold nothing yet, such as Note and Latest date</source>
      <translation>Muestra también las columnas que aún no tienen nada, como Nota y Fecha límite</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Altered</source>
      <translation>Modificado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Alternatives</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>An edit has affected it since planning.</source>
      <translation>Le ha afectado un cambio posterior a la planificación.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>An experiment needs 1 seed or more, not {count}.</source>
      <translation>Un experimento necesita al menos 1 semilla, no {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/values.py" />
      <source>An id cannot be empty.</source>
      <translation>Un código no puede estar vacío.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>An order moves only if that saves more than this. It is no part of the total cost.</source>
      <translation>Un pedido solo se mueve si con ello se ahorra más que esto. No forma parte del coste total.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>An order with no options of its own takes the rates of its zone.</source>
      <translation>Un pedido sin opciones propias toma las tarifas de su zona.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>An order with no warehouse costs nothing, which flatters its plan.</source>
      <translation>Un pedido sin almacén no cuesta nada, y su plan parece mejor de lo que es.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>An order with the item cannot load at the warehouse.</source>
      <translation>Un pedido con el artículo no puede cargar en el almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>An order's own latest date is always kept.</source>
      <translation>La fecha límite de cada pedido se respeta siempre.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Another truck on your list has the same number.</source>
      <translation>Otro camión de su lista tiene el mismo número.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Answer</source>
      <translation>Respuesta</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Any customer may be asked for a later date. Type those who must not be.</source>
      <translation>A cualquier cliente se le puede pedir una fecha posterior. Escriba aquellos a los que no.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Any number</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Appearance</source>
      <translation>Aspecto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Apply the selected alternative</source>
      <translation>Aplicar la alternativa seleccionada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Arrives</source>
      <translation>Llega</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>As it stands, the plan has {count} order and costs {cost}.</source>
      <translation>Tal como está, el plan tiene {count} pedido y cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>As it stands, the plan has {count} orders and costs {cost}.</source>
      <translation>Tal como está, el plan tiene {count} pedidos y cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_chart.py" />
      <source>As planned</source>
      <translation>Según el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>As the system</source>
      <translation>Según el sistema</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>As the system: {value}</source>
      <translation>Según el sistema: {value}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Ask again</source>
      <translation>Volver a preguntar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Asked for</source>
      <translation>Pedida para</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>At</source>
      <translation>En</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>At most {gap} above the best possible plan</source>
      <translation>Como mucho un {gap} por encima del mejor plan posible</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/proposal.py" />
      <source>At most {gap} above the best such remedies</source>
      <translation>Como mucho un {gap} por encima de los mejores remedios de este tipo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>At stake</source>
      <translation>En juego</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Attempts</source>
      <translation>Intentos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/widgets/amount_field.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/autosave.py" />
      <source>Autosave failed, so save your work often. {cause}</source>
      <translation>El guardado automático ha fallado: guarde su trabajo a menudo. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Average negative stock</source>
      <translation>Stock negativo medio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/notices.py" />
      <source>Average: {average}</source>
      <translation>Promedio: {average}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Baseline</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Baseline: {name}</source>
      <translation>Referencia: {name}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Before the first day</source>
      <translation>Antes del primer día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Before the plan</source>
      <translation>Antes del plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>Before the plan: {before}
After the plan: {after}</source>
      <translation>Antes del plan: {before}
Tras el plan: {after}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>Below it</source>
      <translation>Por debajo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Best cost</source>
      <translation>Mejor coste</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Best plan after {seconds} s: {cost}</source>
      <translation>Mejor plan tras {seconds} s: {cost}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_chart.py" />
      <source>Best plans</source>
      <translation>Mejores planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Beta: how much delay counts in the weighted ordering.</source>
      <translation>Beta: cuánto cuenta la demora en el orden ponderado.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/zipped_sheets.py" />
      <source>Binary workbooks (xlsb) are not read. Save this one as xlsx.</source>
      <translation>No se leen libros binarios (xlsb). Guarde este como xlsx.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Both costs, weighed by alpha</source>
      <translation>Ambos costes, ponderados por alfa</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Bought items have no price, so they count as free: {names}.</source>
      <translation>Hay artículos comprados sin precio, que cuentan como gratuitos: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Breeding plans</source>
      <translation>Cruzando planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Bringing the plan up to date…</source>
      <translation>Actualizando el plan…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Building</source>
      <translation>Parcial</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Building a plan</source>
      <translation>Construyendo un plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>By effort</source>
      <translation>Según esfuerzo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>By warehouse</source>
      <translation>Por almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>C&amp;hanges for the depots…</source>
      <translation>Ca&amp;mbios para los almacenes…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Call list</source>
      <translation>Lista de llamadas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/busy.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Candidates</source>
      <translation>Candidatos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>Capacity is also exceeded on {count} more day at a warehouse.</source>
      <translation>La capacidad también se supera en {count} día más de un almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>Capacity is also exceeded on {count} more days at warehouses.</source>
      <translation>La capacidad también se supera en {count} días más de los almacenes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Carry on with a &amp;recent one:</source>
      <translation>Continuar con una &amp;reciente:</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Chan&amp;ge selected rows…</source>
      <translation>Ca&amp;mbiar las filas seleccionadas…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Chance to run out</source>
      <translation>Riesgo de agotarse</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Change from the baseline</source>
      <translation>Diferencia con la referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Change in %</source>
      <translation>Diferencia en %</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>Change the horizon</source>
      <translation>Cambiar el horizonte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Change the reserve</source>
      <translation>Cambiar la reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Change {column} in {count} row</source>
      <translation>Cambiar {column} en {count} fila</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Change {column} in {count} rows</source>
      <translation>Cambiar {column} en {count} filas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Change {count} row</source>
      <translation>Cambiar {count} fila</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Change {count} rows</source>
      <translation>Cambiar {count} filas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Change “{setting}”</source>
      <translation>Cambiar «{setting}»</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Changed ({count})</source>
      <translation>Modificados ({count})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Changed since the proof. Re-plan for a new one.</source>
      <translation>Hay cambios desde la garantía. Replanifique para tener otra.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Changed since the proof. Solve again for a new one.</source>
      <translation>Ha cambiado desde que se obtuvo la garantía. Planifique de nuevo para tener otra.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>Changes are from “{name}”, the baseline.</source>
      <translation>Las diferencias son frente a «{name}», la referencia.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Changes for the depots</source>
      <translation>Cambios para los almacenes</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>Changes for warehouse {warehouse}</source>
      <translation>Cambios para el almacén {warehouse}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/plots/chart.py" />
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Check the cost and the days of an estimated lane with the carrier.</source>
      <translation>Confirme con el transportista el coste y los días de las rutas estimadas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Check what each column is read as. A change is remembered for these headers.</source>
      <translation>Compruebe cómo se lee cada columna. Los cambios se recordarán para estos encabezados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Choose a folder for the loading lists</source>
      <translation>Elija una carpeta para las listas de carga</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Choose a warehouse before pinning: {orders}.</source>
      <translation>Elija un almacén antes de fijar: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Choose next week's orders and stock</source>
      <translation>Elija los pedidos y el stock de la semana siguiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Choose one or type your own. Amounts are not converted.</source>
      <translation>Elija uno o escriba el suyo. Los importes no se convierten.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Choose the baseline</source>
      <translation>Elegir la referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Choose two different plans above. The Plans page keeps and imports them.</source>
      <translation>Elija arriba dos planes distintos. Se guardan e importan en la página Planes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Choosing transfers</source>
      <translation>Eligiendo traslados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Cl&amp;ear</source>
      <translation>&amp;Vaciar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Clear cells in {table}</source>
      <translation>Vaciar celdas en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Clear past messages</source>
      <translation>Borrar mensajes anteriores</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recent.py" />
      <source>Clear the list</source>
      <translation>Vaciar la lista</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/page.py" />
      <source>Click a bar or a cell for its orders.</source>
      <translation>Haga clic en una barra o una celda para ver sus pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>Click a point to use its number. Beyond the last, no later date pays.</source>
      <translation>Haga clic en un punto para usar su número. Más allá del último, aplazar no compensa.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Click a point, or press Enter on its row, to take its plan and its weight.</source>
      <translation>Haga clic en un punto, o pulse Intro en su fila, para adoptar su plan y su peso.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Click to select the order.</source>
      <translation>Haga clic para seleccionar el pedido.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Click to select the {count} orders.</source>
      <translation>Haga clic para seleccionar los {count} pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Clipboard</source>
      <translation>Portapapeles</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Closed from</source>
      <translation>Cerrado desde</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Closed until</source>
      <translation>Cerrado hasta</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Closures</source>
      <translation>Cierres</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Copied</source>
      <translation>Copiado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Copy the details for whoever looks after the program. Nothing is sent.</source>
      <translation>Copie los detalles para quien mantenga el programa. No se envía nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Copy with &amp;headers</source>
      <translation>Copiar con &amp;encabezados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>Cost of a change</source>
      <translation>Coste por cambio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Cost to buy</source>
      <translation>Coste de compra</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Cost to buy what is missing</source>
      <translation>Coste de comprar lo que falta</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Costly detour</source>
      <translation>Desvío caro</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Costs</source>
      <translation>Costes</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Crate</source>
      <translation>Caja</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Cu&amp;t</source>
      <translation>Cor&amp;tar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Currency sign</source>
      <translation>Símbolo de moneda</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Current plan</source>
      <translation>Plan actual</translation>
    </message>
    <message>
      <location filename="../../solver/compare/comparison.py" />
      <source>Current: {name}</source>
      <translation>Actual: {name}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Customer</source>
      <translation>Cliente</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Customer never postponed</source>
      <translation>Cliente que no se aplaza</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Customer or zone</source>
      <translation>Cliente o zona</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Customer {n}</source>
      <translation>Cliente {n}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Customer's warehouses</source>
      <translation>Almacenes por cliente</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Customers' warehouses</source>
      <translation>Almacenes por cliente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Daily charges a missing unit for each day that it is missing. Peak charges it once.</source>
      <translation>Diario cobra cada unidad por cada día que falta. Pico la cobra una sola vez.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Daily: each day short</source>
      <translation>Diario: por día de falta</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Dark</source>
      <translation>Oscuro</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Date: {before} → {after}.</source>
      <translation>Fecha: {before} → {after}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>Day first: it is {date}</source>
      <translation>Primero el día: es el {date}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Days later, at most</source>
      <translation>Días de aplazamiento, como máximo</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/shortage_sheet.py" />
      <source>Days short</source>
      <translation>Días con falta</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>De&amp;lete rows</source>
      <translation>E&amp;liminar filas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Decide later</source>
      <translation>Decidir más tarde</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/topics.py" />
      <source>Decided this week</source>
      <translation>Decidido esta semana</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>Decimal comma: it is {value}</source>
      <translation>Coma decimal: es {value}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>Decimal point: it is {value}</source>
      <translation>Punto decimal: es {value}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Delay</source>
      <translation>Demora</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Delay weight</source>
      <translation>Peso de demora</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/delay_matrix.py" />
      <source>Delays of the rates</source>
      <translation>Demoras de las tarifas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Delete it</source>
      <translation>Eliminarlo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Delete plans</source>
      <translation>Eliminar planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Delete {count} row from {table}</source>
      <translation>Eliminar {count} fila de {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Delete {count} rows from {table}</source>
      <translation>Eliminar {count} filas de {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Delete {items}, with all stock, rules and order lines?</source>
      <translation>¿Eliminar {items}, con todo su stock, reglas y líneas de pedido?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Delete {warehouses}, with all stock, rates, rules and options? Orders planned there are left with no warehouse.</source>
      <translation>¿Eliminar {warehouses}, con todo su stock, tarifas, reglas y opciones? Los pedidos asignados allí quedarán sin almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Deleted {names}. Undo reverses that.</source>
      <translation>Eliminado: {names}. Puede deshacerlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Deliver</source>
      <translation>Entrega</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Deliver on {day}.</source>
      <translation>Entregar el {day}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Delivery</source>
      <translation>Entrega</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Delivery date</source>
      <translation>Fecha de entrega</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Delivery was {date}.</source>
      <translation>La entrega era el {date}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Depot Planner closed before your work was saved. Recover it?</source>
      <translation>Depot Planner se cerró antes de guardar su trabajo. ¿Desea recuperarlo?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/restart.py" />
      <source>Depot Planner could not restart itself. Save your work, then start it again.</source>
      <translation>Depot Planner no ha podido reiniciarse. Guarde su trabajo y vuelva a abrirlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Depot Planner project</source>
      <translation>Proyecto de Depot Planner</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Depot Planner ran into an error of its own.</source>
      <translation>Depot Planner ha sufrido un error interno.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Destination was {destination}.</source>
      <translation>El destino era {destination}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Details of the error</source>
      <translation>Detalles del error</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Detour over</source>
      <translation>Desvío mayor de</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Do not load.</source>
      <translation>No cargar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Do not postpone</source>
      <translation>No aplazar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>Does {file} already hold the accepted transfers and purchases?</source>
      <translation>¿Incluye ya {file} los traslados y compras aceptados?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Don't save</source>
      <translation>No guardar</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Done</source>
      <translation>Terminado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>Draw the curve</source>
      <translation>Trazar la curva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Draw the trade-off</source>
      <translation>Trazar la curva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Drawing on the selected stock</source>
      <translation>Consumen el stock seleccionado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Drawing the curve…</source>
      <translation>Trazando la curva…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Dupl&amp;icate rows</source>
      <translation>D&amp;uplicar filas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Duplicate {count} row in {table}</source>
      <translation>Duplicar {count} fila en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Duplicate {count} rows in {table}</source>
      <translation>Duplicar {count} filas en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/window_layout.py" />
      <source>E&amp;xit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Each attempt takes similar orders in a new sequence.</source>
      <translation>Cada intento toma los pedidos parecidos en otro orden.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Each change that you make to the plan by hand will be listed here.</source>
      <translation>Aquí aparecerá cada cambio que haga a mano en el plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Each row prices loading there, together, all the selected orders that can.</source>
      <translation>Cada fila valora cargar allí, juntos, todos los pedidos seleccionados que puedan hacerlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Edit the lanes</source>
      <translation>Editar las rutas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/reviewer.py" />
      <source>Edit the note</source>
      <translation>Editar la nota</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/editable_grid.py" />
      <source>Edit {column} in {table}</source>
      <translation>Editar {column} en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Edited</source>
      <translation>Editado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Effect</source>
      <translation>Efecto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Effort</source>
      <translation>Esfuerzo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/blanks.py" />
      <source>Empty cells are taken to repeat the cell above, in these columns: {headers}.</source>
      <translation>Se entiende que las celdas vacías repiten la de arriba en estas columnas: {headers}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Empty columns</source>
      <translation>Columnas vacías</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/controller.py" />
      <source>End the freeze</source>
      <translation>Descongelarlas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Enter a delivery or a purchase from a day on</source>
      <translation>Anotar una entrada o una compra a partir de un día</translation>
    </message>
    <message>
      <location filename="../../solver/edits/values.py" />
      <source>Enter a whole number from {least} to {most}.</source>
      <translation>Escriba un número entero entre {least} y {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/values.py" />
      <source>Enter a year from {first} to {last}.</source>
      <translation>Escriba un año entre {first} y {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/values.py" />
      <source>Enter an amount from 0 to {most}.</source>
      <translation>Escriba un importe entre 0 y {most}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Enter how many units arrive.</source>
      <translation>Escriba cuántas unidades llegan.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/order_rows.py" />
      <source>Enter the item before its units.</source>
      <translation>Escriba el artículo antes que sus unidades.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/order_rows.py" />
      <source>Enter the units, or delete the line in the table below.</source>
      <translation>Escriba las unidades, o elimine la línea en la tabla de abajo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/typed.py" />
      <source>Enter {yes} or {no}.</source>
      <translation>Escriba {yes} o {no}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Error: {text}</source>
      <translation>Error: {text}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Errors and warnings</source>
      <translation>Errores y avisos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Estimated</source>
      <translation>Estimada</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_doubts.py" />
      <source>Every formula in column {columns} gives 0. If they were never calculated, open the workbook in Excel, press Ctrl+Alt+F9 and save it.</source>
      <translation>Todas las fórmulas de la columna {columns} dan 0. Si nunca se calcularon, abra el libro en Excel, pulse Ctrl+Alt+F9 y guárdelo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_doubts.py" />
      <source>Every formula in columns {columns} gives 0. If they were never calculated, open the workbook in Excel, press Ctrl+Alt+F9 and save it.</source>
      <translation>Todas las fórmulas de las columnas {columns} dan 0. Si nunca se calcularon, abra el libro en Excel, pulse Ctrl+Alt+F9 y guárdelo.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Every load day of it has passed, so it loads late, on {day}.</source>
      <translation>Todos sus días de carga han pasado, así que se carga con retraso, el {day}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>Every order is shipped, pinned, frozen, or not worth the cost of a change.</source>
      <translation>Todos los pedidos están expedidos, fijados o congelados, o no compensan el coste de un cambio.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Every plan here rests on the accepted remedies: {remedies}.</source>
      <translation>Todos estos planes cuentan con los remedios aceptados: {remedies}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>Every shortage</source>
      <translation>Todos los faltantes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/page.py" />
      <source>Excel workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>Excess</source>
      <translation>Exceso</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>Excess trucks</source>
      <translation>Camiones de más</translation>
    </message>
    <message>
      <location filename="../../solver/tables/receipts.py" />
      <source>Expected receipts</source>
      <translation>Recepciones previstas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Experiment</source>
      <translation>Experimento</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Experiments</source>
      <translation>Experimentos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Export the changes…</source>
      <translation>Exportar los cambios…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/page.py" />
      <source>Export the list</source>
      <translation>Exportar la lista</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Export the loading lists</source>
      <translation>Exportar las listas de carga</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Export the plan</source>
      <translation>Exportar el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>Export the plan…</source>
      <translation>Exportar el plan…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Export the stock</source>
      <translation>Exportar el stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Exported into {name}.</source>
      <translation>Exportado a {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Exported {name}.</source>
      <translation>Se ha exportado {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Exporting…</source>
      <translation>Exportando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Extra days</source>
      <translation>Días extra</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Fewest warehouses</source>
      <translation>Menos almacenes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Fewest warehouses, then delay</source>
      <translation>Almacenes, luego demora</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Fewest warehouses, then units</source>
      <translation>Almacenes, luego unidades</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Figure</source>
      <translation>Concepto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Figures</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>File or sheet</source>
      <translation>Archivo u hoja</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Files and sheets</source>
      <translation>Archivos y hojas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Fill &amp;down</source>
      <translation>Rellenar hacia aba&amp;jo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/editable_grid.py" />
      <source>Fill cells in {table}</source>
      <translation>Rellenar celdas en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Fill down in {table}</source>
      <translation>Rellenar hacia abajo en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Filter</source>
      <translation>Filtrar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Filter &amp;by selected values</source>
      <translation>F&amp;iltrar por los valores seleccionados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Filter by {column}</source>
      <translation>Filtrar por {column}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Filter this colu&amp;mn…</source>
      <translation>&amp;Filtrar esta columna…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>Filter…</source>
      <translation>Filtrar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Find re&amp;medies</source>
      <translation>Buscar re&amp;medios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>Find remedies</source>
      <translation>Buscar remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Find remedies again, and other orders take the place of those refused.</source>
      <translation>Busque remedios de nuevo y otros pedidos sustituirán a los rechazados.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>First asked for</source>
      <translation>Fecha pedida al principio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>First day</source>
      <translation>Primer día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Flag (F)</source>
      <translation>Señalar (F)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Flag for review</source>
      <translation>Señalar para revisar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Flag or remove the flag</source>
      <translation>Señalar o quitar la señal</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Flagged</source>
      <translation>Señalado</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Flagged by you</source>
      <translation>Señalado a mano</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/__init__.py" />
      <source>Flagged orders that are not reviewed yet. Press F8 to go to the next.</source>
      <translation>Pedidos señalados que aún no se han revisado. Pulse F8 para ir al siguiente.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Flags an order if a move or a swap would save more than this.</source>
      <translation>Señala un pedido si moverlo o permutarlo ahorraría más que esto.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Flags an order whose trip costs this much over its cheapest.</source>
      <translation>Señala un pedido cuyo viaje supera en este importe al más barato.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>For {count} order, every other warehouse is full too.</source>
      <translation>Para {count} pedido, los demás almacenes también están completos.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>For {count} orders, every other warehouse is full too.</source>
      <translation>Para {count} pedidos, los demás almacenes también están completos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Former no.</source>
      <translation>N.º anterior</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>Freeze loads through</source>
      <translation>Congelar cargas hasta</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>Freeze nothing</source>
      <translation>No congelar nada</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Friday</source>
      <translation>viernes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>From warehouse</source>
      <translation>Almacén de origen</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiment_charts.py" />
      <source>From {least} to {most} over {count} seed</source>
      <translation>De {least} a {most} con {count} semilla</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiment_charts.py" />
      <source>From {least} to {most} over {count} seeds</source>
      <translation>De {least} a {most} con {count} semillas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Frozen</source>
      <translation>Congelado</translation>
    </message>
    <message>
      <location filename="../../solver/search/solve.py" />
      <source>GRASP</source>
      <translation>GRASP</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>GRASP (recommended)</source>
      <translation>GRASP (aconsejado)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>GRASP and genetic weigh transport against shortages. Greedy weighs transport only.</source>
      <translation>GRASP y el genético sopesan transporte y faltantes. El voraz solo mira el transporte.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>GRASP, improved</source>
      <translation>GRASP, con mejora</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>GRASP, not improved</source>
      <translation>GRASP, sin mejora</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Genetic</source>
      <translation>Genético</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Give it an option, or a zone that has rates.</source>
      <translation>Dele una opción, o una zona con tarifas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Give the order a zone that has rates, or type an option.</source>
      <translation>Dé al pedido una zona con tarifas, o escriba una opción.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Give the order an option in the Orders tab.</source>
      <translation>Dé una opción al pedido en la pestaña Pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/kept_plans.py" />
      <source>Give the plan a name.</source>
      <translation>Dé un nombre al plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiment_charts.py" />
      <source>Given plan</source>
      <translation>Plan dado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Go back to the date first asked for</source>
      <translation>Volver a la fecha pedida al principio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Go to the history</source>
      <translation>Ir al historial</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Go to the queue</source>
      <translation>Ir a la cola</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Go to the shortages</source>
      <translation>Ir a los faltantes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Goes to: {before} → {after}.</source>
      <translation>Destino: {before} → {after}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/lookalikes.py" />
      <source>Going by what it holds, this is read as the table “{table}”.</source>
      <translation>Por su contenido, esto se lee como la tabla «{table}».</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/units.py" />
      <source>Going by “{header}”, these quantities are converted to single units: {units}.</source>
      <translation>Según «{header}», estas cantidades se convierten a unidades sueltas: {units}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Gone ({count})</source>
      <translation>Retirados ({count})</translation>
    </message>
    <message>
      <location filename="../../solver/search/solve.py" />
      <source>Greedy</source>
      <translation>Voraz</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Greedy (baseline)</source>
      <translation>Voraz (básico)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>Greedy against GRASP</source>
      <translation>Voraz frente a GRASP</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Greedy found no warehouse with the stock for it.</source>
      <translation>El método voraz no halló ningún almacén con stock para él.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Greedy tries a zone's home warehouse first. With none, it tries the cheapest.</source>
      <translation>El método voraz prueba primero el almacén habitual de la zona. Si no lo hay, el más barato.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Has errors</source>
      <translation>Con errores</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Has shipped</source>
      <translation>Expedido</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/stock_choice.py" />
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/lists.py" />
      <source>History</source>
      <translation>Historial</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Home warehouse</source>
      <translation>Almacén habitual</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Home warehouses</source>
      <translation>Almacenes habituales</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>How are the dates in {file} written?</source>
      <translation>¿Cómo están escritas las fechas en {file}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>How are the numbers in {file} written?</source>
      <translation>¿Cómo están escritos los números en {file}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>How many first plans to build. The best is kept.</source>
      <translation>Cuántos planes iniciales se construyen. Se conserva el mejor.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>How many to postpone?</source>
      <translation>¿Cuántos aplazar?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>How many waiting orders compete to be placed next.</source>
      <translation>Cuántos pedidos en espera compiten por ser el siguiente en asignarse.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>How they are shown and typed. A change needs a restart.</source>
      <translation>Cómo se muestran y se escriben. El cambio requiere reiniciar.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>If one lists expected arrivals, put “receipts” in its name.</source>
      <translation>Si uno recoge llegadas previstas, ponga «recepciones» en su nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>If returns are off by {noise}, expect about {cost} more. A reserve may save part of it.</source>
      <translation>Si los retornos varían un {noise}, costará unos {cost} más. Una reserva puede ahorrar parte.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>If returns are off by {noise}, the plan costs no more on average.</source>
      <translation>Si los retornos varían un {noise}, el plan no cuesta más de media.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_tables.py" />
      <source>If this table lists expected arrivals, put “receipts” in the name of its file or sheet. If it is the stock on hand, ignore its dates in the import preview or with --column HEADER=ignore.</source>
      <translation>Si esta tabla recoge llegadas previstas, ponga «recepciones» en el nombre de su archivo u hoja. Si es el stock disponible, ignore sus fechas en la vista previa de la importación o con --column ENCABEZADO=ignore.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Import a plan to compare with, such as the company's. Or keep a copy of this one, and see what your next changes gain.</source>
      <translation>Importe un plan con el que comparar, como el de la empresa. O guarde una copia de este y vea cuánto gana con sus próximos cambios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Import a whole week, or only its stock, orders, prices or plan</source>
      <translation>Importar una semana entera, o solo su stock, pedidos, precios o plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/__init__.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importar &amp;del portapapeles…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Import plans</source>
      <translation>Importar planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Import plans to compare</source>
      <translation>Importar planes para comparar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Import {files}</source>
      <translation>Importar {files}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Imported {files}.</source>
      <translation>Importado: {files}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Imported {names}.</source>
      <translation>Importado: {names}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Imported, with warnings.</source>
      <translation>Importado, con avisos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Imported. {count} order is affected, and marked for review.</source>
      <translation>Importado. Afecta a {count} pedido, que queda por revisar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Imported. {count} orders are affected, and marked for review.</source>
      <translation>Importado. Afecta a {count} pedidos, que quedan por revisar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Improve the plan</source>
      <translation>Mejorar el plan</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Improving the plan</source>
      <translation>Mejorando el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_chart.py" />
      <source>In a bad week</source>
      <translation>En una semana mala</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>In the baseline</source>
      <translation>En la referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/accepted_page.py" />
      <source>In the plan</source>
      <translation>En el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>In this plan</source>
      <translation>En este plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Issue revision {revision}</source>
      <translation>Emitir la revisión {revision}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Issued lists are out of date: {changes}</source>
      <translation>Listas emitidas desactualizadas: {changes}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>Issued, revision {revision}</source>
      <translation>Emitido, revisión {revision}</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>It also includes: {costs}.</source>
      <translation>También incluye: {costs}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>It cannot load anywhere a day or two later.</source>
      <translation>No puede cargar en ningún almacén uno o dos días después.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>It costs {amount} less than the plan before.</source>
      <translation>Cuesta {amount} menos que el plan anterior.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>It costs {amount} more than the plan before.</source>
      <translation>Cuesta {amount} más que el plan anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>It does not serve an item of this order</source>
      <translation>No sirve un artículo de este pedido</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It does the same to {items}.</source>
      <translation>Lo mismo ocurre con {items}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It had no option on a later day, so it joined a frozen one.</source>
      <translation>No tenía ninguna opción en un día posterior, así que ha entrado en uno congelado.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It has no price, so it counts as free.</source>
      <translation>No tiene precio, así que cuenta como gratuito.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It has no warehouse yet.</source>
      <translation>Aún no tiene almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>It is closed on the load day</source>
      <translation>Está cerrado el día de carga</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It is due before the first day of stock, {day}.</source>
      <translation>Se entrega antes del primer día de stock, el {day}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It is frozen, as it loads by {day}.</source>
      <translation>Está congelado, porque carga como tarde el {day}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It is short at warehouse {names}.</source>
      <translation>Falta en el almacén {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It is short at warehouses {names}.</source>
      <translation>Falta en los almacenes {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It is short at {count} warehouses, most of all at {names}.</source>
      <translation>Falta en {count} almacenes, sobre todo en {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>It is {value}</source>
      <translation>Es {value}</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It left on {day}, so it stays where it is.</source>
      <translation>Salió el {day}, así que se queda donde está.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It lies in the wrong place</source>
      <translation>Está mal repartido</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>It lies in the wrong place (most is left at {names})</source>
      <translation>Está mal repartido (donde más queda es en {names})</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It loads after {day}, so it touches no stock.</source>
      <translation>Carga después del {day}, así que no consume stock.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/arranging.py" />
      <source>It resembles the table “{table}”, which is already given.</source>
      <translation>Se parece a la tabla «{table}», que ya figura en otro sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It takes {item} below zero here on {day}; the shortage reaches {units} and costs {cost}.</source>
      <translation>Deja {item} en negativo aquí el {day}; el faltante llega a {units} y cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>It was pinned to {warehouse}.</source>
      <translation>Estaba fijado en {warehouse}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>It was planned at {warehouse}, which is not among its options.</source>
      <translation>Estaba planificado en {warehouse}, que no figura entre sus opciones.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Item</source>
      <translation>Artículo</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Item not served</source>
      <translation>Artículo no servido</translation>
    </message>
    <message>
      <location filename="../../solver/review/wording.py" />
      <source>Item {code}</source>
      <translation>Artículo {code}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/plan_sheets.py" />
      <source>Item {id}</source>
      <translation>Artículo {id}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Item {id} already has another price.</source>
      <translation>El artículo {id} ya tiene otro precio.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Item {item} already has a minimum at warehouse {warehouse}.</source>
      <translation>El artículo {item} ya tiene un mínimo en el almacén {warehouse}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>Item {item} runs out {when}.</source>
      <translation>El artículo {item} se agota {when}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>Item {item}, up to {day}</source>
      <translation>Artículo {item}, hasta el {day}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>Item {item}, warehouse {warehouse}, up to {day}</source>
      <translation>Artículo {item}, almacén {warehouse}, hasta el {day}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/wording.py" />
      <source>Item {item}: {count} unit</source>
      <translation>Artículo {item}: {count} unidad</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/wording.py" />
      <source>Item {item}: {count} units</source>
      <translation>Artículo {item}: {count} unidades</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>Item {name} is unknown. Did you mean {nearest}?</source>
      <translation>El artículo {name} es desconocido. ¿Quería decir {nearest}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Items</source>
      <translation>Artículos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Items and prices</source>
      <translation>Artículos y precios</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Items not served</source>
      <translation>Artículos no servidos</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Items that run out at a warehouse</source>
      <translation>Artículos que se agotan en un almacén</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Its date was agreed in place of {day}, the one first asked for.</source>
      <translation>Su fecha se acordó en lugar del {day}, la pedida al principio.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>Its load day has passed</source>
      <translation>Su día de carga ya ha pasado</translation>
    </message>
    <message>
      <location filename="../../solver/review/alternatives.py" />
      <source>Its load day is frozen</source>
      <translation>Su día de carga está congelado</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>Its note was “{note}”.</source>
      <translation>Su nota era «{note}».</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>Its shortages cost {cost}, {share} of the total.</source>
      <translation>Sus faltantes cuestan {cost}, el {share} del total.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Its warehouses or their costs differ.</source>
      <translation>Cambian sus almacenes o sus costes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Joins frozen day</source>
      <translation>Entra en día congelado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Keep (K)</source>
      <translation>Dejar (K)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Keep a copy of the plan</source>
      <translation>Guardar una copia del plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Keep a copy…</source>
      <translation>Copiar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Keep as reviewed</source>
      <translation>Mantener y dar por revisado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Keep one option: an order with none of its own takes the rates of its zone.</source>
      <translation>Conserve una opción: un pedido sin opciones propias toma las tarifas de su zona.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/controller.py" />
      <source>Keep them frozen</source>
      <translation>Mantenerlas congeladas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Keeps the names, prices, rates, rules and settings</source>
      <translation>Conserva los nombres, precios, tarifas, reglas y ajustes</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Kept for comparison; the current plan is {name}.</source>
      <translation>Se conserva para comparar; el plan actual es {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Kept order {orders}</source>
      <translation>Pedido mantenido: {orders}</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Kept orders {orders}</source>
      <translation>Pedidos mantenidos: {orders}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Key figures</source>
      <translation>Cifras clave</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Lane</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Lanes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/window_layout.py" />
      <source>Large tables</source>
      <translation>Tablas grandes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>Last day</source>
      <translation>Último día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Late</source>
      <translation>Con retraso</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Later</source>
      <translation>Aplazar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Later date</source>
      <translation>Aplazamiento</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>Later dates and transfers cure up to {cost} of shortage. Buying it all costs {purchase}.</source>
      <translation>Aplazar y trasladar evita hasta {cost} en faltantes. Comprarlo todo cuesta {purchase}.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>Later dates were refused for orders {orders}</source>
      <translation>Aplazamientos rechazados para los pedidos {orders}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Latest date</source>
      <translation>Fecha límite</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Lea&amp;ve the table</source>
      <translation>Salir de la ta&amp;bla</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Least worth of a day</source>
      <translation>Valor mínimo de un día</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Left by greedy</source>
      <translation>Resto del voraz</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Left {count} order with no warehouse</source>
      <translation>{count} pedido dejado sin almacén</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Left {count} orders with no warehouse</source>
      <translation>{count} pedidos dejados sin almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Less shortage</source>
      <translation>Menos faltantes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Less transport</source>
      <translation>Menos transporte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Let GRASP finish with “Improve the plan” ticked to get a proof.</source>
      <translation>Deje terminar a GRASP con «Mejorar el plan» marcado para obtener una garantía.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/order_lines.py" />
      <source>Lines of the orders</source>
      <translation>Líneas de los pedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Lines of {order}</source>
      <translation>Líneas de {order}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Lists up to date: revision {revision}</source>
      <translation>Listas al día: revisión {revision}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/pane.py" />
      <source>Live plots</source>
      <translation>Gráficos en vivo</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Load at {warehouse} on {day}.</source>
      <translation>Cargar en {warehouse} el {day}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Load day</source>
      <translation>Día de carga</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>Load day now</source>
      <translation>Carga actual</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Load here</source>
      <translation>Cargar aquí</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Load was {lines}.</source>
      <translation>La carga era {lines}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Load {count} order at {warehouse}.</source>
      <translation>Cargar {count} pedido en {warehouse}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Load {count} orders at {warehouse}.</source>
      <translation>Cargar {count} pedidos en {warehouse}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Load: {before} → {after}.</source>
      <translation>Carga: {before} → {after}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>Loading list for warehouse {warehouse}</source>
      <translation>Lista de carga del almacén {warehouse}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/loading_lists.py" />
      <source>Loading lists</source>
      <translation>Listas de carga</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Loading lists as PDF</source>
      <translation>Listas de carga en PDF</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Loads</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Longest delay, then units</source>
      <translation>Demora, luego unidades</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/page.py" />
      <source>Looking for remedies…</source>
      <translation>Buscando remedios…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Lower bound</source>
      <translation>Cota inferior</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>Lowest</source>
      <translation>Más bajo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/bars.py" />
      <source>Lowest to highest seed</source>
      <translation>De la menor a la mayor semilla</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>MS-DOS: {word}</source>
      <translation>MS-DOS: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Macintosh: {word}</source>
      <translation>Macintosh: {word}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>Made with {libraries}. Qt and PySide6 are used under the LGPL.</source>
      <translation>Hecho con {libraries}. Qt y PySide6 se usan bajo la licencia LGPL.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Made-up orders and stock, ready to solve.</source>
      <translation>Pedidos y stock ficticios, listos para planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Made-up sample week</source>
      <translation>Semana de ejemplo ficticia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Make current</source>
      <translation>Usar como actual</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Make “{name}” the current plan</source>
      <translation>Usar «{name}» como plan actual</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Mark as refused</source>
      <translation>Marcar como rechazado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>Mark as s&amp;hipped…</source>
      <translation>Marcar como e&amp;xpedidos…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>Mark as shipped</source>
      <translation>Marcar como expedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Marks</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Match {position} of {count}</source>
      <translation>Resultado {position} de {count}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiment_charts.py" />
      <source>Mean of the runs</source>
      <translation>Media de las pruebas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Means over the seeds, each followed by its standard deviation (±). Weight on transport: {alpha}.</source>
      <translation>Medias de las semillas, cada una con su desviación típica (±). Peso del transporte: {alpha}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Missing units are charged on every day</source>
      <translation>Las unidades que faltan se cobran cada día</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Missing units are charged once, at their peak</source>
      <translation>Las unidades que faltan se cobran una vez, en su pico</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Missing units, added up over warehouses, items and days.</source>
      <translation>Unidades que faltan, sumando almacenes, artículos y días.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Missing units, summed over the days</source>
      <translation>Unidades que faltan, sumando los días</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Monday</source>
      <translation>lunes</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>Month first: it is {date}</source>
      <translation>Primero el mes: es el {date}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>More effort takes longer and comes closer to the best plan.</source>
      <translation>Con más esfuerzo tarda más y se acerca más al mejor plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>More settings…</source>
      <translation>Más ajustes…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Most likely to run out</source>
      <translation>Con más riesgo de agotarse</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Move (M)</source>
      <translation>Mover (M)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/overload.py" />
      <source>Move anyway</source>
      <translation>Mover de todos modos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Move order {order}</source>
      <translation>Mover el pedido {order}</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Move saves</source>
      <translation>Mover ahorra</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Move the order to the selected warehouse</source>
      <translation>Mover el pedido al almacén seleccionado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Move: {cost} (M)</source>
      <translation>Mover: {cost} (M)</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Moved from warehouse {name}.</source>
      <translation>Viene del almacén {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Moved order {order} from {source} to {target}</source>
      <translation>Pedido {order} movido desde {source} hasta {target}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Moved to warehouse {name}.</source>
      <translation>Pasa al almacén {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Moved {count} order to {target}</source>
      <translation>{count} pedido movido: carga en {target}</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Moved {count} orders to {target}</source>
      <translation>{count} pedidos movidos: cargan en {target}</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Moving it to {warehouse} would change the total cost by {change}.</source>
      <translation>Cargarlo en {warehouse} cambiaría el coste total en {change}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Moving it to {warehouse} would save {saving}: transport {transport}, stock {stock}.</source>
      <translation>Cargarlo en {warehouse} ahorraría {saving}: transporte {transport}, stock {stock}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Needed by</source>
      <translation>Fecha límite</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Needs a price</source>
      <translation>Falta el precio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Needs your answer</source>
      <translation>Falta su respuesta</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Negative cells</source>
      <translation>Celdas negativas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Negative only</source>
      <translation>Solo negativos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Negative stock</source>
      <translation>Stock negativo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Negative units</source>
      <translation>Uds. negativas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/week_tabs.py" />
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>Network stock of item</source>
      <translation>Stock en la red del artículo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>Network tables</source>
      <translation>Tablas de la red</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Never postponed</source>
      <translation>Nunca se aplazan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Never propose a later date to this customer, in any week.</source>
      <translation>No proponer nunca un aplazamiento a este cliente, en ninguna semana.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Never this customer</source>
      <translation>Nunca a este cliente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>New &amp;value</source>
      <translation>&amp;Valor nuevo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>New ({count})</source>
      <translation>Nuevos ({count})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>New date</source>
      <translation>Nueva fecha</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/store.py" />
      <source>New items, which need a price under Items: {items}.</source>
      <translation>Artículos nuevos, que necesitan un precio en Artículos: {items}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>New load day</source>
      <translation>Carga nueva</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>New note:</source>
      <translation>Nota nueva:</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/store.py" />
      <source>New warehouses: {warehouses}.</source>
      <translation>Almacenes nuevos: {warehouses}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>New week</source>
      <translation>Semana nueva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Next (N)</source>
      <translation>Seguir (N)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Next match</source>
      <translation>Resultado siguiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/__init__.py" />
      <source>Next wee&amp;k…</source>
      <translation>Se&amp;mana siguiente…</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/headers.py" />
      <source>No column is headed “delay”, so every delay is 0. If it is one of these, say so in the import preview or with --column HEADER=delay: {headers}.</source>
      <translation>Ninguna columna se titula «demora», así que todas las demoras son 0. Si es una de estas, indíquelo en la vista previa de la importación o con --column ENCABEZADO=demora: {headers}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>No customer has refused a later date.</source>
      <translation>Ningún cliente ha rechazado una fecha posterior.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/remedy_lists.py" />
      <source>No date counts until the customer has agreed to it.</source>
      <translation>Ninguna fecha cuenta hasta que el cliente la acepte.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/finding.py" />
      <source>No item has its units per slot, so nothing can be transferred.</source>
      <translation>Ningún artículo tiene unidades por hueco, así que no se puede trasladar nada.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>No item runs out at any warehouse.</source>
      <translation>No se agota ningún artículo en ningún almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>No items yet. Type an item and its price: what one missing unit costs.</source>
      <translation>Aún no hay artículos. Escriba uno y su precio: lo que cuesta cada unidad que falte.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>No lanes yet. Type two warehouses and the cost of a truck between them.</source>
      <translation>Aún no hay rutas. Escriba dos almacenes y el coste de un camión entre ellos.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>No later date is proposed for any order of these customers.</source>
      <translation>No se propone una fecha posterior para ningún pedido de estos clientes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>No later date is proposed.</source>
      <translation>No se propone ningún aplazamiento.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/wording.py" />
      <source>No later date or transfer was found that pays. See the purchase list.</source>
      <translation>No se ha encontrado ningún aplazamiento ni traslado que compense. Vea la lista de compras.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>No move cures it. Plan › Find remedies looks for what does.</source>
      <translation>No se evita moviendo pedidos. Pruebe Plan › Buscar remedios.</translation>
    </message>
    <message>
      <location filename="../../solver/review/queue.py" />
      <source>No move cures {count} shortage.</source>
      <translation>{count} faltante no se evita moviendo.</translation>
    </message>
    <message>
      <location filename="../../solver/review/queue.py" />
      <source>No move cures {count} shortages.</source>
      <translation>{count} faltantes no se evitan moviendo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>No option</source>
      <translation>Sin opciones</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>No order can be assigned: none has options, or a zone that has rates.</source>
      <translation>No se puede asignar ningún pedido: ninguno tiene opciones ni una zona con tarifas.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>No order can be assigned: the orders have no zone column and no options.</source>
      <translation>No se puede asignar ningún pedido: los pedidos no tienen columna de zona ni opciones.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>No order can be assigned: the rules leave none of them a warehouse.</source>
      <translation>No se puede asignar ningún pedido: las reglas no dejan almacén a ninguno.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>No order draws on it: the stock table itself is below zero.</source>
      <translation>Ningún pedido lo consume: la propia tabla de stock está en negativo.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>No order falls within the stock's dates: the orders run from {first_order} to {last_order}, the stock from {first_day} to {last_day}.</source>
      <translation>Ningún pedido cae dentro de las fechas del stock: los pedidos van del {first_order} al {last_order}, y el stock del {first_day} al {last_day}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>No order goes to zone {name}, so its rate is not used. Did you mean {nearest}?</source>
      <translation>Ningún pedido va a la zona {name}, así que su tarifa no se usa. ¿Quería decir {nearest}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>No order has a warehouse to load at. See Problems.</source>
      <translation>Ningún pedido tiene almacén donde cargar. Vea Problemas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>No order has this reason. Choose “All reasons”.</source>
      <translation>Ningún pedido tiene este motivo. Elija «Todos los motivos».</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>No order of the plan draws on this stock by that day.</source>
      <translation>Ningún pedido del plan consume este stock hasta ese día.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>No order of the plan loads here.</source>
      <translation>Ningún pedido del plan se carga aquí.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>No order selected</source>
      <translation>Ningún pedido seleccionado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/reviewer.py" />
      <source>No order with this reason is left to review.</source>
      <translation>No quedan pedidos por revisar con este motivo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>No order would move.</source>
      <translation>No se movería ningún pedido.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>No orders yet. Open a week from the File menu, type in the row above, or paste rows of order, date, zone, customer, item and quantity from a spreadsheet.</source>
      <translation>Aún no hay pedidos. Abra una semana desde el menú Archivo, escriba en la fila de arriba o pegue de una hoja de cálculo filas con pedido, fecha, zona, cliente, artículo y cantidad.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>No plan can cost less than {cost}</source>
      <translation>Ningún plan puede costar menos de {cost}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>No plan yet. Press Solve.</source>
      <translation>Aún no hay plan. Pulse Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>No problems. Anything wrong with a file, the week or the plan is listed here.</source>
      <translation>No hay problemas. Aquí aparece cualquier fallo de un archivo, de la semana o del plan.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>No purchases yet. Type one in the row above, or find remedies.</source>
      <translation>Aún no hay compras. Escriba una en la fila de arriba o busque remedios.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>No rates yet. Type a zone, a warehouse and the cost of the trip.</source>
      <translation>Aún no hay tarifas. Escriba una zona, un almacén y el coste del viaje.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/receipts.py" />
      <source>No receipts yet. Type a warehouse, an item, a date and the units.</source>
      <translation>Aún no hay recepciones. Escriba un almacén, un artículo, una fecha y las unidades.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/state.py" />
      <source>No remedies could be found.</source>
      <translation>No se han podido buscar remedios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>No reserve</source>
      <translation>Sin reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/grid.py" />
      <source>No row matches. Clear the search or the filters to see them all.</source>
      <translation>Ninguna fila coincide. Borre la búsqueda o los filtros para verlas todas.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/declaration.py" />
      <source>No rows yet. Fill in the row above to add one.</source>
      <translation>Aún no hay filas. Rellene la fila de arriba para añadir una.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>No sign</source>
      <translation>Sin símbolo</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>No stock row, so the stock is taken as 0: {rows}.</source>
      <translation>No hay fila de stock, así que se toma como 0: {rows}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>No stock yet. Add warehouses under Network and items under Items, and a row appears here for each pair.</source>
      <translation>Aún no hay stock. Añada almacenes en Red y artículos en Artículos, y aquí aparecerá una fila por cada par.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/proposal.py" />
      <source>No such remedies do better</source>
      <translation>No hay remedios de este tipo mejores</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>No such rule yet. Fill in the row above to add one.</source>
      <translation>Aún no hay reglas de este tipo. Rellene la fila de arriba para añadir una.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>No such trucks.</source>
      <translation>No hay ningún camión así.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>No transfer is proposed.</source>
      <translation>No se propone ningún traslado.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>No transfers yet. Type one in the row above, or find remedies.</source>
      <translation>Aún no hay traslados. Escriba uno en la fila de arriba o busque remedios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>No unit of {item} is missing</source>
      <translation>No faltan unidades de {item}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>No unpinned order is worth a trade with it.</source>
      <translation>No compensa permutarlo con ningún pedido sin fijar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>No warehouse</source>
      <translation>Sin almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>No warehouse runs short of any item.</source>
      <translation>No falta ningún artículo en ningún almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>No warehouses yet. Type an id and, if you like, a name.</source>
      <translation>Aún no hay almacenes. Escriba un código y, si quiere, un nombre.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>No zone</source>
      <translation>Sin zona</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/supplies.py" />
      <source>No: add them to this stock</source>
      <translation>No: sumarlos a este stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>None</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Not covered</source>
      <translation>Sin cubrir</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Not every file could be imported.</source>
      <translation>No se han podido importar todos los archivos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Not found</source>
      <translation>Sin resultados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>Not now</source>
      <translation>Ahora no</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Not proven how close this is to the best possible plan</source>
      <translation>Sin garantía de lo cerca que está del mejor plan posible</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Not recognised</source>
      <translation>No reconocido</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the disk is full. Free some space, or save somewhere else.</source>
      <translation>No se ha guardado: el disco está lleno. Libere espacio o guarde en otro lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the file is larger than this disk or account allows.</source>
      <translation>No se ha guardado: el archivo es mayor de lo que permite este disco o esta cuenta.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the file is open in Excel or LibreOffice. Close it there, or choose another name. If it is not open, delete the hidden file {marker} beside it.</source>
      <translation>No se ha guardado: el archivo está abierto en Excel o LibreOffice. Ciérrelo allí o elija otro nombre. Si no está abierto, elimine el archivo oculto {marker} que hay junto a él.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the file is protected, or open in another program such as Excel. Close it there, or choose another name.</source>
      <translation>No se ha guardado: el archivo está protegido, o abierto en otro programa, como Excel. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the file is read-only. Choose another name.</source>
      <translation>No se ha guardado: el archivo es de solo lectura. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the folder does not exist.</source>
      <translation>No se ha guardado: la carpeta no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: the folder is read-only. Save somewhere else.</source>
      <translation>No se ha guardado: la carpeta es de solo lectura. Guarde en otro lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: this is a folder or a device. Choose another name.</source>
      <translation>No se ha guardado: es una carpeta o un dispositivo. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>Not saved: {reason}.</source>
      <translation>No se ha guardado: {reason}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Not used</source>
      <translation>No se usa</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Note (T)</source>
      <translation>Nota (T)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Nothing can be imported until the errors are mended.</source>
      <translation>No se puede importar nada hasta corregir los errores.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Nothing changed: the project already holds this.</source>
      <translation>Sin cambios: el proyecto ya contiene estos datos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Nothing changes: the project already holds this.</source>
      <translation>No cambia nada: el proyecto ya contiene estos datos.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/writing.py" />
      <source>Nothing has changed for any depot, so no list was written.</source>
      <translation>No ha cambiado nada para ningún almacén, así que no se ha escrito ninguna lista.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Nothing has changed. The depots' lists match the plan.</source>
      <translation>No ha cambiado nada. Las listas de los almacenes coinciden con el plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>Nothing has shipped</source>
      <translation>No se ha expedido nada</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Nothing has shipped. Import stock that starts later, or choose Plan &gt; Mark as shipped.</source>
      <translation>No se ha expedido nada. Importe un stock que empiece más tarde, o elija Plan &gt; Marcar como expedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Nothing has to be bought.</source>
      <translation>No hay que comprar nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Nothing is accepted yet. What you accept is listed here, to withdraw.</source>
      <translation>Aún no hay nada aceptado. Lo que acepte aparecerá aquí y podrá retirarlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/reviewer.py" />
      <source>Nothing is left to review.</source>
      <translation>No queda nada por revisar.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>Nothing is short, so there is nothing to cure.</source>
      <translation>No falta nada, así que no hay nada que remediar.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Nothing loads at the warehouse from the first day to the last, both included.</source>
      <translation>No se carga nada en el almacén del primer día al último, ambos incluidos.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/wording.py" />
      <source>Nothing loads here in this plan.</source>
      <translation>En este plan no se carga nada aquí.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recent.py" />
      <source>Nothing opened yet</source>
      <translation>Aún no se ha abierto nada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Nothing runs out in any of these weeks.</source>
      <translation>No se agota nada en ninguna de estas semanas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Nothing to review. Select any order in the Orders table to see its alternatives.</source>
      <translation>Nada que revisar. Seleccione un pedido en la tabla Pedidos para ver sus alternativas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/state.py" />
      <source>Nothing was changed.</source>
      <translation>No se ha cambiado nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Nothing was exported.</source>
      <translation>No se ha exportado nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Nothing was opened. The Problems pane says why.</source>
      <translation>No se ha abierto nada. El panel Problemas explica por qué.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Nothing was pasted. {reason}</source>
      <translation>No se ha pegado nada. {reason}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Nothing was pasted: the block is longer than the table from here.</source>
      <translation>No se ha pegado nada: desde aquí, el bloque es más largo que la tabla.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Nothing was pasted: the block is wider than the table from here.</source>
      <translation>No se ha pegado nada: desde aquí, el bloque es más ancho que la tabla.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/startup.py" />
      <source>Nothing was written: this computer has no fonts. Install one, such as DejaVu Sans.</source>
      <translation>No se ha escrito nada: este equipo no tiene fuentes. Instale una, como DejaVu Sans.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Now no. {number}.</source>
      <translation>Ahora n.º {number}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>Number of days</source>
      <translation>Número de días</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Numbers and dates</source>
      <translation>Números y fechas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>OK</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Of the window, its messages and its reports. A change needs a restart.</source>
      <translation>De la ventana, sus mensajes y sus informes. El cambio requiere reiniciar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_chart.py" />
      <source>On average</source>
      <translation>De media</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>On the truck</source>
      <translation>En el camión</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Only the first {most} kept plans are marked.</source>
      <translation>Solo se marcan los {most} primeros planes guardados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Only the warehouses and items with the largest shortages fit.</source>
      <translation>Solo caben los almacenes y artículos con mayores faltantes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>Only what left before {day}</source>
      <translation>Solo lo que salió antes del {day}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Open &amp;folder…</source>
      <translation>Abrir &amp;carpeta…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recent.py" />
      <source>Open &amp;recent</source>
      <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Open a f&amp;older…</source>
      <translation>Abrir una &amp;carpeta…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Open a project, or all the files of a week together</source>
      <translation>Abrir un proyecto, o todos los archivos de una semana a la vez</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>Open a week first.</source>
      <translation>Abra antes una semana.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Open a week, or drop its files or its folder on this window.</source>
      <translation>Abra una semana, o arrastre sus archivos o su carpeta a esta ventana.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Open as a &amp;new project</source>
      <translation>Abrir como proyecto &amp;nuevo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Open my own &amp;files…</source>
      <translation>Abrir mis &amp;archivos…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>Open the &amp;log folder</source>
      <translation>Abrir la carpeta de &amp;registros</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Open the folder of a week</source>
      <translation>Abrir la carpeta de una semana</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Open the sample &amp;week</source>
      <translation>Abrir la semana de e&amp;jemplo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/sources.py" />
      <source>Open this zip by itself to use its files.</source>
      <translation>Abra este zip por separado para usar sus archivos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Open {cost}</source>
      <translation>Resta {cost}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Opened {count} order.</source>
      <translation>Se ha abierto {count} pedido.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Opened {count} orders.</source>
      <translation>Se han abierto {count} pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Opening…</source>
      <translation>Abriendo…</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Optional. A name to show for each warehouse.</source>
      <translation>Opcional. El nombre que se muestra para cada almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Optional. {explanation}</source>
      <translation>Opcional. {explanation}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Options of {order}</source>
      <translation>Opciones de {order}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Options, a column for each warehouse</source>
      <translation>Opciones, una columna por almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Options, from the rates of {zone}</source>
      <translation>Opciones, según tarifas de {zone}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Order {order}</source>
      <translation>Pedido {order}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Order {order} already has another refused date.</source>
      <translation>El pedido {order} ya tiene otra fecha rechazada.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Order {order} at {warehouse}</source>
      <translation>Pedido {order} en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Order {order} cannot load at {warehouse}. {reason}.</source>
      <translation>El pedido {order} no puede cargar en {warehouse}. {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Order {order} has already shipped.</source>
      <translation>El pedido {order} ya se ha expedido.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/order_lines.py" />
      <source>Order {order} has lines, but is not among the orders.</source>
      <translation>El pedido {order} tiene líneas, pero no figura entre los pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/order_rows.py" />
      <source>Order {order} has several lines. Change their units in the table below.</source>
      <translation>El pedido {order} tiene varias líneas. Cambie sus unidades en la tabla de abajo.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>Order {order} is gone. {said}</source>
      <translation>El pedido {order} ya no está. {said}</translation>
    </message>
    <message>
      <location filename="../../solver/edits/shipping.py" />
      <source>Order {order} shipped on {day}. If that is wrong, correct the table Shipped on the Network tab.</source>
      <translation>El pedido {order} se expidió el {day}. Si no es así, corrija la tabla Expedidos de la pestaña Red.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Order {order} takes its place.</source>
      <translation>El pedido {order} ocupa su lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>Order {order} was asked for {asked} and agreed for {agreed}, but the import brings a third date, {date}. It now has that one: check with the customer.</source>
      <translation>El pedido {order} se pidió para el {asked} y se acordó para el {agreed}, pero la importación trae una tercera fecha, el {date}. Ahora tiene esa: confírmela con el cliente.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Order {order}, asked for {day}</source>
      <translation>Pedido {order}, solicitado para el {day}</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Order {order}, pinned at {warehouse}</source>
      <translation>Pedido {order}, fijado en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>Order {order}, shipped from {warehouse}</source>
      <translation>Pedido {order}, expedido desde {warehouse}</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Ordered items have no price: {items}. State one, or 0 if a shortage costs nothing.</source>
      <translation>Hay artículos pedidos sin precio: {items}. Indique uno, o 0 si su falta no cuesta nada.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>Ordering alone</source>
      <translation>Solo el orden</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/editing.py" />
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders delivered before the first day of stock load on that day: {orders}.</source>
      <translation>Los pedidos que se entregan antes del primer día de stock cargan ese día: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders have a negative or unfit cost, delay or quantity: {orders}.</source>
      <translation>Hay pedidos con coste, demora o cantidad negativos o no válidos: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Orders in the plan</source>
      <translation>Pedidos en el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Orders left out</source>
      <translation>Sin asignar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Orders moved</source>
      <translation>Pedidos movidos</translation>
    </message>
    <message>
      <location filename="../../solver/search/solve.py" />
      <source>Orders pinned to a warehouse that they cannot use are now unpinned: {orders}.</source>
      <translation>Se han soltado los pedidos fijados en un almacén que no pueden usar: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Orders placed</source>
      <translation>Pedidos asignados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Orders planned</source>
      <translation>Asignados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>Orders postponed</source>
      <translation>Pedidos aplazados</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Orders put off</source>
      <translation>Pedidos aplazados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Orders that differ</source>
      <translation>Pedidos que difieren</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Orders that have a warehouse.</source>
      <translation>Pedidos que tienen almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders that load after the last day of stock touch no stock: {orders}.</source>
      <translation>Los pedidos que cargan tras el último día de stock no consumen stock: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>Orders that load by this day stay where they are, and others keep off those days.</source>
      <translation>Los pedidos que se cargan hasta este día se quedan donde están, y los demás evitan esos días.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>Orders that the import lacks are removed: {orders}.</source>
      <translation>Se eliminan los pedidos que no vienen en la importación: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>Orders that would move</source>
      <translation>Pedidos que se moverían</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Orders to postpone, at most</source>
      <translation>Pedidos que aplazar, como máximo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Orders to review</source>
      <translation>Pedidos por revisar</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders whose every load day has passed load late, on the first open day: {orders}.</source>
      <translation>Los pedidos cuyos días de carga ya han pasado se cargan con retraso, el primer día abierto: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders with no option on a later day have joined a frozen day: {orders}.</source>
      <translation>Han entrado en un día congelado pedidos sin opción en un día posterior: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Orders with no usable option stay unassigned: {orders}.</source>
      <translation>Los pedidos sin opciones válidas quedan sin asignar: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Orders with the item, delivered between these days, load earlier by the extra days.</source>
      <translation>Los pedidos con el artículo que se entregan entre estas fechas adelantan su carga los días extra.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/loading_lists.py" />
      <source>Orders without a warehouse</source>
      <translation>Pedidos sin almacén</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Orders, a column for each item</source>
      <translation>Pedidos, una columna por artículo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Orders, the company's export</source>
      <translation>Pedidos, exportación de la empresa</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/order_lines.py" />
      <source>Orders, without their lines</source>
      <translation>Pedidos, sin sus líneas</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/folder.py" />
      <source>Other loading lists are still there, and may hold the same trucks. Remove those that are outdated: {files}.</source>
      <translation>Quedan otras listas de carga, que pueden tener los mismos camiones. Elimine las desactualizadas: {files}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/folder.py" />
      <source>Outdated loading lists were removed: {files}.</source>
      <translation>Se han eliminado listas de carga desactualizadas: {files}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Outside the week</source>
      <translation>Fuera de semana</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Over bound</source>
      <translation>Sobre la cota</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Over capacity</source>
      <translation>Supera la capacidad</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/tab.py" />
      <source>Overview</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Overwrite</source>
      <translation>Sobrescribir</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <location filename="../../planner_gui/plots/picture.py" />
      <source>PNG picture</source>
      <translation>Imagen PNG</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/pagination.py" />
      <source>Page {page} of {pages}</source>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Pallet</source>
      <translation>Palé</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>Paste into {table}</source>
      <translation>Pegar en {table}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>Paste rows of warehouse, item and a level for each day here</source>
      <translation>Pegue aquí filas con almacén, artículo y un nivel por día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Peak: buy it once</source>
      <translation>Pico: compra única</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Pin</source>
      <translation>Fijar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Pin (P)</source>
      <translation>Fijar (P)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Pin here (M)</source>
      <translation>Fijar aquí (M)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Pin or unpin</source>
      <translation>Fijar o soltar</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Pinned</source>
      <translation>Fijado</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Pinned at {target}: {orders}</source>
      <translation>Fijado en {target}: {orders}</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Pinned order {orders}</source>
      <translation>Pedido fijado: {orders}</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Pinned orders {orders}</source>
      <translation>Pedidos fijados: {orders}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Place first</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>Placed order {order} at {target}</source>
      <translation>Pedido {order} asignado: carga en {target}</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Placing orders</source>
      <translation>Asignando pedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Plan as &amp;CSV…</source>
      <translation>Plan en &amp;CSV…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Plan as &amp;JSON…</source>
      <translation>Plan en &amp;JSON…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Plan as CSV for Excel</source>
      <translation>Plan en CSV para Excel</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Plan as JSON</source>
      <translation>Plan en JSON</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Plan for {period}</source>
      <translation>Plan de {period}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>Planned in {seconds} s.</source>
      <translation>Planificado en {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>Planner's &amp;guide</source>
      <translation>&amp;Guía de uso</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Planner's guide</source>
      <translation>Guía de uso</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Planning…</source>
      <translation>Planificando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Plans</source>
      <translation>Planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Plans compared</source>
      <translation>Comparación de planes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Plans that leave orders out are not marked.</source>
      <translation>No se muestran los planes que dejan pedidos sin asignar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>Plans which warehouse loads each truck. It never uses the network.</source>
      <translation>Planifica en qué almacén carga cada camión. Nunca se conecta a la red.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Plot the next item</source>
      <translation>Ver el gráfico del siguiente artículo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Postponed so far: {count}. Further orders, at most</source>
      <translation>Ya aplazados: {count}. Otros pedidos, como máximo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/week_tabs.py" />
      <source>Pre&amp;vious tab</source>
      <translation>Pestaña &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Press Enter or double-click to list the order behind it.</source>
      <translation>Pulse Intro o haga doble clic para ver el pedido que lo causa.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Press Enter or double-click to list the {count} orders behind it.</source>
      <translation>Pulse Intro o haga doble clic para ver los {count} pedidos que lo causan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Press Run to see how the solver's settings matter on this week. Each is tried with several seeds. Your plan does not change.</source>
      <translation>Pulse Ejecutar para ver cómo influyen los ajustes del planificador en esta semana. Cada uno se prueba con varias semillas. Su plan no cambia.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/pane.py" />
      <source>Press Solve to watch the plan take shape. Double-click a plot to enlarge it.</source>
      <translation>Pulse Planificar para ver cómo se forma el plan. Haga doble clic en un gráfico para ampliarlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Press Solve. The orders that need a look will be listed here.</source>
      <translation>Pulse Planificar. Aquí aparecerán los pedidos que conviene revisar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/tab.py" />
      <source>Press Solve. This tab then says what runs out, why, and what to do next.</source>
      <translation>Pulse Planificar. Esta pestaña dirá entonces qué se agota, por qué y qué hacer.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Press Solve. What the plan leaves short will be listed here.</source>
      <translation>Pulse Planificar. Aquí aparecerán los faltantes del plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/view.py" />
      <source>Press the space bar to tick or untick.</source>
      <translation>Pulse la barra espaciadora para marcar o desmarcar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/page.py" />
      <source>Press “Find remedies”.</source>
      <translation>Pulse «Buscar remedios».</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Previous</source>
      <translation>Anterior</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Previous match</source>
      <translation>Resultado anterior</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/money.py" />
      <source>Prices are divided by “{header}”, to give the price of one unit.</source>
      <translation>Los precios se dividen entre «{header}» para obtener el precio de una unidad.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Printed lists are always black on white.</source>
      <translation>Las listas impresas salen siempre en negro sobre blanco.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>Progress</source>
      <translation>Progreso</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Propose transfers</source>
      <translation>Proponer traslados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Proposed</source>
      <translation>Propuesto</translation>
    </message>
    <message>
      <location filename="../../solver/progress.py" />
      <source>Proving the lower bound</source>
      <translation>Calculando la cota inferior</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Purchase</source>
      <translation>Compra</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Purchase list</source>
      <translation>Lista de compras</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>Purchases</source>
      <translation>Compras</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Purchases outside the stock's dates add no units: {names}.</source>
      <translation>Las compras fuera de las fechas del stock no añaden unidades: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Put off order {order} to {day}, loading at {target}</source>
      <translation>Pedido {order} aplazado al {day}, con carga en {target}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Put off: {cost} (M)</source>
      <translation>Aplazar: {cost} (M)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/loading_lists.py" />
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/lists.py" />
      <source>Queue</source>
      <translation>Cola</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Quick</source>
      <translation>Rápido</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Rates</source>
      <translation>Tarifas</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Rates, a column for each carrier</source>
      <translation>Tarifas, una columna por transportista</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Rates, a column for each warehouse</source>
      <translation>Tarifas, una columna por almacén</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Rates, a column for each zone</source>
      <translation>Tarifas, una columna por zona</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Re&amp;view</source>
      <translation>Re&amp;visión</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/__init__.py" />
      <source>Re-plan</source>
      <translation>Replanificar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Read</source>
      <translation>Leído</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Read &amp;again</source>
      <translation>&amp;Volver a leer</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/columns.py" />
      <source>Read as</source>
      <translation>Leer como</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/columns.py" />
      <source>Read column {name} as</source>
      <translation>Leer la columna {name} como</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading_log.py" />
      <source>Reading was stopped.</source>
      <translation>Se ha detenido la lectura.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <location filename="../../solver/tables/receipts.py" />
      <source>Receipts</source>
      <translation>Recepciones</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Reco&amp;ver unsaved work…</source>
      <translation>Recu&amp;perar trabajo sin guardar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Refines the first plan and proves how close to the best it is.</source>
      <translation>Afina el primer plan y demuestra lo cerca que está del mejor.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Refused</source>
      <translation>Rechazada</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Refused date</source>
      <translation>Fecha rechazada</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Refused dates</source>
      <translation>Fechas rechazadas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Remedies</source>
      <translation>Remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Remedy</source>
      <translation>Remedio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Remove flag</source>
      <translation>Quitar la señal</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Rename the plan</source>
      <translation>Renombrar el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>Rename warehouses under Network, and items under Items.</source>
      <translation>Los almacenes se renombran en Red, y los artículos en Artículos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Rename…</source>
      <translation>Renombrar…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Renumbered ({count})</source>
      <translation>Con otro número ({count})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/widgets/dialogs.py" />
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Replace the made-up rows with yours, and keep the headers.</source>
      <translation>Sustituya las filas ficticias por las suyas y conserve los encabezados.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Required. An order is one truck, with a row for each item on it. The date is that of delivery. Zone and customer may stay empty.</source>
      <translation>Obligatoria. Un pedido es un camión, con una fila por cada artículo que lleva. La fecha es la de entrega. Zona y cliente pueden quedar vacíos.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Required. The price of one unit, which is what a missing unit costs.</source>
      <translation>Obligatoria. El precio de una unidad, que es lo que cuesta cada unidad que falte.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Required. The units expected on each day before any order is served: a level, not that day's arrivals. Put your own dates in the header, a column for each day.</source>
      <translation>Obligatoria. Las unidades previstas cada día antes de servir ningún pedido: un nivel, no las entradas de ese día. Ponga sus fechas en el encabezado, una columna por día.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve</source>
      <translation>Reserva</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>Reserve charge</source>
      <translation>Cargo por reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve in days: {days}</source>
      <translation>Reserva en días: {days}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Reserve weight</source>
      <translation>Peso de la reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve: 1 day</source>
      <translation>Reserva: 1 día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve: 2 days</source>
      <translation>Reserva: 2 días</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve: ¼ day</source>
      <translation>Reserva: ¼ de día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Reserve: ½ day</source>
      <translation>Reserva: ½ día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Resolved</source>
      <translation>Resuelto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>Restart now</source>
      <translation>Reiniciar ahora</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Restore the default settings</source>
      <translation>Restablecer los ajustes iniciales</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/settings_form.py" />
      <source>Restore the defaults</source>
      <translation>Restablecer los ajustes</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Results, not input</source>
      <translation>Resultados, no datos de entrada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Returns may be off by</source>
      <translation>Los retornos pueden desviarse un</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/__init__.py" />
      <source>Review</source>
      <translation>Revisión</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>Review the orders</source>
      <translation>Revisar los pedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Review thresholds</source>
      <translation>Umbrales de revisión</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Reviewed</source>
      <translation>Revisado</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>Revision {revision}</source>
      <translation>Revisión {revision}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>Revision {revision} was issued on {date} at {time}.</source>
      <translation>La revisión {revision} se emitió el {date} a las {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_doubts.py" />
      <source>Row {rows} is hidden, by a filter or by hand. A hidden row is read like any other: delete it if it should not count.</source>
      <translation>La fila {rows} está oculta, por un filtro o a mano. Una fila oculta se lee como las demás: elimínela si no debe contar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_lots.py" />
      <source>Rows of one warehouse and item differ in “{column}”. If that is the stock's date, say so in the import preview or with --column HEADER=date. If they are lots, add a column headed “lot”.</source>
      <translation>Hay filas de un mismo almacén y artículo que difieren en «{column}». Si es la fecha del stock, indíquelo en la vista previa de la importación o con --column ENCABEZADO=fecha. Si son lotes, añada una columna con el encabezado «lote».</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/status.py" />
      <source>Rows that “{header}” marks as cancelled are left out: {rows}.</source>
      <translation>Se omiten las filas que «{header}» marca como anuladas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/notices.py" />
      <source>Rows: {rows}</source>
      <translation>Filas: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Rule: closures</source>
      <translation>Regla: cierres</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Rule: customer's warehouses</source>
      <translation>Regla: almacenes por cliente</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Rule: home warehouses</source>
      <translation>Regla: almacenes habituales</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Rule: items not served</source>
      <translation>Regla: artículos no servidos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Rule: seasonal delays</source>
      <translation>Regla: demoras de temporada</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Ruled out</source>
      <translation>Descartado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/topics.py" />
      <source>Rules for orders</source>
      <translation>Reglas de los pedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Runs</source>
      <translation>Pruebas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>S&amp;ort descending</source>
      <translation>Ordenar de ma&amp;yor a menor</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/__init__.py" />
      <source>S&amp;top</source>
      <translation>&amp;Detener</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>Safety minimum</source>
      <translation>Stock mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Safety stock</source>
      <translation>Stock de seguridad</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Saturday</source>
      <translation>sábado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Save &amp;as…</source>
      <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Save a &amp;template…</source>
      <translation>Guardar una plan&amp;tilla…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Save a template</source>
      <translation>Guardar una plantilla</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Save as PDF…</source>
      <translation>Guardar PDF…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/plots/picture.py" />
      <source>Save as PNG</source>
      <translation>Guardar como PNG</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/page.py" />
      <source>Save as PNG…</source>
      <translation>Guardar PNG…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/pane.py" />
      <source>Save p&amp;lots as PNG…</source>
      <translation>Guardar grá&amp;ficos como PNG…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Save the changes to {name}?</source>
      <translation>¿Guardar los cambios de {name}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>Save the comparison</source>
      <translation>Guardar la comparación</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Save the project</source>
      <translation>Guardar el proyecto</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Saved {name}.</source>
      <translation>Se ha guardado {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>Saving</source>
      <translation>Ahorro</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Saving over</source>
      <translation>Ahorro mayor de</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Saving…</source>
      <translation>Guardando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Say what each column holds. It is remembered for files with these headers.</source>
      <translation>Indique qué contiene cada columna. Se recordará para archivos con estos encabezados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/viewer.py" />
      <source>Search the guide (Ctrl+F)</source>
      <translation>Buscar en la guía (Ctrl+F)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Seasonal delay: +{days}</source>
      <translation>Demora de temporada: +{days}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Seasonal delays</source>
      <translation>Demoras de temporada</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>See how much transport it takes to have less shortage. Drawing the trade-off solves the week several times and keeps your pins. It does not change your plan.</source>
      <translation>Vea cuánto transporte hace falta para tener menos faltantes. Al trazar la curva de equilibrio se planifica la semana varias veces, respetando los pedidos fijados. Su plan no cambia.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>See the remedies</source>
      <translation>Ver los remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Seeds</source>
      <translation>Semillas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Select &amp;all</source>
      <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Select a cell of the stock first.</source>
      <translation>Seleccione antes una celda del stock.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Select an order to see its lines.</source>
      <translation>Seleccione un pedido para ver sus líneas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Select an order to see where it can load.</source>
      <translation>Seleccione un pedido para ver dónde puede cargar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Select an order, here or in the Orders table, to see why it loads where it does and what each alternative would cost. F8 goes to the next one to review.</source>
      <translation>Seleccione un pedido, aquí o en la tabla Pedidos, para ver por qué carga en ese almacén y cuánto costaría cada alternativa. F8 va al siguiente por revisar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/calls_page.py" />
      <source>Select an order, or several, and mark the customer's answer.</source>
      <translation>Seleccione uno o varios pedidos y marque la respuesta del cliente.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Select an order, then one of its options.</source>
      <translation>Seleccione un pedido y después una de sus opciones.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Select this &amp;column</source>
      <translation>Seleccionar esta &amp;columna</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Set Effort to Thorough and solve again: it may save money or prove more.</source>
      <translation>Ponga Esfuerzo en «A fondo» y vuelva a planificar: puede ahorrar dinero o demostrar más.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>Set minimums under Network, or a reserve beside Solve.</source>
      <translation>Indique mínimos en Red, o una reserva junto a Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/__init__.py" />
      <source>Set the re-plan's terms</source>
      <translation>Definir las condiciones de replanificación</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Set the remedies</source>
      <translation>Ajustar los remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/thresholds.py" />
      <source>Set the thresholds</source>
      <translation>Definir los umbrales</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>Settin&amp;gs…</source>
      <translation>Co&amp;nfiguración…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/dialog.py" />
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Settings of the remedies</source>
      <translation>Ajustes de los remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Settle what is unclear above, and then import.</source>
      <translation>Aclare las dudas de arriba y después importe.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>Several files hold {table}: {files}. Open only one of them.</source>
      <translation>Varios archivos contienen {table}: {files}. Abra solo uno.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock_choice.py" />
      <source>Several stock exports fit the orders: {exports}. The last one is used; choose another by its number.</source>
      <translation>Varias exportaciones de stock encajan con los pedidos: {exports}. Se usa la última; elija otra por su número.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>Several trucks share an id. All are kept, and the later ones renamed: {orders}.</source>
      <translation>Varios camiones tienen el mismo código. Se conservan todos y se renombran los posteriores: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Shipped</source>
      <translation>Expedidos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Shipped from</source>
      <translation>Expedido desde</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Shipped on</source>
      <translation>Expedido el</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Shipped orders</source>
      <translation>Pedidos expedidos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>Shipped through</source>
      <translation>Expedido hasta el</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/menus.py" />
      <source>Sho&amp;w all rows</source>
      <translation>&amp;Quitar los filtros</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Short as planned</source>
      <translation>Ya falta en el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Shortage of {item} at {warehouse}</source>
      <translation>Faltante en {warehouse}: {item}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Shortages</source>
      <translation>Faltantes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Shortages by warehouse and item</source>
      <translation>Faltantes por almacén y artículo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Shortages compared</source>
      <translation>Comparación de faltantes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>Show all</source>
      <translation>Ver todo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Show later dates</source>
      <translation>Ver fechas posteriores</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/lists.py" />
      <source>Show only this reason</source>
      <translation>Ver solo este motivo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Show the options</source>
      <translation>Ver las opciones</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Show the orders that draw on it</source>
      <translation>Ver los pedidos que lo consumen</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Show the orders that draw on the selected stock</source>
      <translation>Ver los pedidos que consumen el stock seleccionado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Show the swaps</source>
      <translation>Ver las permutas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Shuffle ties</source>
      <translation>Barajar empates</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>Skipped, as it is not the only plan here. Open it by name to use it.</source>
      <translation>Se omite, porque no es el único plan. Ábralo por su nombre para usarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>Skipped, as it was exported from a plan. Open it by name to use it.</source>
      <translation>Se omite, porque se exportó de un plan. Ábralo por su nombre para usarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/contents.py" />
      <source>Skipped, as the sheet is hidden.</source>
      <translation>Se omite, porque la hoja está oculta.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>Skipped, as {file} takes its place.</source>
      <translation>Se omite, porque lo sustituye {file}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>Skipped. Open this project by itself to work on it.</source>
      <translation>Se omite. Abra este proyecto por separado para trabajar en él.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/contents.py" />
      <source>Skipped. {reason}</source>
      <translation>Se omite. {reason}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Slots</source>
      <translation>Huecos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/tab.py" />
      <source>Solve</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/reserve.py" />
      <source>Solve keeps so many days of returns in stock where that costs little, in case fewer come back than expected. Half a day suits most weeks.</source>
      <translation>Planificar guarda en stock los retornos de estos días donde eso cuesta poco, por si vuelve menos de lo previsto. Medio día va bien en casi todas las semanas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Solve with a reserve</source>
      <translation>Planificar con reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/__init__.py" />
      <source>Solver</source>
      <translation>Planificador</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/__init__.py" />
      <source>Solver settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>Solves with the reserve that is set beside Solve, or else half a day's, and keeps the result beside your plan.</source>
      <translation>Planifica con la reserva fijada junto a Planificar, o si no con la de medio día, y guarda el resultado junto a su plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/page.py" />
      <source>Solving…</source>
      <translation>Planificando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>Someone else may have saved it. Overwriting it loses their changes.</source>
      <translation>Puede que lo haya guardado otra persona. Si lo sobrescribe, se perderán esos cambios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/widgets/failures.py" />
      <source>Something went wrong ({cause}). Your work is unchanged.</source>
      <translation>Algo ha fallado ({cause}). Su trabajo no ha cambiado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/reporter.py" />
      <source>Something went wrong again. {outcome}</source>
      <translation>Algo ha vuelto a fallar. {outcome}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/shortage_sheet.py" />
      <source>Spare elsewhere</source>
      <translation>Sobrante en otros</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Spent</source>
      <translation>Gastado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Spent is their trips, and what else the total cost holds of the days before {day}. The rest is still open.</source>
      <translation>Lo gastado son sus viajes y lo demás que el coste total incluye de los días anteriores al {day}. El resto sigue pendiente.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Spent {cost}</source>
      <translation>Gastado {cost}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Start a week</source>
      <translation>Empezar una semana</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Start an &amp;empty week</source>
      <translation>Empezar una semana &amp;vacía</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Start the ne&amp;xt week</source>
      <translation>Empezar la semana &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>Starting…</source>
      <translation>Iniciando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>Starts from the current plan, keeps its pins and places the orders that have no warehouse. You see what would move before anything changes.</source>
      <translation>Parte del plan actual, respeta los pedidos fijados y asigna los que no tienen almacén. Verá qué se movería antes de que cambie nada.</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Starts shortage</source>
      <translation>Inicia faltante</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Steer the weight</source>
      <translation>Ajustar el peso</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Steered</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Still open</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/topics.py" />
      <source>Stock</source>
      <translation>Stock</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/headings.py" />
      <source>Stock after the plan</source>
      <translation>Stock tras el plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/experiments_page.py" />
      <source>Stock balance</source>
      <translation>Balance de stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>Stock before and after</source>
      <translation>Stock antes y después</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Stock cost</source>
      <translation>Coste de stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Stock cost (daily)</source>
      <translation>Coste stock (diario)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_chart.py" />
      <source>Stock cost (log scale)</source>
      <translation>Coste de stock (escala log.)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Stock cost (peak)</source>
      <translation>Coste stock (pico)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Stock cost saved per 1 more of transport</source>
      <translation>Ahorro en stock por cada 1 de transporte</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Stock cost, daily</source>
      <translation>Coste de stock, diario</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Stock cost, peak</source>
      <translation>Coste de stock, pico</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/stock_choice.py" />
      <source>Stock export</source>
      <translation>Exportación de stock</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>Stock in blocks</source>
      <translation>Stock en bloques</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Stock on the last day</source>
      <translation>Stock del último día</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/wording.py" />
      <source>Stock short by {units}</source>
      <translation>Falta stock: {units}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>Stock shown</source>
      <translation>Stock mostrado</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>Stock that the import lacks is now 0: {rows}.</source>
      <translation>El stock que no viene en la importación pasa a 0: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Stock, a column for each date</source>
      <translation>Stock, una columna por fecha</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Stock, a column for each item</source>
      <translation>Stock, una columna por artículo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>Stock, a column for each warehouse</source>
      <translation>Stock, una columna por almacén</translation>
    </message>
    <message>
      <location filename="../../solver/importing/recognised.py" />
      <source>Stock, the company's export</source>
      <translation>Stock, exportación de la empresa</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>Stopped after {seconds} s with the best plan so far.</source>
      <translation>Detenido a los {seconds} s, con el mejor plan hallado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>Stopped early, so some points are missing. Click one to use its number.</source>
      <translation>Se detuvo antes de acabar y faltan puntos. Haga clic en uno para usar su número.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Stops after this long and keeps the best plan so far.</source>
      <translation>Se detiene pasado este tiempo y conserva el mejor plan hallado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Stress t&amp;est</source>
      <translation>Prueba de es&amp;trés</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Stress test</source>
      <translation>Prueba de estrés</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/declared.py" />
      <source>Such cells under “{column}” are read as empty.</source>
      <translation>Esas celdas de «{column}» se leen como vacías.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/notices.py" />
      <source>Sum: {total}</source>
      <translation>Suma: {total}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/headings.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/headings.py" />
      <source>Summary of the sheets</source>
      <translation>Resumen de las hojas</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Sunday</source>
      <translation>domingo</translation>
    </message>
    <message>
      <location filename="../../solver/review/reasons.py" />
      <source>Swap saves</source>
      <translation>Permuta ahorra</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Swap: {cost} (M)</source>
      <translation>Permutar: {cost} (M)</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Swapped order {order} at {source} with order {partner} at {target}</source>
      <translation>Pedido {order} en {source} permutado con el pedido {partner} en {target}</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>Swapping with order {order} at {warehouse} would save {saving}.</source>
      <translation>Permutarlo con el pedido {order}, en {warehouse}, ahorraría {saving}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>Swaps</source>
      <translation>Permutas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/web_pages.py" />
      <source>Table {number}</source>
      <translation>Tabla {number}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Tables and exports</source>
      <translation>Tablas y exportaciones</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_page.py" />
      <source>Take a plan from the trade-off</source>
      <translation>Adoptar un plan de la curva de equilibrio</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Taken for</source>
      <translation>Contenido</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>That costs {cost}, {share} of the total.</source>
      <translation>Eso cuesta {cost}, el {share} del total.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>That includes placing {count} order that had no warehouse, and so cost nothing.</source>
      <translation>Incluye asignar {count} pedido que no tenía almacén y por eso no costaba nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>That includes placing {count} orders that had no warehouse, and so cost nothing.</source>
      <translation>Incluye asignar {count} pedidos que no tenían almacén y por eso no costaban nada.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>That is after the last day of stock, so no shortage is counted.</source>
      <translation>Es después del último día de stock, así que no se cuenta ningún faltante.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>The JSON is damaged or cut off.</source>
      <translation>El JSON está dañado o cortado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>The Spanish translation was made by a language model, and no person has checked it.</source>
      <translation>La traducción al español la ha hecho un modelo de lenguaje y no la ha revisado ninguna persona.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>The XML is cut off before its end. Export the orders again.</source>
      <translation>El XML está cortado antes del final. Vuelva a exportar los pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>The XML is damaged: {reason}.</source>
      <translation>El XML está dañado: {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>The accents were garbled by an earlier save, and are repaired.</source>
      <translation>Los acentos se estropearon en un guardado anterior y se han reparado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>The amount on a tab is what its best alternative would save.</source>
      <translation>El importe de cada pestaña es lo que ahorraría su mejor alternativa.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>The best is {warehouse}, for {cost}.</source>
      <translation>La mejor opción es {warehouse}, por {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/cells.py" />
      <source>The cell shows “{text}” in place of a value. Mend its formula.</source>
      <translation>La celda muestra «{text}» en lugar de un valor. Corrija su fórmula.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>The charts show {shown} of {total} plans. Select another in the table to see it.</source>
      <translation>Los gráficos muestran {shown} de {total} planes. Seleccione otro en la tabla para verlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/cells.py" />
      <source>The clipboard does not hold cells of a table.</source>
      <translation>El portapapeles no contiene celdas de una tabla.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>The clipboard is empty. Copy a table with its header row first.</source>
      <translation>El portapapeles está vacío. Copie antes una tabla con su fila de encabezados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/widgets/failures.py" />
      <source>The computer ran out of memory. Close other programs and try again.</source>
      <translation>El equipo se ha quedado sin memoria. Cierre otros programas y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/no_lanes.py" />
      <source>The cost is empty, so this trip is not offered.</source>
      <translation>El coste está vacío, así que este viaje no se ofrece.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>The cost of a trip from each warehouse to each zone, and how many days before delivery the truck loads. Required, unless every order has options.</source>
      <translation>El coste del viaje de cada almacén a cada zona, y cuántos días antes de la entrega carga el camión. Obligatoria, salvo que todos los pedidos tengan opciones.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>The cost of all planned trips.</source>
      <translation>El coste de todos los viajes planificados.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>The costs count only the planned orders.</source>
      <translation>Los costes solo cuentan los pedidos planificados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/state.py" />
      <source>The curve could not be drawn.</source>
      <translation>No se ha podido trazar la curva.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>The curve shows what is saved as more orders are postponed.</source>
      <translation>La curva muestra cuánto se ahorra al aplazar más pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>The customer has refused a later date, so none is proposed for the order.</source>
      <translation>El cliente ha rechazado una fecha posterior, así que no se propone ninguna para el pedido.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>The customer loads only at other warehouses</source>
      <translation>El cliente solo carga en otros almacenes</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The dates of warehouse {warehouse}, {first} to {last}, differ from those of the warehouse before it.</source>
      <translation>Las fechas del almacén {warehouse}, del {first} al {last}, difieren de las del almacén anterior.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/tab.py" />
      <source>The days that the stock covers. Each date keeps its stock, and a new date takes the level of the nearest old one.</source>
      <translation>Los días que cubre el stock. Cada fecha conserva su stock, y una fecha nueva toma el nivel de la más cercana.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/file_bytes.py" />
      <source>The file cannot be read: you lack permission, or another program holds it.</source>
      <translation>No se puede leer el archivo: no tiene permiso, o lo está usando otro programa.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/sources.py" />
      <source>The file cannot be read: {reason}.</source>
      <translation>No se puede leer el archivo: {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>The file has more than {limit} cells, which is the limit.</source>
      <translation>El archivo supera el límite de {limit} celdas.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>The file has more than {limit} rows, which is the limit.</source>
      <translation>El archivo supera el límite de {limit} filas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/archives.py" />
      <source>The file holds more than {limit} files, which is the limit.</source>
      <translation>El archivo contiene más de {limit} archivos, que es el límite.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The file is cut off here. Export the stock again.</source>
      <translation>El archivo se corta aquí. Vuelva a exportar el stock.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>The file is damaged, or is not in the encoding {name}.</source>
      <translation>El archivo está dañado o no tiene la codificación {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/contents.py" />
      <source>The file is empty.</source>
      <translation>El archivo está vacío.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>The file is larger than {limit} MB, which is the limit for its kind.</source>
      <translation>El archivo supera los {limit} MB, el límite para su tipo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/table_builder.py" />
      <source>The file is nested more than {limit} levels deep, which is the limit.</source>
      <translation>El archivo tiene más de {limit} niveles de anidamiento, que es el límite.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>The file is read as Western European. If “{word}” is misspelt, save it as CSV UTF-8 or name its code page with --encoding.</source>
      <translation>El archivo se lee como de Europa occidental. Si «{word}» está mal escrito, guárdelo como CSV UTF-8 o indique su página de códigos con --encoding.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/rows.py" />
      <source>The file seems cut off in this row. If the row is complete, end its line.</source>
      <translation>El archivo parece cortado en esta fila. Si está completa, añada un salto de línea al final.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The file seems cut off: warehouse {warehouse} lacks the items {items}. Export the stock again, or add their rows.</source>
      <translation>El archivo parece cortado: al almacén {warehouse} le faltan los artículos {items}. Vuelva a exportar el stock o añada sus filas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>The file's encoding is unclear: is “{word}” spelt right? Choose it in the import preview or with --encoding (cp1252, cp850, mac-roman, cp1250…), or save the file as CSV UTF-8.</source>
      <translation>La codificación del archivo no está clara: ¿está bien escrito «{word}»? Elíjala en la vista previa de la importación o con --encoding (cp1252, cp850, mac-roman, cp1250…), o guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/columns.py" />
      <source>The first rows, and what each column is read as</source>
      <translation>Las primeras filas y cómo se lee cada columna</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>The first rows:</source>
      <translation>Las primeras filas:</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>The first {count} are listed. Search for others.</source>
      <translation>Se muestran los primeros {count}. Busque los demás.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/atomic.py" />
      <source>The folder cannot be made: {reason}.</source>
      <translation>No se puede crear la carpeta: {reason}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>The folder has loading lists of this week, which will be replaced.</source>
      <translation>La carpeta ya tiene listas de carga de esta semana, que se reemplazarán.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/headers.py" />
      <source>The header lacks: {missing}. It most resembles the table “{table}”. Say which column it is, in the import preview or with --column HEADER=NAME. The headers found are: {headers}.</source>
      <translation>En el encabezado falta: {missing}. La tabla a la que más se parece es «{table}». Indique qué columna es, en la vista previa de la importación o con --column ENCABEZADO=NOMBRE. Los encabezados encontrados son: {headers}.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>The import lacks orders that have shipped. They stay in the project: {orders}.</source>
      <translation>En la importación faltan pedidos ya expedidos. Se quedan en el proyecto: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>The language and formats change when Depot Planner next starts. Restart now?</source>
      <translation>El idioma y los formatos cambiarán la próxima vez que inicie Depot Planner. ¿Reiniciar ahora?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>The largest shortages</source>
      <translation>Los mayores faltantes</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>The last day, {last}, is before the first day, {first}.</source>
      <translation>El último día, {last}, es anterior al primero, {first}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The last row has no line end. Check that it is not cut off.</source>
      <translation>La última fila no tiene fin de línea. Compruebe que no esté cortada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/overload.py" />
      <source>The loads through {day} are frozen, and this changes them: {orders}.</source>
      <translation>Las cargas hasta el {day} están congeladas, y esto las cambia: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/controller.py" />
      <source>The loads through {day} are frozen. May Solve move them?</source>
      <translation>Las cargas hasta el {day} están congeladas. ¿Pueden moverse al planificar?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>The log cannot be written, so they are only here.</source>
      <translation>No se puede escribir el registro, así que solo están aquí.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>The log folder could not be opened.</source>
      <translation>No se ha podido abrir la carpeta de registros.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/__init__.py" />
      <source>The logs are in {folder}</source>
      <translation>Los registros están en {folder}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>The method builds on “{paper}” (2020), by {authors}.</source>
      <translation>El método se basa en «{paper}» (2020), de {authors}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>The most trucks that a warehouse can load in a day. Give a date, a weekday, or no day for every day. A date beats a weekday, which beats every day.</source>
      <translation>El máximo de camiones que un almacén puede cargar en un día. Indique una fecha, un día de la semana o nada para todos los días. La fecha prevalece sobre el día de la semana, y este sobre todos los días.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/writing.py" />
      <source>The name must end in one of {suffixes}.</source>
      <translation>El nombre debe terminar en una de estas extensiones: {suffixes}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>The network runs out of item {item} {when}.</source>
      <translation>La red se queda sin el artículo {item} {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/merging.py" />
      <source>The next week needs its own orders and stock: add both.</source>
      <translation>La semana siguiente necesita sus propios pedidos y su stock: añada ambos.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>The note no longer applies.</source>
      <translation>La nota ya no vale.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>The one before is kept as “{name}”.</source>
      <translation>El anterior se conserva como «{name}».</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>The open project's file stays as it is.</source>
      <translation>El archivo del proyecto abierto queda como está.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/ruled_options.py" />
      <source>The order has shipped from another warehouse</source>
      <translation>El pedido se ha expedido desde otro almacén</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>The orders are missing: add the XML export or an orders table.</source>
      <translation>Faltan los pedidos: añada la exportación XML o una tabla de pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>The orders have more than {limit} options in all, which is the limit.</source>
      <translation>Los pedidos superan el límite de {limit} opciones en total.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>The orders have no zone column and no options, so no warehouse can serve them. Say which column is the zone, in the import preview or with --column HEADER=zone.</source>
      <translation>Los pedidos no tienen columna de zona ni opciones, así que ningún almacén puede servirlos. Indique qué columna es la zona, en la vista previa de la importación o con --column ENCABEZADO=zona.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>The orders run from {first} to {last} (order {order}), and a week may have at most {limit} days. Check their dates.</source>
      <translation>Los pedidos van del {first} al {last} (pedido {order}), y una semana puede tener como máximo {limit} días. Revise sus fechas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/shipping.py" />
      <source>The orders that load by this day have left. They stay where they are and leave the review, and no other order can load on those days. Importing stock that starts later does this by itself.</source>
      <translation>Los pedidos que se cargan hasta este día ya han salido. Se quedan donde están y salen de la revisión, y ningún otro pedido puede cargarse en esos días. Importar un stock que empieza más tarde lo hace por sí solo.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>The part of the total cost that is in the past</source>
      <translation>La parte del coste total que ya es pasado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/reviewer.py" />
      <source>The plan changed meanwhile. Make the move again.</source>
      <translation>El plan ha cambiado mientras tanto. Repita el movimiento.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>The plan decides this. Enter limits in the Capacity table under Network.</source>
      <translation>Esto lo decide el plan. Indique los límites en la tabla Capacidad, en Red.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>The plan gives order {order} two warehouses.</source>
      <translation>El plan da dos almacenes al pedido {order}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>The plan has no warehouse for orders: {orders}.</source>
      <translation>El plan no da almacén a estos pedidos: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>The plan keeps an item at or above its minimum where that costs little. A minimum here takes the place of the reserve that is set beside Solve.</source>
      <translation>El plan mantiene el artículo en su mínimo o por encima cuando eso cuesta poco. Un mínimo indicado aquí sustituye a la reserva que se fija junto a Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/wording.py" />
      <source>The plan leaves nothing short, so it needs no remedy.</source>
      <translation>Al plan no le falta stock, así que no necesita remedios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>The plan may be much closer to the best than can be proven, above all where a few large orders share each stock.</source>
      <translation>El plan puede estar mucho más cerca del mejor de lo que se puede demostrar, sobre todo si unos pocos pedidos grandes comparten cada stock.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/merging.py" />
      <source>The plan moves pinned orders, which lose their pin: {orders}.</source>
      <translation>El plan mueve pedidos fijados, que dejan de estarlo: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>The plan names a warehouse that these orders cannot use: {orders}.</source>
      <translation>El plan indica un almacén que estos pedidos no pueden usar: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/plan_numbering.py" />
      <source>The plan names orders that the week lacks, which are left out: {orders}.</source>
      <translation>El plan cita pedidos que no están en la semana, y se omiten: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>The plan names unknown warehouses: {warehouses}.</source>
      <translation>El plan cita almacenes desconocidos: {warehouses}.</translation>
    </message>
    <message>
      <location filename="../../solver/search/solve.py" />
      <source>The plan was frozen through {day}. Only a re-plan keeps a freeze, so it has ended.</source>
      <translation>El plan estaba congelado hasta el {day}. Solo una replanificación mantiene los días congelados, así que han dejado de estarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>The price is negative or not a number for items: {items}.</source>
      <translation>El precio de estos artículos es negativo o no es un número: {items}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>The prices are missing: add the price list or an items table.</source>
      <translation>Faltan los precios: añada la lista de precios o una tabla de artículos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/reporter.py" />
      <source>The program could not start.</source>
      <translation>El programa no ha podido iniciarse.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>The project was not saved. Your work is still open: try Save as.</source>
      <translation>El proyecto no se ha guardado. Su trabajo sigue abierto: pruebe con Guardar como.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>The proof is loose for this week.</source>
      <translation>La garantía es holgada esta semana.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>The proof is loose for this week; Thorough may tighten it.</source>
      <translation>Garantía holgada; «A fondo» puede ajustarla.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>The proposal does not hold {name}.</source>
      <translation>La propuesta no incluye {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/__init__.py" />
      <source>The re-plan was discarded. The plan is as it was.</source>
      <translation>Se ha descartado la replanificación. El plan sigue como estaba.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>The receipts name ids that the stock lacks: {ids}.</source>
      <translation>Las recepciones nombran identificadores que el stock no tiene: {ids}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>The remedies found save {saving}, if all are accepted.</source>
      <translation>Los remedios hallados ahorran {saving}, si se aceptan todos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The row above these dates must hold a warehouse and nothing else.</source>
      <translation>La fila sobre estas fechas debe contener un almacén y nada más.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/rows.py" />
      <source>The row has more cells than the header. Give each column a header, and put quotation marks around a value that holds a comma.</source>
      <translation>La fila tiene más celdas que encabezados. Dé un encabezado a cada columna y ponga entre comillas los valores que lleven una coma.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>The row should have a quantity for each of {days} dates, but has {found}.</source>
      <translation>La fila debería tener una cantidad para cada una de las {days} fechas, pero tiene {found}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>The rows of one truck state several costs, and the first counts: {names}.</source>
      <translation>Las filas de un mismo camión indican varios costes, y cuenta el primero: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/order_rows.py" />
      <source>The rows of order {order} differ in date or zone.</source>
      <translation>Las filas del pedido {order} difieren en fecha o zona.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>The rules leave it no option: change a rule or add an option.</source>
      <translation>Las reglas no le dejan ninguna opción: cambie una regla o añada una opción.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>The rules name unknown ids: {ids}.</source>
      <translation>Las reglas citan códigos desconocidos: {ids}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>The run was stopped early, so a better plan may exist.</source>
      <translation>El cálculo se detuvo antes de tiempo, así que puede haber un plan mejor.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>The same ({count})</source>
      <translation>Iguales ({count})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>The same seed gives the same plan. Another may differ a little.</source>
      <translation>La misma semilla da el mismo plan. Con otra puede variar un poco.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/wording.py" />
      <source>The search was stopped early.</source>
      <translation>La búsqueda se detuvo antes de acabar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>The settings could not be saved, so they are lost when you close.</source>
      <translation>No se ha podido guardar la configuración, así que se perderá al cerrar.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_sizes.py" />
      <source>The sheet reaches as far as this cell, which makes it too large to read. Delete the rows and columns beyond the table, or copy the table to a new workbook.</source>
      <translation>La hoja llega hasta esta celda y es demasiado grande para leerla. Elimine las filas y columnas que sobran tras la tabla, o copie la tabla a un libro nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/formats/xlsx.py" />
      <source>The sheet “{name}” is too large for Excel, with {rows} rows and {columns} columns. Export the plan as CSV, or save the project.</source>
      <translation>La hoja «{name}» es demasiado grande para Excel, con {rows} filas y {columns} columnas. Exporte el plan en CSV o guarde el proyecto.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>The source is closed on the load day of transfers: {names}.</source>
      <translation>El origen está cerrado el día de carga de los traslados: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>The source lacks the units on the load day of transfers: {names}.</source>
      <translation>El origen no tiene las unidades el día de carga de los traslados: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>The spreadsheet has turned this number into the date {text}.</source>
      <translation>La hoja de cálculo ha convertido este número en la fecha {text}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>The spreadsheet may have made {whole} of {fraction}, as it left the other decimals as text. Say which it is, in the import preview or with --decimal {restoring} for {fraction} or --decimal {keeping} for {whole}.</source>
      <translation>Puede que la hoja de cálculo haya convertido {fraction} en {whole}, ya que dejó los demás decimales como texto. Indique cuál es en la vista previa de la importación, o con --decimal {restoring} para {fraction} o --decimal {keeping} para {whole}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>The spreadsheet seems to have swapped day and month. The dates are read as {first} to {last}.</source>
      <translation>Parece que la hoja de cálculo ha intercambiado día y mes. Las fechas se leen del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>The standalone program has their notices in its “licences” folder.</source>
      <translation>El programa independiente incluye sus avisos en la carpeta «licences».</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>The stock already lacks its units.</source>
      <translation>El stock ya no incluye sus unidades.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/stock_choice.py" />
      <source>The stock file holds {count} exports. In use:</source>
      <translation>El archivo de stock contiene {count} exportaciones. En uso:</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>The stock file was already negative</source>
      <translation>El archivo de stock ya venía en negativo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>The stock has no date, so it is taken as that of {day}, without the trucks that have shipped. If it was counted on another day, give it a date column.</source>
      <translation>El stock no tiene fecha, así que se toma como el del {day}, sin los camiones ya expedidos. Si se contó otro día, añádale una columna de fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>The stock has no date, so it is taken as the stock at the start of the week. If trucks have left or receipts have arrived since, give it a date column.</source>
      <translation>El stock no tiene fecha, así que se toma como el del inicio de la semana. Si desde entonces han salido camiones o han llegado recepciones, añádale una columna de fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>The stock has no warehouse {name}. Did you mean {nearest}?</source>
      <translation>El stock no tiene el almacén {name}. ¿Quería decir {nearest}?</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>The stock is missing: add the stock export or a stock table.</source>
      <translation>Falta el stock: añada la exportación de stock o una tabla de stock.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>The stock is of other warehouses ({stocked}) than the orders use ({used}).</source>
      <translation>El stock es de almacenes ({stocked}) distintos de los que usan los pedidos ({used}).</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>The stock is that of {date}, and the orders start on {first}. Check that it is the latest.</source>
      <translation>El stock es el del {date}, y los pedidos empiezan el {first}. Compruebe que es el más reciente.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_tables.py" />
      <source>The stock of {item} at {warehouse} has no row for {dates}. State every day's level.</source>
      <translation>El stock de {item} en {warehouse} no tiene fila para {dates}. Indique el nivel de cada día.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/parts.py" />
      <source>The stock of {item} at {warehouse} is given twice.</source>
      <translation>El stock de {item} en {warehouse} aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/stock.py" />
      <source>The stock runs from {first} to {last}.</source>
      <translation>El stock va del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>The stock spans more than {limit} days, which is the limit. Check its dates.</source>
      <translation>El stock supera el límite de {limit} días. Revise sus fechas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_tables.py" />
      <source>The stock table has no rows, so the week has no dates.</source>
      <translation>La tabla de stock no tiene filas, así que la semana no tiene fechas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/parts.py" />
      <source>The stock's dates must follow each other day by day, but {before} is followed by {after}.</source>
      <translation>Las fechas del stock deben ser consecutivas, pero al {before} le sigue el {after}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>The table Shipped names unknown orders: {orders}.</source>
      <translation>La tabla Expedidos nombra pedidos desconocidos: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/web_pages.py" />
      <source>The table has no end. Check that the file is not cut off.</source>
      <translation>La tabla no tiene final. Compruebe que el archivo no está cortado.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/formats/xlsx.py" />
      <source>The text “{text}…” is too long for a cell. Shorten it.</source>
      <translation>El texto «{text}…» es demasiado largo para una celda. Acórtelo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>The total cost would go from {before} to {after}: transport {transport}, stock {stock}.</source>
      <translation>El coste total pasaría de {before} a {after}: transporte {transport}, stock {stock}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>The transport costs are missing: add a rates table or an options table.</source>
      <translation>Faltan los costes de transporte: añada una tabla de tarifas o de opciones.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>The truck must go to another warehouse than {name}.</source>
      <translation>El camión debe ir a un almacén distinto de {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>The trucks that have left. No plan moves them. Correct a row if a truck left from elsewhere, or delete it if it did not leave.</source>
      <translation>Los camiones que ya han salido. Ningún plan los mueve. Corrija una fila si el camión salió de otro almacén, o elimínela si no salió.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>The warehouses that one order may load at, with the cost of the trip and its delay in days. An order that has no rows here takes the rates of its zone.</source>
      <translation>Los almacenes en los que puede cargar un pedido, con el coste del viaje y su demora en días. Un pedido sin filas aquí toma las tarifas de su zona.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/web_pages.py" />
      <source>The web page is damaged or cut off. Export it again.</source>
      <translation>La página web está dañada o cortada. Vuelva a exportarla.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>The week changed, so the solve with a reserve was stopped.</source>
      <translation>La semana ha cambiado, así que se ha detenido la planificación con reserva.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/page.py" />
      <source>The week could not be planned.</source>
      <translation>No se ha podido planificar la semana.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/status.py" />
      <source>The week could not be planned. The Problems pane says why.</source>
      <translation>No se ha podido planificar la semana. El panel Problemas explica por qué.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>The week has changed since these remedies were found, so their figures may no longer hold. Find remedies again.</source>
      <translation>La semana ha cambiado desde que se buscaron estos remedios y sus cifras pueden no valer ya. Busque remedios de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>The week has changed under these remedies: {names}. Find remedies again.</source>
      <translation>La semana ha cambiado y afecta a estos remedios: {names}. Vuelva a buscar remedios.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/page.py" />
      <source>The week, its pins or the kind of stock cost changed, so the results no longer held. Press “{button}” for new ones.</source>
      <translation>Han cambiado la semana, los pedidos fijados o el tipo de coste de stock, y los resultados ya no valían. Pulse «{button}» para obtener otros.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>The whole network lacks it</source>
      <translation>Falta en toda la red</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>The work could not be recovered.</source>
      <translation>No se ha podido recuperar el trabajo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/binary_sheets.py" />
      <source>The workbook has a password. Save a copy without one.</source>
      <translation>El libro tiene contraseña. Guarde una copia sin ella.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/xml_sheets.py" />
      <source>The workbook is damaged or cut off. Open it in Excel and save it again.</source>
      <translation>El libro está dañado o cortado. Ábralo en Excel y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_sizes.py" />
      <source>The workbook unpacks to more than {limit} MB, the limit for its size.</source>
      <translation>Descomprimido, el libro ocupa más de {limit} MB, el límite para su tamaño.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/archives.py" />
      <source>The zip has a password or an unusual packing. Unpack it, and open its files.</source>
      <translation>El zip tiene contraseña o una compresión poco habitual. Descomprímalo y abra sus archivos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/archives.py" />
      <source>The zip is damaged or cut off.</source>
      <translation>El zip está dañado o cortado.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/archives.py" />
      <source>The zip unpacks to more than {limit} MB, the limit for its size.</source>
      <translation>Descomprimido, el zip ocupa más de {limit} MB, el límite para su tamaño.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/choices.py" />
      <source>The zone is read from “{header}”, which holds the zones of the rates.</source>
      <translation>La zona se lee de «{header}», que contiene las zonas de las tarifas.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/orders.py" />
      <source>The zone of order {order} has no rates and no other orders.</source>
      <translation>La zona del pedido {order} no tiene tarifas ni otros pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/second_columns.py" />
      <source>The {field} is read from “{used}”, not from “{other}”. Change that in the import preview or with --column.</source>
      <translation>El campo {field} se lee de «{used}», no de «{other}». Cámbielo en la vista previa de la importación o con --column.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/about.py" />
      <source>Their licence notices are in {folder}</source>
      <translation>Sus avisos de licencia están en {folder}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>Then save this workbook and open it in Depot Planner.</source>
      <translation>Después guarde este libro y ábralo en Depot Planner.</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>There are more than {limit} orders, which is the limit. Split the input.</source>
      <translation>Se supera el límite de {limit} pedidos. Divida los datos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>There are no orders in it, so there is nothing to plan.</source>
      <translation>No contiene pedidos, así que no hay nada que planificar.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>There are no rates for zones: {zones}.</source>
      <translation>No hay tarifas para estas zonas: {zones}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>There are options for unknown orders: {orders}.</source>
      <translation>Hay opciones de pedidos desconocidos: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/selection.py" />
      <source>There are several projects: {files}. Open only one of them.</source>
      <translation>Hay varios proyectos: {files}. Abra solo uno.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading_log.py" />
      <source>There are {count} more errors.</source>
      <translation>Hay {count} errores más.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading_log.py" />
      <source>There is 1 more error.</source>
      <translation>Hay 1 error más.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/kept_plans.py" />
      <source>There is already a plan called {name}.</source>
      <translation>Ya existe un plan llamado {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/catalogue.py" />
      <source>There is already a warehouse {name}.</source>
      <translation>Ya existe el almacén {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/catalogue.py" />
      <source>There is already an item {name}.</source>
      <translation>Ya existe el artículo {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/orders.py" />
      <source>There is already an order {name}.</source>
      <translation>Ya existe el pedido {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>There is already another lane from {from_warehouse} to {to_warehouse}.</source>
      <translation>Ya hay otra ruta de {from_warehouse} a {to_warehouse}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/cross_checks.py" />
      <source>There is no block for warehouses {warehouses}. Check that the file is not cut off.</source>
      <translation>No hay bloque para los almacenes {warehouses}. Compruebe que el archivo no esté cortado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>There is no current plan yet. Press Solve, or import a plan.</source>
      <translation>Aún no hay plan actual. Pulse Planificar o importe un plan.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/effects.py" />
      <source>There is no item {name}.</source>
      <translation>No existe el artículo {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/effects.py" />
      <source>There is no order {name}.</source>
      <translation>No existe el pedido {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/kept_plans.py" />
      <source>There is no plan to keep yet. Press Solve first.</source>
      <translation>Aún no hay plan que guardar. Pulse antes Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/reviewer.py" />
      <source>There is no plan to review yet. Press Solve.</source>
      <translation>Aún no hay plan que revisar. Pulse Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>There is no plan to test yet. Press Solve first.</source>
      <translation>Aún no hay ningún plan que probar. Pulse antes Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/tab.py" />
      <source>There is no plan yet, so no order draws on this stock. Solve first.</source>
      <translation>Aún no hay plan, así que ningún pedido consume este stock. Planifique primero.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock_choice.py" />
      <source>There is no stock export {number}. The file holds: {exports}.</source>
      <translation>No existe la exportación de stock {number}. El archivo contiene: {exports}.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/file_bytes.py" />
      <source>There is no such file or folder.</source>
      <translation>No existe ese archivo o carpeta.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>There is no transfer {name}.</source>
      <translation>No existe el traslado {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>There is no unsaved work to recover.</source>
      <translation>No hay trabajo sin guardar que recuperar.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/effects.py" />
      <source>There is no warehouse {name}.</source>
      <translation>No existe el almacén {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/commands.py" />
      <source>There is nothing to paste. Copy some cells first.</source>
      <translation>No hay nada que pegar. Copie antes algunas celdas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/contents.py" />
      <source>These are a plan's results, not input.</source>
      <translation>Son los resultados de un plan, no datos de entrada.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/delay_matrix.py" />
      <source>These are delays, but no rates here lack them.</source>
      <translation>Son demoras, pero aquí no hay tarifas a las que les falten.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/stacking.py" />
      <source>These are read as one table, with the {field} from their names: {names}.</source>
      <translation>Se leen como una sola tabla, y cada nombre da la columna «{field}»: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/stacking.py" />
      <source>These are read as one table: {names}.</source>
      <translation>Se leen como una sola tabla: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/wide.py" />
      <source>These columns are not read, as no other table has their headers for ids: {headers}.</source>
      <translation>Estas columnas no se leen, porque ninguna otra tabla usa sus encabezados como identificadores: {headers}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/catalogue.py" />
      <source>These customers may load nowhere else, so change their rules first: {customers}.</source>
      <translation>Estos clientes no pueden cargar en otro almacén; cambie antes sus reglas: {customers}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/reconciling.py" />
      <source>These ids differ only by accents or punctuation, and are kept apart: {ids}.</source>
      <translation>Estos códigos solo difieren en acentos o puntuación, y se tratan como distintos: {ids}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/reconciling.py" />
      <source>These ids differ only by case or spaces, and are kept apart: {ids}.</source>
      <translation>Estos códigos solo difieren en mayúsculas o espacios, y se tratan como distintos: {ids}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>These items have no price, and take the unit cost beside their stock: {items}.</source>
      <translation>Estos artículos no tienen precio y toman el coste unitario que acompaña a su stock: {items}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_tables.py" />
      <source>These items have several unit costs, and take their mean by the units held: {items}.</source>
      <translation>Estos artículos tienen varios costes unitarios y toman su media ponderada por las unidades en stock: {items}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/merging.py" />
      <source>These orders are numbered anew, so they cannot be added to the week's by number. Import them without keeping the other rows.</source>
      <translation>Estos pedidos vienen con otra numeración, así que no se pueden añadir por número a los de la semana. Impórtelos sin conservar las demás filas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/order_lines.py" />
      <source>These orders have no lines, and are left out: {orders}.</source>
      <translation>Estos pedidos no tienen líneas y se omiten: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>These orders have shipped, and keep their date: {orders}.</source>
      <translation>Estos pedidos ya han salido y conservan su fecha: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/shipping.py" />
      <source>These orders have shipped, so they stay where they left from: {orders}.</source>
      <translation>Estos pedidos ya se han expedido, así que se quedan en el almacén del que salieron: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/readers.py" />
      <source>These orders have the same line twice, and both count: {orders}.</source>
      <translation>Estos pedidos tienen la misma línea dos veces, y cuentan ambas: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/assemble.py" />
      <source>These orders list a warehouse twice, and keep its cheapest trip: {orders}.</source>
      <translation>Estos pedidos repiten un almacén y conservan su viaje más barato: {orders}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/merging.py" />
      <source>These orders, from {first} on, start a new week. Import its stock together with them.</source>
      <translation>Estos pedidos, desde el {first}, empiezan una semana nueva. Importe su stock junto con ellos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>These outdated lists will be removed: {files}.</source>
      <translation>Se eliminarán estas listas desactualizadas: {files}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/unit_suffixes.py" />
      <source>These quantities are in {units}, and are counted as they stand. Orders, stock and prices must use one unit for each item.</source>
      <translation>Estas cantidades están en {units} y se cuentan tal cual. Los pedidos, el stock y los precios deben usar una sola unidad para cada artículo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/stock.py" />
      <source>These quantities have no dates above them.</source>
      <translation>Estas cantidades no tienen fechas encima.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/delay_matrix.py" />
      <source>These rates have no delay, so it is 0: {lanes}.</source>
      <translation>Estas tarifas no tienen demora, así que es 0: {lanes}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>These receipts are dated before the new stock, which counts them already, and are removed: {rows}.</source>
      <translation>Estas recepciones tienen fecha anterior al nuevo stock, que ya las cuenta, y se eliminan: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>These receipts are dated before the stock, and are added to it. Delete those that it counts already: {rows}.</source>
      <translation>Estas recepciones tienen fecha anterior al stock y se le suman. Elimine las que ya estén contadas en él: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/printed_lists.py" />
      <source>These rows are totals or remarks, and are left out: {rows}.</source>
      <translation>Estas filas son totales u observaciones, y se omiten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/second_columns.py" />
      <source>These rows have nothing left to deliver, and are left out: {rows}.</source>
      <translation>Estas filas no tienen nada pendiente de entregar y se omiten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/no_lanes.py" />
      <source>These trips have several carriers, and the cheapest counts: {lanes}.</source>
      <translation>Estos viajes tienen varios transportistas y cuenta el más barato: {lanes}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>They are also in {file}</source>
      <translation>También están en {file}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>They are lost if you don't.</source>
      <translation>Si no los guarda, se perderán.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Third chart</source>
      <translation>Tercer gráfico</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stress.py" />
      <source>This assumes that each day's change of stock is off by about {noise}, by chance. It is an assumption, not a measurement. All plans meet the same {count} made-up week.</source>
      <translation>Se supone que la variación diaria del stock se desvía al azar en torno al {noise}. Es un supuesto, no una medición. Todos los planes pasan por la misma {count} semana inventada.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stress.py" />
      <source>This assumes that each day's change of stock is off by about {noise}, by chance. It is an assumption, not a measurement. All plans meet the same {count} made-up weeks, and 1 in 20 is worse than the bad week.</source>
      <translation>Se supone que la variación diaria del stock se desvía al azar en torno al {noise}. Es un supuesto, no una medición. Todos los planes pasan por las mismas {count} semanas inventadas, y 1 de cada 20 es peor que la semana mala.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/order_lines.py" />
      <source>This differs from an earlier row of order {order}. Give each truck its own id.</source>
      <translation>Esto difiere de una fila anterior del pedido {order}. Dé a cada camión su propio código.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>This file cannot be read. The list below says why.</source>
      <translation>No se puede leer este archivo. La lista de abajo explica por qué.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This file holds a plan.</source>
      <translation>Este archivo contiene un plan.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This file holds input, such as a week's orders or stock.</source>
      <translation>Este archivo contiene datos de entrada, como los pedidos o el stock de una semana.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/earlier.py" />
      <source>This file holds no plan.</source>
      <translation>Este archivo no contiene ningún plan.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This file holds pins or notes that the new plan lacks.</source>
      <translation>Este archivo tiene pedidos fijados o notas que faltan en el plan nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This file is a project.</source>
      <translation>Este archivo es un proyecto.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>This format is fixed, so there are no columns to choose.</source>
      <translation>Este formato es fijo, así que no hay columnas que elegir.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/cells.py" />
      <source>This formula was never calculated. Open the workbook in Excel and save it.</source>
      <translation>Esta fórmula nunca se calculó. Abra el libro en Excel y guárdelo.</translation>
    </message>
    <message>
      <location filename="../../solver/review/capacity.py" />
      <source>This goes over a warehouse's capacity.</source>
      <translation>Esto supera la capacidad de un almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/overload.py" />
      <source>This goes over a warehouse's capacity. After the move:</source>
      <translation>Esto supera la capacidad de un almacén. Tras el movimiento:</translation>
    </message>
    <message>
      <location filename="../../solver/updating/notices.py" />
      <source>This is a new week, from {first} to {last}. It keeps the project's names, prices, rates, rules and settings, but none of its plans, pins or notes.</source>
      <translation>Es una semana nueva, del {first} al {last}. Conserva los nombres, precios, tarifas, reglas y ajustes del proyecto, pero no sus planes, pedidos fijados ni notas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/headers.py" />
      <source>This is no table of orders, options, rates, stock or prices, nor a plan, going by its headers: {headers}. Say what they mean, in the import preview or with --column HEADER=NAME.</source>
      <translation>Por sus encabezados, no es una tabla de pedidos, opciones, tarifas, stock o precios, ni un plan: {headers}. Indique qué significan, en la vista previa de la importación o con --column ENCABEZADO=NOMBRE.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/project_file.py" />
      <source>This is not a Depot Planner project, or its start is damaged.</source>
      <translation>No es un proyecto de Depot Planner, o su inicio está dañado.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/refusals.py" />
      <source>This is not a file of orders, options, rates, stock or prices, nor a plan.</source>
      <translation>No es un archivo de pedidos, opciones, tarifas, stock o precios, ni un plan.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/file_bytes.py" />
      <source>This is not a file.</source>
      <translation>Esto no es un archivo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>This is not a plan: a plan maps each order's id to a warehouse's id.</source>
      <translation>Esto no es un plan: un plan asocia el código de cada pedido al de un almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>This is the baseline: the other plans are measured against it.</source>
      <translation>Esta es la referencia: los demás planes se miden frente a ella.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>This is the best possible plan</source>
      <translation>Este es el mejor plan posible</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>This is the stock after the plan. Choose “Before the plan” to change it.</source>
      <translation>Este es el stock tras el plan. Elija «Antes del plan» para cambiarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/printed_lists.py" />
      <source>This line does not fit the list's columns. It may be wrapped or cut off.</source>
      <translation>Esta línea no encaja en las columnas del listado. Puede estar partida o cortada.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/delay_matrix.py" />
      <source>This matrix holds only small whole numbers, and is read as the delays.</source>
      <translation>Esta matriz solo contiene números enteros pequeños y se lee como las demoras.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/delay_matrix.py" />
      <source>This matrix seems to hold neither costs nor days.</source>
      <translation>Esta matriz no parece contener costes ni días.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/earlier.py" />
      <source>This plan is of another week: its orders have other dates.</source>
      <translation>Este plan es de otra semana: sus pedidos tienen otras fechas.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>This plan is of another week: {count} of its {total} orders are at a warehouse that they cannot use ({orders}).</source>
      <translation>Este plan es de otra semana: {count} de sus {total} pedidos están en un almacén que no pueden usar ({orders}).</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>This plan is of another week: {count} of its {total} orders are unknown ({orders}).</source>
      <translation>Este plan es de otra semana: {count} de sus {total} pedidos son desconocidos ({orders}).</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>This plan leaves nothing short.</source>
      <translation>Este plan no deja faltantes.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>This plan seems made for another numbering of the week, so its figures mean little: {count} orders are at a warehouse that they cannot use ({orders}). Update the project that holds the plan, and each truck keeps its own warehouse.</source>
      <translation>Este plan parece hecho con otra numeración de la semana, así que sus cifras dicen poco: {count} pedidos están en un almacén que no pueden usar ({orders}). Actualice el proyecto que contiene el plan y cada camión conservará su almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/plan_numbering.py" />
      <source>This plan was made for another numbering of the week. It is read by those numbers, so that each truck keeps its own warehouse.</source>
      <translation>Este plan se hizo con otra numeración de la semana. Se lee según esos números, para que cada camión conserve su almacén.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This project cannot be opened, and may hold work.</source>
      <translation>Este proyecto no se puede abrir y puede contener trabajo.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/project_file.py" />
      <source>This project holds data that this Depot Planner does not know ({names}). A newer one saved it, or another program changed it. Update the program to open it.</source>
      <translation>Este proyecto contiene datos que este Depot Planner no conoce ({names}). Lo guardó uno más reciente, o lo modificó otro programa. Actualice el programa para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This project holds work that would be lost, such as pins or notes.</source>
      <translation>Este proyecto contiene trabajo que se perdería, como pedidos fijados o notas.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/project_file.py" />
      <source>This project is damaged, cut off or changed by another program. It was left as it is; open a backup or an earlier copy.</source>
      <translation>Este proyecto está dañado, cortado o modificado por otro programa. Se ha dejado como estaba; abra una copia de seguridad o una versión anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This project is of another week.</source>
      <translation>Este proyecto es de otra semana.</translation>
    </message>
    <message>
      <location filename="../../solver/storage/project_file.py" />
      <source>This project was saved by a newer Depot Planner (format {found}; this one reads up to {known}). Update the program to open it.</source>
      <translation>Este proyecto se guardó con un Depot Planner más reciente (formato {found}; este lee hasta el {known}). Actualice el programa para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/declaration.py" />
      <source>This row is already in the table.</source>
      <translation>Esta fila ya está en la tabla.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>This rule is already in the table.</source>
      <translation>Esta regla ya está en la tabla.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/own_exports.py" />
      <source>This seems to be the stock after a plan, so its orders would be taken off twice. Use the stock before any order is served.</source>
      <translation>Parece el stock tras un plan, así que sus pedidos se descontarían dos veces. Use el stock anterior a servir ningún pedido.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/supplies.py" />
      <source>This stock may already hold accepted remedies, which would then count twice: {remedies}. Say whether it does, in the import preview or with --stock-holds-remedies yes or no.</source>
      <translation>Puede que este stock ya incluya remedios aceptados, que contarían dos veces: {remedies}. Indique si es así, en la vista previa de la importación o con --stock-holds-remedies yes o no.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/entry.py" />
      <source>This table has no column for {name}.</source>
      <translation>Esta tabla no tiene columna para {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/markup/web_pages.py" />
      <source>This web page holds no table. If Excel saved it, save it as xlsx instead.</source>
      <translation>Esta página web no contiene ninguna tabla. Si la guardó Excel, guárdela como xlsx.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/other_work.py" />
      <source>This workbook has sheets that were added after it was exported.</source>
      <translation>Este libro tiene hojas que se añadieron después de exportarlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Thorough</source>
      <translation>A fondo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Thresholds…</source>
      <translation>Umbrales…</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Thursday</source>
      <translation>jueves</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/prompts.py" />
      <source>Tick at least one value.</source>
      <translation>Marque al menos un valor.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Time (s)</source>
      <translation>Tiempo (s)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Time limit (s)</source>
      <translation>Tiempo máx. (s)</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>To be added to the week's stock, these rows must lie within {first} to {last}.</source>
      <translation>Para añadirse al stock de la semana, estas filas deben estar entre el {first} y el {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/headings.py" />
      <source>To buy</source>
      <translation>Por comprar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>To call</source>
      <translation>Por llamar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/__init__.py" />
      <source>To review</source>
      <translation>Por revisar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>To warehouse</source>
      <translation>Almacén de destino</translation>
    </message>
    <message>
      <location filename="../../planner_gui/frame/shell.py" />
      <source>Tool bar</source>
      <translation>Barra de herramientas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Total cost</source>
      <translation>Coste total</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Total cost is transport plus the daily stock cost.</source>
      <translation>El coste total es el transporte más el coste de stock diario.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Total cost is transport plus the peak stock cost.</source>
      <translation>El coste total es el transporte más el coste de stock en su pico.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/wording.py" />
      <source>Total for {weekday}</source>
      <translation>Total del {weekday}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare_tab.py" />
      <source>Trade-off</source>
      <translation>Equilibrio</translation>
    </message>
    <message>
      <location filename="../../solver/studies/tradeoff.py" />
      <source>Trade-off at {alpha}</source>
      <translation>Equilibrio en {alpha}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Transfer</source>
      <translation>Traslado</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Transfer to warehouse {name}</source>
      <translation>Traslado al almacén {name}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Transfers</source>
      <translation>Traslados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Transfers are turned off, under “More settings”.</source>
      <translation>Los traslados están desactivados en «Más ajustes».</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Transfers arrive after the last day of stock: {names}.</source>
      <translation>Hay traslados que llegan después del último día de stock: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Transfers left before the first day of stock, so their source's stock is taken to lack them already: {names}.</source>
      <translation>Hay traslados que salieron antes del primer día de stock, así que se dan por descontados de su origen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Transfers take more slots than their truck has: {names}.</source>
      <translation>Hay traslados que ocupan más huecos de los que tiene su camión: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Transfers with no lane and no cost of their own count as free: {names}.</source>
      <translation>Los traslados sin ruta ni coste propio cuentan como gratuitos: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/doubts.py" />
      <source>Transfers with no lane and no delay of their own arrive at once: {names}.</source>
      <translation>Los traslados sin ruta ni demora propia llegan el mismo día: {names}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Transport</source>
      <translation>Transporte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Transport change</source>
      <translation>Dif. de transporte</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/headings.py" />
      <source>Transport cost</source>
      <translation>Coste de transporte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>Transport plus stock cost.</source>
      <translation>Transporte más coste de stock.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Transport {transport}, stock cost {stock}; {count} order differs.</source>
      <translation>Transporte {transport}, coste de stock {stock}; difiere {count} pedido.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Transport {transport}, stock cost {stock}; {count} orders differ.</source>
      <translation>Transporte {transport}, coste de stock {stock}; difieren {count} pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>Transport {transport}, stock {stock}, total {total}.</source>
      <translation>Transporte {transport}, stock {stock}, total {total}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>Trip</source>
      <translation>Viaje</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Trucks</source>
      <translation>Camiones</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>Trucks against capacity. Click a day to list its trucks.</source>
      <translation>Camiones frente a capacidad. Haga clic en un día para ver sus camiones.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Trucks between warehouses, with a row for each item on a truck. The date is the load day. An empty cost or delay is the lane's.</source>
      <translation>Camiones entre almacenes, con una fila por artículo del camión. La fecha es el día de carga. Si el coste o la demora están vacíos, son los de la ruta.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>Trucks beyond what their warehouse can load on that day.</source>
      <translation>Camiones que superan lo que su almacén puede cargar ese día.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Trucks by warehouse</source>
      <translation>Camiones por almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>Trucks by warehouse and day</source>
      <translation>Camiones por almacén y día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/settings_dialog.py" />
      <source>Trucks that take stock to the warehouse that lacks it.</source>
      <translation>Camiones que llevan stock al almacén donde falta.</translation>
    </message>
    <message>
      <location filename="../../solver/updating/report.py" />
      <source>Trucks: {same} the same ({renumbered} of them renumbered), {changed} changed, {added} new, {removed} gone.</source>
      <translation>Camiones: iguales, {same} (con otro número, {renumbered}); modificados, {changed}; nuevos, {added}; retirados, {removed}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>Try a reserve</source>
      <translation>Probar una reserva</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Try the &amp;sample week</source>
      <translation>Probar la semana de &amp;ejemplo</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Tuesday</source>
      <translation>martes</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/headers.py" />
      <source>Two columns are headed “{name}”. Rename one, or choose in the import preview or with --column #{position}=ignore.</source>
      <translation>Dos columnas se titulan «{name}». Renombre una, o elija en la vista previa de la importación o con --column #{position}=ignore.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/checks.py" />
      <source>Two orders share an id: {orders}.</source>
      <translation>Dos pedidos tienen el mismo código: {orders}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Type a latest date</source>
      <translation>Escribir una fecha límite</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Type a note</source>
      <translation>Escribir una nota</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Type a transfer</source>
      <translation>Escribir un traslado</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Type or paste here to add a customer</source>
      <translation>Escriba o pegue aquí para añadir un cliente</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Type or paste here to add a purchase</source>
      <translation>Escriba o pegue aquí para añadir una compra</translation>
    </message>
    <message>
      <location filename="../../solver/tables/declaration.py" />
      <source>Type or paste here to add a row</source>
      <translation>Escriba o pegue aquí para añadir una fila</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Type or paste here to add a rule</source>
      <translation>Escriba o pegue aquí para añadir una regla</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Type or paste here to add a transfer</source>
      <translation>Escriba o pegue aquí para añadir un traslado</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Type or paste here to add items</source>
      <translation>Escriba o pegue aquí para añadir artículos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Type or paste here to add lanes</source>
      <translation>Escriba o pegue aquí para añadir rutas</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/editing.py" />
      <source>Type or paste here to add orders</source>
      <translation>Escriba o pegue aquí para añadir pedidos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Type or paste here to add rates</source>
      <translation>Escriba o pegue aquí para añadir tarifas</translation>
    </message>
    <message>
      <location filename="../../solver/tables/receipts.py" />
      <source>Type or paste here to add receipts</source>
      <translation>Escriba o pegue aquí para añadir recepciones</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Type or paste here to add warehouses</source>
      <translation>Escriba o pegue aquí para añadir almacenes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Type the orders, or paste them from Excel.</source>
      <translation>Escriba los pedidos o péguelos desde Excel.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>Unassigned orders</source>
      <translation>Pedidos sin asignar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/__init__.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>Undo takes the whole import back.</source>
      <translation>Deshacer revierte toda la importación.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/dialog.py" />
      <source>Unexpected error</source>
      <translation>Error inesperado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Unflag (F)</source>
      <translation>Sin señal (F)</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/remedy_lists.py" />
      <source>Unit price</source>
      <translation>Precio unitario</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Units bought</source>
      <translation>Unidades compradas</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Units bought at the item's price. They join the stock from their date on.</source>
      <translation>Unidades compradas al precio del artículo. Se suman al stock desde su fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Units of one item at one warehouse</source>
      <translation>Unidades de un artículo en un almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>Units of {item} missing</source>
      <translation>Unidades de {item} que faltan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/catalogue_sheets.py" />
      <source>Units ordered</source>
      <translation>Unidades pedidas</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Units per slot</source>
      <translation>Unidades por hueco</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/heat_map.py" />
      <source>Units short, by warehouse (rows) and item (columns):</source>
      <translation>Unidades que faltan, por almacén (filas) y artículo (columnas):</translation>
    </message>
    <message>
      <location filename="../../solver/tables/receipts.py" />
      <source>Units that are expected to arrive. They are added to the stock from that day on, so list only what the stock does not count already.</source>
      <translation>Unidades cuya llegada está prevista. Se suman al stock a partir de ese día, así que incluya solo lo que el stock no cuente ya.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Units to buy</source>
      <translation>Unidades a comprar</translation>
    </message>
    <message>
      <location filename="../../solver/importing/shapes/stacking.py" />
      <source>Unlike the rest of its table, this has no column for: {fields}.</source>
      <translation>A diferencia del resto de su tabla, aquí no hay columna de: {fields}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Unload: transfer from warehouse {name}</source>
      <translation>Descargar: traslado del almacén {name}</translation>
    </message>
    <message>
      <location filename="../../solver/edits/kept_plans.py" />
      <source>Unnamed plan</source>
      <translation>Plan sin nombre</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Unpin</source>
      <translation>Soltar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Unpin (P)</source>
      <translation>Soltar (P)</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Unpinned order {orders}</source>
      <translation>Pedido soltado: {orders}</translation>
    </message>
    <message>
      <location filename="../../solver/review/decisions.py" />
      <source>Unpinned orders {orders}</source>
      <translation>Pedidos soltados: {orders}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/preview.py" />
      <source>Update and re-&amp;plan</source>
      <translation>Actualizar y re&amp;planificar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>Use as baseline</source>
      <translation>Como referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/tab.py" />
      <source>Use the zone's options</source>
      <translation>Usar las de la zona</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Warehouse</source>
      <translation>Almacén</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>Warehouse {code}</source>
      <translation>El almacén {code}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/remedy_lists.py" />
      <source>Warehouse {name}</source>
      <translation>Almacén {name}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Warehouse {warehouse} already has a capacity for that day.</source>
      <translation>El almacén {warehouse} ya tiene una capacidad para ese día.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>Warehouse {warehouse} is over capacity on {day}: it has {trucks} and can load {capacity}.</source>
      <translation>El almacén {warehouse} supera su capacidad el {day}: tiene {trucks} y puede cargar {capacity}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/heat_map.py" />
      <source>Warehouse {warehouse}, item {item}</source>
      <translation>Almacén {warehouse}, artículo {item}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/loads.py" />
      <source>Warehouse {warehouse}, {day}</source>
      <translation>Almacén {warehouse}, {day}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Warehouses</source>
      <translation>Almacenes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Warehouses and delay alike</source>
      <translation>Almacenes y demora por igual</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Warehouses and items that are never short are left out.</source>
      <translation>Se omiten los almacenes y artículos sin faltantes.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/network/topics.py" />
      <source>Warehouses and trips</source>
      <translation>Almacenes y viajes</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Warehouses and weighted delay</source>
      <translation>Almacenes y demora con peso</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/shortage_sheet.py" />
      <source>Warehouses with it spare</source>
      <translation>Almacenes con sobrante</translation>
    </message>
    <message>
      <location filename="../../solver/limits.py" />
      <source>Warehouses × items × days come to more than {limit} cells, which is the limit.</source>
      <translation>Almacenes × artículos × días supera el límite de {limit} celdas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/lists.py" />
      <source>Warning: {text}</source>
      <translation>Aviso: {text}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/workbook.py" />
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/sheet.py" />
      <source>Was</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Was listed for {day}.</source>
      <translation>Figuraba el {day}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Was no. {number}.</source>
      <translation>Antes n.º {number}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>Wednesday</source>
      <translation>miércoles</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/importer.py" />
      <source>Week of {first}</source>
      <translation>Semana del {first}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/opening.py" />
      <source>Weeks and projects</source>
      <translation>Semanas y proyectos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Weight on transport</source>
      <translation>Peso del transporte</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_chart.py" />
      <source>Weight on transport {alpha}</source>
      <translation>Peso del transporte {alpha}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Weighted cost</source>
      <translation>Coste ponderado</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>What</source>
      <translation>Detalle</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_chart.py" />
      <source>What each plan may come to cost</source>
      <translation>Lo que puede llegar a costar cada plan</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>What each refinement adds</source>
      <translation>Qué aporta cada refinamiento</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/remedy_lists.py" />
      <source>What is still short once the proposed later dates and transfers are accepted.</source>
      <translation>Lo que aún falta tras aceptar los aplazamientos y traslados propuestos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>What later dates save</source>
      <translation>Lo que ahorran los aplazamientos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/tradeoff_chart.py" />
      <source>What less shortage costs in transport</source>
      <translation>Cuánto transporte cuesta reducir los faltantes</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>What the accepted purchases cost.</source>
      <translation>Lo que cuestan las compras aceptadas.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>What the plan lacks as it stands. Each later date or transfer that you accept shortens this list, so buy last.</source>
      <translation>Lo que le falta al plan tal como está. Cada aplazamiento o traslado que acepte acorta esta lista, así que compre al final.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/remedy_lists.py" />
      <source>What the plan leaves short, with the remedies accepted so far.</source>
      <translation>Lo que le falta al plan, con los remedios aceptados hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>What the re-plan would change</source>
      <translation>Qué cambiaría al replanificar</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/terms.py" />
      <source>What the units that the plan leaves missing cost at their price.</source>
      <translation>Lo que cuestan, a su precio, las unidades que faltan con este plan.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>What the week would cost more without this later date alone.</source>
      <translation>Lo que costaría de más la semana si faltara solo este aplazamiento.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/page.py" />
      <source>What to do next</source>
      <translation>Qué hacer ahora</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/template.py" />
      <source>What to put in it</source>
      <translation>Qué poner en ella</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>What was typed into these will be lost: {files}.</source>
      <translation>Se perderá lo escrito en estas: {files}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>Where a truck can take stock from one warehouse to another: its cost, its days on the road and its slots.</source>
      <translation>Por dónde puede un camión llevar stock de un almacén a otro: su coste, sus días de viaje y sus huecos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/tab.py" />
      <source>Where no warehouse has the stock, later dates, transfers and purchases can cure the shortage. Nothing counts until you accept it.</source>
      <translation>Si ningún almacén tiene el stock, la falta se remedia con aplazamientos, traslados y compras. Nada cuenta hasta que lo acepte.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/supply_pages.py" />
      <source>Where there is no lane, use one estimated from this week's trips</source>
      <translation>Donde no haya ruta, usar una estimada con los viajes de esta semana</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>Which export of the stock file?</source>
      <translation>¿Qué exportación del archivo de stock?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>Which orders get the first pick of the stock.</source>
      <translation>Qué pedidos eligen stock primero.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/experiments.py" />
      <source>Which orders to place first</source>
      <translation>Qué pedidos asignar primero</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>Which spelling is right in {file}?</source>
      <translation>¿Qué grafía es la correcta en {file}?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>Which week do you want to plan?</source>
      <translation>¿Qué semana quiere planificar?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/solving/wording.py" />
      <source>While building, gives stock more weight whenever an order causes a shortage.</source>
      <translation>Al construir el plan, da más peso al stock cada vez que un pedido causa un faltante.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Whole plan</source>
      <translation>Completo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Baltic: {word}</source>
      <translation>Windows, báltico: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Central Europe: {word}</source>
      <translation>Windows, Europa central: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Cyrillic: {word}</source>
      <translation>Windows, cirílico: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Greek: {word}</source>
      <translation>Windows, griego: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Turkish: {word}</source>
      <translation>Windows, turco: {word}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/decoding.py" />
      <source>Windows, Western Europe: {word}</source>
      <translation>Windows, Europa occidental: {word}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>With order</source>
      <translation>Con pedido</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>With your weight on transport this plan costs {cost}, and none can cost under {bound}.</source>
      <translation>Con su peso del transporte este plan cuesta {cost}, y ninguno puede costar menos de {bound}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>With your weight on transport, {warehouse} is better: transport {transport}, stock {stock}.</source>
      <translation>Con su peso del transporte es mejor {warehouse}: transporte {transport}, stock {stock}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>With your weight on transport: {cost}.</source>
      <translation>Con su peso del transporte: {cost}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/wording.py" />
      <source>With {remedies}, the week costs {after} instead of {before}: {saving} less.</source>
      <translation>Con {remedies}, la semana cuesta {after} en vez de {before}: {saving} menos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/accepted_page.py" />
      <source>Withdraw remedies</source>
      <translation>Retirar remedios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/accepted_page.py" />
      <source>Withdraw selected</source>
      <translation>Retirar la selección</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>Withdrawn</source>
      <translation>Retirado</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decisions.py" />
      <source>Withdrew {remedies}</source>
      <translation>Retirado: {remedies}</translation>
    </message>
    <message>
      <location filename="../../solver/edits/shipping.py" />
      <source>Without a plan, it is not known where the orders have shipped from.</source>
      <translation>Sin un plan, no se sabe desde dónde se han expedido los pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/steps.py" />
      <source>Working it out…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>Worst day</source>
      <translation>Peor día</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>Worst shortage</source>
      <translation>Mayor faltante</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Worth</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/commands.py" />
      <source>Write a note</source>
      <translation>Escribir una nota</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/wording.py" />
      <source>Write several lines like this: crate: 200 u; pallet: 30 u</source>
      <translation>Escriba varias líneas así: caja: 200 u; palé: 30 u</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/__init__.py" />
      <source>Write yes or no, not “{text}”.</source>
      <translation>Escriba sí o no, en lugar de «{text}».</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/loading_lists.py" />
      <source>Written on {date} at {time}</source>
      <translation>Generado el {date} a las {time}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/refusals.py" />
      <source>XML with a document type or entity definitions is not accepted.</source>
      <translation>No se admite XML con tipo de documento ni con definiciones de entidades.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>Year first: it is {date}</source>
      <translation>Primero el año: es el {date}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/supplies.py" />
      <source>Yes: count only their cost</source>
      <translation>Sí: contar solo su coste</translation>
    </message>
    <message>
      <location filename="../../planner_gui/help/welcome.py" />
      <source>You can also drop files or a folder here. F1 opens the guide.</source>
      <translation>También puede arrastrar aquí archivos o una carpeta. F1 abre la guía.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>You flagged it.</source>
      <translation>Lo ha señalado usted.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/reporter.py" />
      <source>You have no unsaved work.</source>
      <translation>No tiene trabajo sin guardar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Your own</source>
      <translation>Propia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/preferences/command.py" />
      <source>Your week and plan come back as they are, saved or not. Undo starts afresh, and a running solve is stopped.</source>
      <translation>Su semana y su plan volverán tal como están, guardados o no. Deshacer empezará de cero y se detendrá la planificación en curso.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/reporter.py" />
      <source>Your work could not be autosaved. Use Save as now, under a new name.</source>
      <translation>Su trabajo no se ha podido guardar automáticamente. Use ahora Guardar como, con un nombre nuevo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/crash/reporter.py" />
      <source>Your work is autosaved. You can carry on, but it is safest to save and start the program again.</source>
      <translation>Su trabajo se ha guardado automáticamente. Puede continuar, pero lo más seguro es guardar y reiniciar el programa.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>Your work is recovered. Save it to keep it.</source>
      <translation>Se ha recuperado su trabajo. Guárdelo para conservarlo.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>Yours</source>
      <translation>Suyo</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/trucks.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/loading_lists.py" />
      <source>Zone and customer</source>
      <translation>Zona y cliente</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>Zone {zone}</source>
      <translation>Zona {zone}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>Zone {zone} already has a home warehouse.</source>
      <translation>La zona {zone} ya tiene almacén habitual.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>Zone {zone} already has another rate from {warehouse}.</source>
      <translation>La zona {zone} ya tiene otra tarifa desde {warehouse}.</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>allowed warehouse</source>
      <translation>almacén permitido</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>already in stock</source>
      <translation>ya en el stock</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>asked date</source>
      <translation>fecha pedida al principio</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>cells</source>
      <translation>celdas</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>closed from</source>
      <translation>cerrado desde</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>closed until</source>
      <translation>cerrado hasta</translation>
    </message>
    <message>
      <location filename="../../solver/errors.py" />
      <source>column {name}</source>
      <translation>columna {name}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>cost</source>
      <translation>coste</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>currency units</source>
      <translation>unidades monetarias</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>customer</source>
      <translation>cliente</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>customer never postponed</source>
      <translation>cliente que no se aplaza</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>date</source>
      <translation>fecha</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>day</source>
      <translation>día</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>delay</source>
      <translation>demora</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>extra days</source>
      <translation>días extra</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>first day</source>
      <translation>primer día</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>from warehouse</source>
      <translation>almacén de origen</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>from {first} to {last}</source>
      <translation>del {first} al {last}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>home warehouse</source>
      <translation>almacén habitual</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>item</source>
      <translation>artículo</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>item not served</source>
      <translation>artículo no servido</translation>
    </message>
    <message>
      <location filename="../../solver/review/wording.py" />
      <source>item {code}</source>
      <translation>el artículo {code}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/rule_tables.py" />
      <source>last day</source>
      <translation>último día</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>latest date</source>
      <translation>fecha límite</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>line {line}</source>
      <translation>línea {line}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/plans.py" />
      <source>line {line}, character {column}</source>
      <translation>línea {line}, carácter {column}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/limit_tables.py" />
      <source>minimum</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>money</source>
      <translation>importe</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>name</source>
      <translation>nombre</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/entry.py" />
      <source>new row {row}</source>
      <translation>fila nueva {row}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/cells.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/pair_pages.py" />
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>note</source>
      <translation>nota</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>on {count} days between {first} and {last}</source>
      <translation>{count} días entre el {first} y el {last}</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>on {day}</source>
      <translation>el {day}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>order</source>
      <translation>pedido</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>order at position {position}, {tag}</source>
      <translation>pedido en la posición {position}, {tag}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/company/orders.py" />
      <source>order {order}, {tag}</source>
      <translation>pedido {order}, {tag}</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>orders</source>
      <translation>pedidos</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>pinned</source>
      <translation>fijado</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>price</source>
      <translation>precio</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>quantity</source>
      <translation>cantidad</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>refused date</source>
      <translation>fecha rechazada</translation>
    </message>
    <message>
      <location filename="../../solver/errors.py" />
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message>
      <location filename="../../solver/errors.py" />
      <source>sheet {name}</source>
      <translation>hoja {name}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>shipped from</source>
      <translation>expedido desde</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>shipped on</source>
      <translation>expedido el</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>slots</source>
      <translation>huecos</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/columns.py" />
      <source>stock on that day</source>
      <translation>stock de ese día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>the lines of order {order}</source>
      <translation>las líneas del pedido {order}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>the options of order {order}</source>
      <translation>las opciones del pedido {order}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>to warehouse</source>
      <translation>almacén de destino</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>transfer</source>
      <translation>traslado</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>trucks</source>
      <translation>camiones</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>units</source>
      <translation>unidades</translation>
    </message>
    <message>
      <location filename="../../solver/tables/remedy_tables.py" />
      <source>units bought</source>
      <translation>unidades compradas</translation>
    </message>
    <message>
      <location filename="../../solver/compare/measures.py" />
      <source>units per order</source>
      <translation>unidades por pedido</translation>
    </message>
    <message>
      <location filename="../../solver/tables/week_tables.py" />
      <source>units per slot</source>
      <translation>unidades por hueco</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>warehouse</source>
      <translation>almacén</translation>
    </message>
    <message>
      <location filename="../../solver/review/wording.py" />
      <source>warehouse {code}</source>
      <translation>el almacén {code}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../../solver/tables/columns.py" />
      <source>zone</source>
      <translation>zona</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>{amount} M</source>
      <translation>{amount} M</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>{amount} k</source>
      <translation>{amount} k</translation>
    </message>
    <message>
      <location filename="../../solver/text.py" />
      <source>{amount}%</source>
      <translation>{amount} %</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{cause}, which costs {cost}.</source>
      <translation>{cause}, lo que cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>{changes} since revision {revision}</source>
      <translation>{changes} desde la revisión {revision}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>{change} (now order {order})</source>
      <translation>{change} (ahora es el pedido {order})</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>{change} Note: {note}</source>
      <translation>{change} Nota: {note}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/plans_page.py" />
      <source>{change} from the baseline</source>
      <translation>{change} frente a la referencia</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/list_sheets.py" />
      <source>{change}. Transport {transport}, stock {stock}.</source>
      <translation>{change}. Transporte {transport}, stock {stock}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/detail.py" />
      <source>{choice}: saves {amount}</source>
      <translation>{choice}: ahorra {amount}</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>{claim} that keeps the pinned and frozen orders and moves no more orders</source>
      <translation>{claim} que respete los pedidos fijados y congelados y no mueva más pedidos</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>{claim} that keeps your pins</source>
      <translation>{claim} con los pedidos fijados</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/proposal.py" />
      <source>{claim}, unless more orders are moved.</source>
      <translation>{claim}, salvo que se muevan más pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/proposal.py" />
      <source>{claim}, with your pins kept.</source>
      <translation>{claim}, respetando los pedidos fijados.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/entry.py" />
      <source>{column} cannot be empty.</source>
      <translation>El campo {column} no puede quedar vacío.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/spreadsheet/entry.py" />
      <source>{column} is worked out by the program, and cannot be typed in.</source>
      <translation>El campo {column} lo calcula el programa y no se puede escribir.</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>{count} change</source>
      <translation>{count} cambio</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>{count} changes</source>
      <translation>{count} cambios</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>{count} depot needs its changes, as revision {revision}.</source>
      <translation>{count} almacén necesita sus cambios, como revisión {revision}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/issued_lists.py" />
      <source>{count} depots need their changes, as revision {revision}.</source>
      <translation>{count} almacenes necesitan sus cambios, como revisión {revision}.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} later date</source>
      <translation>{count} aplazamiento</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} later dates</source>
      <translation>{count} aplazamientos</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} more item runs out, which costs {cost}.</source>
      <translation>Se agota {count} artículo más, lo que cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} more items run out, which costs {cost}.</source>
      <translation>Se agotan {count} artículos más, lo que cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} more plan is not shown.</source>
      <translation>No se muestra {count} plan más.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} more plans are not shown.</source>
      <translation>No se muestran {count} planes más.</translation>
    </message>
    <message>
      <location filename="../../solver/cli/commands/sample.py" />
      <source>{count} order</source>
      <translation>{count} pedido</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} order could load elsewhere, unless it is frozen.</source>
      <translation>{count} pedido podría cargarse en otro almacén, salvo que esté congelado.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>{count} order has no choice but to load late or on a frozen day.</source>
      <translation>{count} pedido solo puede cargarse con retraso o en un día congelado.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} order has no other warehouse.</source>
      <translation>{count} pedido no tiene otro almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{count} order has no warehouse, and will be on no list.</source>
      <translation>{count} pedido no tiene almacén y no saldrá en ninguna lista.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} order has no warehouse.</source>
      <translation>{count} pedido no tiene almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>{count} order has shipped.</source>
      <translation>Se ha expedido {count} pedido.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>{count} order is flagged, with {cost} at stake.</source>
      <translation>Hay {count} pedido señalado, con {cost} en juego.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} order is pinned.</source>
      <translation>{count} pedido está fijado.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>{count} order is unassigned. For the rest: {claim}</source>
      <translation>{count} pedido sin asignar. Para el resto: {claim}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} order left out</source>
      <translation>{count} pedido sin asignar</translation>
    </message>
    <message>
      <location filename="../../solver/updating/report.py" />
      <source>{count} order loaded before this stock's first day, and is marked as shipped.</source>
      <translation>{count} pedido se cargó antes del primer día de este stock, y se marca como expedido.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>{count} order of {planned} would move.</source>
      <translation>Se movería {count} pedido de {planned}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>{count} order, with stock from {first} to {last}.</source>
      <translation>{count} pedido, con stock del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} order, with the stock from {first} to {last}</source>
      <translation>{count} pedido, con el stock del {first} al {last}</translation>
    </message>
    <message>
      <location filename="../../solver/cli/commands/sample.py" />
      <source>{count} orders</source>
      <translation>{count} pedidos</translation>
    </message>
    <message>
      <location filename="../../solver/overview/steps.py" />
      <source>{count} orders are flagged, with up to {cost} at stake in one.</source>
      <translation>Hay {count} pedidos señalados, con hasta {cost} en juego en uno.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} orders are pinned.</source>
      <translation>{count} pedidos están fijados.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/proof.py" />
      <source>{count} orders are unassigned. For the rest: {claim}</source>
      <translation>{count} pedidos sin asignar. Para el resto: {claim}</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} orders could load elsewhere, unless they are frozen.</source>
      <translation>{count} pedidos podrían cargarse en otro almacén, salvo que estén congelados.</translation>
    </message>
    <message>
      <location filename="../../solver/review/replan_offer.py" />
      <source>{count} orders could move. One re-plan saves about {saving}.</source>
      <translation>Hay {count} pedidos mejorables. Replanificar ahorra unos {saving}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/replan_offer.py" />
      <source>{count} orders could move. With your settings, a re-plan gains {saving}.</source>
      <translation>Hay {count} pedidos mejorables. Con sus ajustes, replanificar gana {saving}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>{count} orders have no choice but to load late or on a frozen day.</source>
      <translation>{count} pedidos solo pueden cargarse con retraso o en un día congelado.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/overloads.py" />
      <source>{count} orders have no other warehouse.</source>
      <translation>{count} pedidos no tienen otro almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{count} orders have no warehouse, and will be on no list.</source>
      <translation>{count} pedidos no tienen almacén y no saldrán en ninguna lista.</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} orders have no warehouse.</source>
      <translation>{count} pedidos no tienen almacén.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>{count} orders have shipped.</source>
      <translation>Se han expedido {count} pedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} orders left out</source>
      <translation>{count} pedidos sin asignar</translation>
    </message>
    <message>
      <location filename="../../solver/updating/report.py" />
      <source>{count} orders loaded before this stock's first day, and are marked as shipped.</source>
      <translation>{count} pedidos se cargaron antes del primer día de este stock, y se marcan como expedidos.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/preview.py" />
      <source>{count} orders of {planned} would move.</source>
      <translation>Se moverían {count} pedidos de {planned}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/wording.py" />
      <source>{count} orders, with stock from {first} to {last}.</source>
      <translation>{count} pedidos, con stock del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{count} orders, with the stock from {first} to {last}</source>
      <translation>{count} pedidos, con el stock del {first} al {last}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>{count} other</source>
      <translation>{count} más</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/live_plots/run_charts.py" />
      <source>{count} others</source>
      <translation>{count} más</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/curve_page.py" />
      <source>{count} postponed: saves {saving}, and the week costs {total}</source>
      <translation>Aplazando {count}: se ahorran {saving} y la semana cuesta {total}</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} purchase</source>
      <translation>{count} compra</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} purchases</source>
      <translation>{count} compras</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>{count} row</source>
      <translation>{count} fila</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>{count} rows</source>
      <translation>{count} filas</translation>
    </message>
    <message>
      <location filename="../../solver/importing/formats/sheet_doubts.py" />
      <source>{count} rows are hidden, by a filter or by hand: {rows}. Hidden rows are read like any other: delete those that should not count.</source>
      <translation>Hay {count} filas ocultas, por un filtro o a mano: {rows}. Las filas ocultas se leen como las demás: elimine las que no deban contar.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_lots.py" />
      <source>{count} rows of stock share their warehouse and item, and are summed as lots or bins.</source>
      <translation>{count} filas de stock comparten almacén y artículo, y se suman como lotes o ubicaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_lots.py" />
      <source>{count} rows of stock share their warehouse and item, and are summed over “{column}”.</source>
      <translation>{count} filas de stock comparten almacén y artículo, y se suman sin distinguir «{column}».</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} transfer</source>
      <translation>{count} traslado</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/supply/wording.py" />
      <source>{count} transfers</source>
      <translation>{count} traslados</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>{count} truck</source>
      <translation>{count} camión</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} truck is more than its warehouse can load that day.</source>
      <translation>{count} camión supera lo que su almacén puede cargar ese día.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>{count} trucks</source>
      <translation>{count} camiones</translation>
    </message>
    <message>
      <location filename="../../solver/overview/findings.py" />
      <source>{count} trucks are more than their warehouses can load that day.</source>
      <translation>{count} camiones superan lo que sus almacenes pueden cargar ese día.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{count} unit</source>
      <translation>{count} unidad</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{count} units</source>
      <translation>{count} unidades</translation>
    </message>
    <message>
      <location filename="../../solver/cli/commands/check.py" />
      <source>{count} warning</source>
      <translation>{count} aviso</translation>
    </message>
    <message>
      <location filename="../../solver/cli/commands/check.py" />
      <source>{count} warnings</source>
      <translation>{count} avisos</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decided_plans.py" />
      <source>{decision}, and moved {count} order</source>
      <translation>{decision}; {count} pedido movido</translation>
    </message>
    <message>
      <location filename="../../solver/remedies/decided_plans.py" />
      <source>{decision}, and moved {count} orders</source>
      <translation>{decision}; {count} pedidos movidos</translation>
    </message>
    <message>
      <location filename="../../solver/review/queue.py" />
      <source>{done} of {total} reviewed</source>
      <translation>{done} de {total} revisados</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/wording.py" />
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/autosave.py" />
      <source>{folder} cannot be written.</source>
      <translation>No se puede escribir en {folder}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock.py" />
      <source>{item} at {warehouse}</source>
      <translation>{item} en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>{item} at {warehouse} is given twice.</source>
      <translation>{item} en {warehouse} aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/catalogue.py" />
      <source>{item} is ordered, so it needs a price. Enter 0 if a shortage costs nothing.</source>
      <translation>{item} está en algún pedido, así que necesita un precio. Escriba 0 si su falta no cuesta nada.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{item}: stock by day</source>
      <translation>{item}: stock por día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{item}: stock now (dashed) and after</source>
      <translation>{item}: ahora (a trazos) y después</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>{item}: {units}</source>
      <translation>{item}: {units}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>{load}, at {warehouse}</source>
      <translation>{load}, en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../solver/text.py" />
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/known_ids.py" />
      <source>{name} (did you mean {nearest}?)</source>
      <translation>{name} (¿quería decir {nearest}?)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/widgets/dialogs.py" />
      <source>{name} already exists. Replace it?</source>
      <translation>{name} ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../../planner_gui/plots/picture.py" />
      <source>{name} could not be saved.</source>
      <translation>No se ha podido guardar {name}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/saving.py" />
      <source>{name} has changed on disk since you opened or saved it.</source>
      <translation>{name} ha cambiado en el disco desde que lo abrió o guardó.</translation>
    </message>
    <message>
      <location filename="../../solver/scoring/order_arrays.py" />
      <source>{name} is used, but is no warehouse or item of the week.</source>
      <translation>Se usa {name}, pero no es un almacén ni un artículo de la semana.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py" />
      <source>{name} must be from {low} to {high}, not {value}.</source>
      <translation>{name} debe estar entre {low} y {high}, y es {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py" />
      <source>{name} must be one of {allowed}, not {value}.</source>
      <translation>{name} debe ser uno de estos valores: {allowed}; no {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py" />
      <source>{name} must be {low} or more, not {value}.</source>
      <translation>{name} debe ser {low} o más, y es {value}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/recovery.py" />
      <source>{name}, as it was on {day} at {time}.</source>
      <translation>{name}, tal como estaba el {day} a las {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/kept_plans.py" />
      <source>{name}, edited</source>
      <translation>{name}, editado</translation>
    </message>
    <message>
      <location filename="../../solver/importing/assembly/stock_choice.py" />
      <source>{number} ({first} to {last})</source>
      <translation>{number} (del {first} al {last})</translation>
    </message>
    <message>
      <location filename="../../solver/updating/carrying.py" />
      <source>{order} (left)</source>
      <translation>{order} (salió)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>{order} at {warehouse}</source>
      <translation>{order} en {warehouse}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/key_figures.py" />
      <source>{planned} of {orders}</source>
      <translation>{planned} de {orders}</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>{plan} (incomplete)</source>
      <translation>{plan} (incompleto)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/summary_page.py" />
      <source>{plan}, on the worst day</source>
      <translation>{plan}, en el peor día</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/heat_map.py" />
      <source>{plan}: {count} unit short</source>
      <translation>{plan}: falta {count} unidad</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/heat_map.py" />
      <source>{plan}: {count} units short</source>
      <translation>{plan}: faltan {count} unidades</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/importing/questions.py" />
      <source>{position}: {first} to {last}</source>
      <translation>{position}: del {first} al {last}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{reason} Choose another name.</source>
      <translation>{reason} Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/tables/pane.py" />
      <source>{shown} of {total} rows</source>
      <translation>{shown} de {total} filas</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>{text} is negative; it must be 0 or more.</source>
      <translation>{text} es negativo; debe ser 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>{text} is not a whole number.</source>
      <translation>{text} no es un número entero.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>{text} is too large; the limit is {limit}.</source>
      <translation>{text} es demasiado grande; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/printing/pagination.py" />
      <source>{title} (continued)</source>
      <translation>{title} (continuación)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{title}. Next item (I)</source>
      <translation>{title}. Otro (I)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/remedies/sheets.py" />
      <source>{transfer}, from {source} to {target}. {load}</source>
      <translation>{transfer}, desde {source} hasta {target}. {load}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/batch.py" />
      <source>{trucks}, and {count} to unload</source>
      <translation>{trucks}, y {count} por descargar</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/overview/charts.py" />
      <source>{trucks}, capacity {capacity}</source>
      <translation>{trucks}, capacidad {capacity}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/shortage_sheet.py" />
      <source>{units} at {name}</source>
      <translation>{units} en {name}</translation>
    </message>
    <message>
      <location filename="../../solver/exporting/lists/entries.py" />
      <source>{units} of item {item}</source>
      <translation>{units} del artículo {item}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/alternative_sheet.py" />
      <source>{warehouse} (now)</source>
      <translation>{warehouse} (actual)</translation>
    </message>
    <message>
      <location filename="../../solver/review/capacity.py" />
      <source>{warehouse} has more trucks on {day} than it can load.</source>
      <translation>{warehouse} tiene el {day} más camiones de los que puede cargar.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/orders.py" />
      <source>{warehouse} is already an option of this order.</source>
      <translation>{warehouse} ya es una opción de este pedido.</translation>
    </message>
    <message>
      <location filename="../../solver/review/capacity.py" />
      <source>{warehouse} is full on {day}.</source>
      <translation>{warehouse} está completo el {day}.</translation>
    </message>
    <message>
      <location filename="../../solver/edits/plan.py" />
      <source>{warehouse} is not an option of order {order}.</source>
      <translation>{warehouse} no es una opción del pedido {order}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/captions.py" />
      <source>{warehouse} is ruled out. {reason}.</source>
      <translation>{warehouse} queda descartado. {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is the cheapest trip, and {other} would cost the same.</source>
      <translation>{warehouse} tiene el viaje más barato, y {other} costaría lo mismo.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is the cheapest trip. The next best, {other}, would cost {cost} more.</source>
      <translation>{warehouse} tiene el viaje más barato. La siguiente opción, {other}, costaría {cost} más.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is the cheapest trip. With less weight on transport, {other} would be better: it saves {saving} in all.</source>
      <translation>{warehouse} tiene el viaje más barato. Con menos peso del transporte sería mejor {other}: ahorra {saving} en total.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is the only place where it can load.</source>
      <translation>{warehouse} es el único sitio donde puede cargar.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but is full on {day}.</source>
      <translation>{warehouse} cuesta {saving} menos, pero está completo el {day}.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but would be {count} more unit short of {item} from {day} ({cost}).</source>
      <translation>{warehouse} cuesta {saving} menos, pero {item} tendría {count} unidad más de faltante desde el {day} ({cost}).</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but would be {count} more units short of {item} from {day} ({cost}).</source>
      <translation>{warehouse} cuesta {saving} menos, pero {item} tendría {count} unidades más de faltante desde el {day} ({cost}).</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but would be {count} unit short of {item} from {day} ({cost}).</source>
      <translation>{warehouse} cuesta {saving} menos, pero {item} tendría un faltante de {count} unidad desde el {day} ({cost}).</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but would be {count} units short of {item} from {day} ({cost}).</source>
      <translation>{warehouse} cuesta {saving} menos, pero {item} tendría un faltante de {count} unidades desde el {day} ({cost}).</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but would draw on its reserve.</source>
      <translation>{warehouse} cuesta {saving} menos, pero gastaría parte de su reserva.</translation>
    </message>
    <message>
      <location filename="../../solver/review/explanation.py" />
      <source>{warehouse} is {saving} cheaper, but your settings give transport no weight.</source>
      <translation>{warehouse} cuesta {saving} menos, pero sus ajustes no dan peso al transporte.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{warehouse}, {day}: {before} now, {after} after</source>
      <translation>{warehouse}, {day}: {before} ahora, {after} después</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{warehouse}: lowest {level}</source>
      <translation>{warehouse}: baja a {level}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/review/stock_chart.py" />
      <source>{warehouse}: minimum {level}</source>
      <translation>{warehouse}: mínimo {level}</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>{weekday} {day} ({count} order)</source>
      <translation>{weekday} {day} ({count} pedido)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/replan/terms.py" />
      <source>{weekday} {day} ({count} orders)</source>
      <translation>{weekday} {day} ({count} pedidos)</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>{week} comparison</source>
      <translation>{week} comparación</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{week} loading lists</source>
      <translation>{week} listas de carga</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{week} plan</source>
      <translation>{week} plan</translation>
    </message>
    <message>
      <location filename="../../planner_gui/session/exporting.py" />
      <source>{week} stock after the plan</source>
      <translation>{week} stock tras el plan</translation>
    </message>
    <message>
      <location filename="../../solver/importing/tables/stock_tables.py" />
      <source>“{column}” is taken as the cost of one unit.</source>
      <translation>«{column}» se toma como el coste de una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/money.py" />
      <source>“{header}” is not read, so amounts in {currencies} are added up as they stand. Convert them to one currency.</source>
      <translation>«{header}» no se lee, así que los importes en {currencies} se suman tal cual. Conviértalos a una sola moneda.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/status.py" />
      <source>“{header}” is not read, so the rows that say {words} count like the others. Delete those that should not.</source>
      <translation>«{header}» no se lee, así que las filas que dicen {words} cuentan como las demás. Elimine las que no deban contar.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/units.py" />
      <source>“{header}” is not read. Check that the orders, the stock and the prices count these in one unit: {items}.</source>
      <translation>«{header}» no se lee. Compruebe que los pedidos, el stock y los precios usan la misma unidad para: {items}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/meanings/money.py" />
      <source>“{header}” is not read. “{used}” is taken as the whole cost of one truck's trip.</source>
      <translation>«{header}» no se lee. «{used}» se toma como el coste total del viaje de un camión.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/studies/stress_page.py" />
      <source>“{name}” is kept. To plan this way, choose that reserve beside Solve.</source>
      <translation>Se ha guardado «{name}». Para planificar así, elija esa reserva junto a Planificar.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/compare/actions.py" />
      <source>“{name}” is now the current plan.</source>
      <translation>«{name}» es ahora el plan actual.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” and “{baseline}” cannot be compared fairly yet.</source>
      <translation>«{plan}» y «{baseline}» aún no se pueden comparar en igualdad.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” costs the same as “{baseline}”.</source>
      <translation>«{plan}» cuesta lo mismo que «{baseline}».</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” costs {amount} less than “{baseline}”.</source>
      <translation>«{plan}» cuesta {amount} menos que «{baseline}».</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” costs {amount} more than “{baseline}”.</source>
      <translation>«{plan}» cuesta {amount} más que «{baseline}».</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” leaves {count} order with no warehouse, so it looks cheaper than it is.</source>
      <translation>«{plan}» deja {count} pedido sin almacén, por lo que parece más barato de lo que es.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” leaves {count} orders with no warehouse, so it looks cheaper than it is.</source>
      <translation>«{plan}» deja {count} pedidos sin almacén, por lo que parece más barato de lo que es.</translation>
    </message>
    <message>
      <location filename="../../solver/compare/wording.py" />
      <source>“{plan}” loads every order at the same warehouse as “{baseline}”.</source>
      <translation>«{plan}» carga todos los pedidos en el mismo almacén que «{baseline}».</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” could have decimals or a thousands separator. Say which is the decimal mark, in the import preview or with --decimal point or --decimal comma.</source>
      <translation>«{text}» puede llevar decimales o un separador de miles. Indique el separador decimal en la vista previa de la importación, o con --decimal point o --decimal comma.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>“{text}” could have the day or the month first. Say which, in the import preview or with --date-order day-first or --date-order month-first.</source>
      <translation>«{text}» puede llevar primero el día o el mes. Indíquelo en la vista previa de la importación, o con --date-order day-first o --date-order month-first.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” has another decimal mark than the rest of its column.</source>
      <translation>«{text}» tiene otro separador decimal que el resto de su columna.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>“{text}” has day and month in another order than its column.</source>
      <translation>«{text}» lleva el día y el mes en otro orden que su columna.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/typed.py" />
      <source>“{text}” has decimals, and this must be a whole number, like {example}.</source>
      <translation>«{text}» tiene decimales y debe ser un número entero, como {example}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>“{text}” has no year. Write dates like 2026-03-16.</source>
      <translation>«{text}» no tiene año. Escriba las fechas así: 2026-03-16.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” is in another currency than the cells above it.</source>
      <translation>«{text}» está en otra moneda que las celdas de encima.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>“{text}” is not a date from the years {first} to {last}, which are the limits.</source>
      <translation>«{text}» no es una fecha de los años {first} a {last}, que son los límites.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/date_columns.py" />
      <source>“{text}” is not a date. Write dates like 2026-03-16.</source>
      <translation>«{text}» no es una fecha. Escriba las fechas así: 2026-03-16.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/typed.py" />
      <source>“{text}” is not a date. Write it like {example}.</source>
      <translation>«{text}» no es una fecha. Escríbala así: {example}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” is not a number.</source>
      <translation>«{text}» no es un número.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/typed.py" />
      <source>“{text}” is not a number. Write it like {example}.</source>
      <translation>«{text}» no es un número. Escríbalo así: {example}.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” is read as {value}, going by the decimal mark of the week's other numbers.</source>
      <translation>«{text}» se lee como {value}, según el separador decimal de los demás números de la semana.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” is read as {value}, since only whole numbers belong here.</source>
      <translation>«{text}» se lee como {value}, ya que aquí solo van números enteros.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/numerals.py" />
      <source>“{text}” is read as {value}. If this column has three decimals instead, say so with --decimal {mark}, or save it without them.</source>
      <translation>«{text}» se lee como {value}. Si lo que tiene esta columna son tres decimales, indíquelo con --decimal {mark} o guárdela sin ellos.</translation>
    </message>
    <message>
      <location filename="../../solver/importing/values/typed.py" />
      <source>“{text}” is too large.</source>
      <translation>«{text}» es demasiado grande.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/problems/pane.py" />
      <source>… and {count} more</source>
      <translation>… y {count} más</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/stock/sheet.py" />
      <source>▽ marks a level below the minimum, and ▼ one below zero.</source>
      <translation>▽ marca un nivel por debajo del mínimo, y ▼ uno por debajo de cero.</translation>
    </message>
    <message>
      <location filename="../../planner_gui/panes/orders/details.py" />
      <source>✓ In the plan</source>
      <translation>✓ En el plan</translation>
    </message>
  </context>
</TS>
