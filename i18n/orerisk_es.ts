<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>OreRisk</name>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Ready-made models</source>
   <translation>Modelos listos para usar</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Data</source>
   <translation>Datos</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Variography and estimation</source>
   <translation>Variografía y estimación</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Resource classification</source>
   <translation>Clasificación de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Drill planning</source>
   <translation>Planificación de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Belt sampling</source>
   <translation>Muestreo en correa</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Report: {tool}</source>
   <translation>Informe: {tool}</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>{name} ({label}) is missing, out of range or could not be opened: {value}</source>
   <translation>{name} ({label}) falta, está fuera de rango o no se pudo abrir: {value}</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Cancelled. No file was changed.</source>
   <translation>Cancelado. No se modificó ningún archivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>There is not enough memory. Work on a part of the data at a time.</source>
   <translation>No hay memoria suficiente. Trabaje con una parte de los datos a la vez.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>The column “{name}” looks like a coordinate or a row number. Check that it is the one you meant.</source>
   <translation>La columna “{name}” parece una coordenada o un número de fila. Compruebe que sea la columna deseada.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Choose another column</source>
   <translation>Elija otra columna</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Belt study</source>
   <translation>Estudio de correa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>How wrong can a shift's grade be, could that breach the contract, and how often should I cut?</source>
   <translation>¿Cuánto puede errar la ley de un turno, podría eso incumplir el contrato y cada cuánto debo cortar?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Runs the variogram, the sampling error and a control chart from one table of times and grades. Give a flow or tonnes to sample by tonnes. Errors are in each grade's own unit. For several grades, list their targets and limits in the same order: 0.5; ; 0.1.</source>
   <translation>Calcula el variograma, el error de muestreo y una carta de control a partir de una tabla de horas y leyes. Indique el flujo o las toneladas para muestrear por masa. Los errores están en la unidad de cada ley. Para varias leyes, liste sus metas y límites en el mismo orden: 0,5; ; 0,1.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Open the report. It starts with the interval to use and, if the series is long enough, checks its own predictions against it. In the tables, lot_var and lot_error are exact, while variance and half_width are the published W / Q.</source>
   <translation>Abra el informe. Empieza con el intervalo a usar y, si la serie es bastante larga, contrasta con ella sus propias predicciones. En las tablas, lot_var y lot_error son exactos, mientras que variance y half_width son el W / Q publicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Save the study file, and run it again with new increments to see whether the process or the nugget has moved.</source>
   <translation>Guarde el archivo del estudio y ejecútelo de nuevo con nuevos incrementos para ver si cambió el proceso o el efecto pepita.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments</source>
   <translation>Incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Grades</source>
   <translation>Leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>…or a saved study</source>
   <translation>…o un estudio guardado</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Wanted precision (± grade)</source>
   <translation>Precisión deseada (± ley)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Upper contract limit</source>
   <translation>Límite superior del contrato</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Lower contract limit</source>
   <translation>Límite inferior del contrato</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments of an earlier campaign</source>
   <translation>Incrementos de una campaña anterior</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>With the same columns. It sets the control chart's limits, and a nugget to compare.</source>
   <translation>Con las mismas columnas. Fija los límites de la carta de control y un efecto pepita para comparar.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Mass-weighted if masses vary, or else absolute</source>
   <translation>Ponderado por masa si las masas varían; si no, absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Lot or campaign</source>
   <translation>Lote o campaña</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments are paired only within a lot, and each lot is also studied alone.</source>
   <translation>Los incrementos solo forman pares dentro de un lote, y cada lote se estudia también por separado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Form of the variogram</source>
   <translation>Forma del variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Columns of duplicates, for the nuggets</source>
   <translation>Columnas de duplicados, para los efectos pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Error by interval</source>
   <translation>Error por intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Summary by grade and lot</source>
   <translation>Resumen por ley y lote</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Control chart, by increment</source>
   <translation>Carta de control, por incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Study file</source>
   <translation>Archivo del estudio</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Grade that sets the interval</source>
   <translation>Ley que fija el intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>A belt study needs increments and their grades, or a saved study.</source>
   <translation>Un estudio de correa necesita incrementos y sus leyes, o un estudio guardado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Choose the table of increments</source>
   <translation>Elija la tabla de incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Choose the grades</source>
   <translation>Elija las leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Open a saved study</source>
   <translation>Abra un estudio guardado</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>{name} needs an entry for each of the {count} grades, separated by semicolons. An entry may be blank.</source>
   <translation>{name} necesita una entrada para cada una de las {count} leyes, separadas por punto y coma. Una entrada puede quedar en blanco.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>The earlier campaign</source>
   <translation>La campaña anterior</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrate heterogeneity</source>
   <translation>Calibrar la heterogeneidad</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>How heterogeneous is this ore, as measured and not as assumed?</source>
   <translation>¿Cuán heterogéneo es este mineral, medido y no supuesto?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a heterogeneity test, give a row for each sample, with its top size in mm, its mass in grams and its grade in any unit. For single fragments, give the volume in cm³ in place of the size.</source>
   <translation>Para una prueba de heterogeneidad, dé una fila por muestra, con su tamaño máximo en mm, su masa en gramos y su ley en cualquier unidad. Para fragmentos individuales, dé el volumen en cm³ en lugar del tamaño.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Give K and ALPHA to Fundamental error. From fragments, alpha is 0 and K holds at their size alone.</source>
   <translation>Pase K y ALPHA a Error fundamental. Con fragmentos, alfa es 0 y K solo vale para su tamaño.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Samples or fragments</source>
   <translation>Muestras o fragmentos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Grade</source>
   <translation>Ley</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Mass (g)</source>
   <translation>Masa (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Top size, passing 95% (mm)</source>
   <translation>Tamaño máximo, 95% pasante (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>…or volume of each fragment (cm³)</source>
   <translation>…o volumen de cada fragmento (cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Relative variance, if each row is a whole size</source>
   <translation>Varianza relativa, si cada fila es un tamaño completo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Relative variance of laboratory duplicates</source>
   <translation>Varianza relativa de los duplicados de laboratorio</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Heterogeneity</source>
   <translation>Heterogeneidad</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrated K (grams and centimetres)</source>
   <translation>K calibrado (gramos y centímetros)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrated alpha</source>
   <translation>Alfa calibrado</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The rows need either a top size or a volume, and not both.</source>
   <translation>Las filas necesitan un tamaño máximo o un volumen, pero no ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a heterogeneity test, choose only the top sizes</source>
   <translation>Para una prueba de heterogeneidad, elija solo los tamaños máximos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For single fragments, choose only the volumes</source>
   <translation>Para fragmentos individuales, elija solo los volúmenes</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The rows need either a grade or a variance, and not both.</source>
   <translation>Las filas necesitan una ley o una varianza, pero no ambas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a row for each sample, choose only the grades</source>
   <translation>Con una fila por muestra, elija solo las leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a row for each size, choose only the variances</source>
   <translation>Con una fila por tamaño, elija solo las varianzas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{name} is needed for this. Fill it in.</source>
   <translation>Para esto se necesita {name}. Complételo.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>incomplete</source>
   <translation>incompletas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{table} has too few complete rows. Check the fields.</source>
   <translation>{table} tiene muy pocas filas completas. Revise los campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>At {size:g} mm the variance is no more than the laboratory's, so that size was left out.</source>
   <translation>A {size:g} mm la varianza no supera la del laboratorio, por lo que ese tamaño se excluyó.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{count} samples are few for a variance. Take 30 or more.</source>
   <translation>{count} muestras son pocas para una varianza. Tome 30 o más.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Alpha is usually between 1 and 3. Check the sizes and the masses.</source>
   <translation>Alfa suele estar entre 1 y 3. Revise los tamaños y las masas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The fragments would have a density of {density:.3g}. Give masses in grams and volumes in cm³.</source>
   <translation>Los fragmentos tendrían una densidad de {density:.3g}. Dé las masas en gramos y los volúmenes en cm³.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Chronovariogram</source>
   <translation>Cronovariograma</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>How fast does the grade on the belt change?</source>
   <translation>¿Con qué rapidez cambia la ley en la correa?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Pairs increments by the minutes between them or, given a flow or tonnes, by the tonnes. gamma is in the grade's unit squared or, in the relative and mass-weighted forms, over the squared mean. MODEL is always in the grade's unit squared, with ranges in minutes at the mean flow.</source>
   <translation>Forma pares de incrementos según los minutos entre ellos o, dado el flujo o las toneladas, según las toneladas. gamma está en la unidad de la ley al cuadrado o, en las formas relativa y ponderada por masa, dividido por la media al cuadrado. MODEL está siempre en la unidad de la ley al cuadrado, con alcances en minutos al flujo medio.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The nugget, at lag 0, is the error of one increment. A slow rise means that the grade drifts, and waves mean a cycle. Next, run Sampling error on the table.</source>
   <translation>El efecto pepita, en el paso 0, es el error de un incremento. Un ascenso lento indica deriva de la ley, y las ondas indican un ciclo. A continuación, ejecute Error de muestreo sobre la tabla.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Grade of duplicates, for the nugget</source>
   <translation>Ley de los duplicados, para el efecto pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Otherwise, the nugget comes from</source>
   <translation>Si no, el efecto pepita proviene de</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The first lags</source>
   <translation>Los primeros pasos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Increments with the same time</source>
   <translation>Incrementos con la misma hora</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Nugget, if known</source>
   <translation>Efecto pepita, si se conoce</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Mean grade</source>
   <translation>Ley media</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Nugget</source>
   <translation>Efecto pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The table is relative. The model was multiplied by the squared mean, to be in grade units.</source>
   <translation>La tabla es relativa. El modelo se multiplicó por el cuadrado de la media, para quedar en unidades de ley.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Duplicate precision</source>
   <translation>Precisión de duplicados</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>How well do duplicates agree, and does one sampling method read higher than another?</source>
   <translation>¿Cuánto concuerdan los duplicados, y da un método de muestreo resultados más altos que otro?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>CV is the precision of one result, as a percentage of its grade, and the relative variance is its square as a fraction. The bias is duplicate minus original, as a percentage of their mean.</source>
   <translation>CV es la precisión de un resultado, en porcentaje de su ley, y la varianza relativa es su cuadrado, como fracción. El sesgo es el duplicado menos el original, en porcentaje de su media.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>A p-value cannot show that a bias is small. Give the bias that you can tolerate, and the sampler is judged acceptable, biased or undecided.</source>
   <translation>Un valor p no demuestra que un sesgo sea pequeño. Indique el sesgo tolerable, y el muestreador se juzga aceptable, sesgado o indeciso.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>With a second split and a repeated assay for each lot, the error is split into sampling, preparation and assay. Give the summary to Belt study, for its error budget.</source>
   <translation>Con una segunda porción y un análisis repetido por lote, el error se divide en muestreo, preparación y análisis. Pase el resumen al Estudio de correa, para su balance de errores.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs</source>
   <translation>Pares</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Original, or routine method</source>
   <translation>Original, o método de rutina</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Duplicate, or test method</source>
   <translation>Duplicado, o método a prueba</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Tolerable bias (± grade)</source>
   <translation>Sesgo tolerable (± ley)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>…or as ± % of the grade</source>
   <translation>…o en ± % de la ley</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Confidence (%)</source>
   <translation>Confianza (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs and their differences</source>
   <translation>Pares y sus diferencias</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Summary, for an error budget</source>
   <translation>Resumen, para un balance de errores</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance</source>
   <translation>Varianza relativa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Bias (%)</source>
   <translation>Sesgo (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>p-value of the bias</source>
   <translation>Valor p del sesgo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Verdict on the bias</source>
   <translation>Veredicto sobre el sesgo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs still needed for a verdict</source>
   <translation>Pares que faltan para un veredicto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance of a lot's sampling</source>
   <translation>Varianza relativa del muestreo de un lote</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance of sample preparation</source>
   <translation>Varianza relativa de la preparación de la muestra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Extension variance</source>
   <translation>Varianza de extensión</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>How far can one increment be from the ore it stands for, and could that breach the contract?</source>
   <translation>¿Cuánto puede alejarse un incremento del mineral que representa, y podría eso incumplir el contrato?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Intervals and the model's ranges are in minutes. Variances are in the model's unit; duplicates are given as relative variances, as Duplicate precision reports them.</source>
   <translation>Los intervalos y los alcances del modelo van en minutos. Las varianzas van en la unidad del modelo; los duplicados se dan como varianzas relativas, tal como las informa Precisión de duplicados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>lower, upper and p_breach are for one increment. Give the length of a lot to get the lot_ columns, for its composite. p_breach is the chance, from 0 to 1, that sampling error alone puts ore of the mean grade outside the limits.</source>
   <translation>lower, upper y p_breach valen para un incremento. Indique la duración de un lote para obtener las columnas lot_, de su compósito. p_breach es la probabilidad, de 0 a 1, de que solo el error de muestreo deje fuera de los límites un mineral de ley media.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Intervals in minutes, as in 15; 30; 60</source>
   <translation>Intervalos en minutos, como 15; 30; 60</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Length of a lot (minutes)</source>
   <translation>Duración de un lote (minutos)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Formula</source>
   <translation>Fórmula</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Centred increment</source>
   <translation>Incremento centrado</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Tomazi's (understates the error)</source>
   <translation>De Tomazi (subestima el error)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The model is relative (over the squared mean)</source>
   <translation>El modelo es relativo (dividido por el cuadrado de la media)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Relative variance of field duplicates</source>
   <translation>Varianza relativa de los duplicados de terreno</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates' variance is already in the nugget</source>
   <translation>La varianza de los duplicados ya está en el efecto pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>{name} must be above zero.</source>
   <translation>{name} debe ser mayor que cero.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Tomazi's formula understates the error, often several times over. Use it only to reproduce published work.</source>
   <translation>La fórmula de Tomazi subestima el error, a menudo en varias veces. Úsela solo para reproducir trabajos publicados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>A lower limit falls below zero. The error is too large to be normal, so treat the limits as rough.</source>
   <translation>Un límite inferior queda bajo cero. El error es demasiado grande para ser normal; tome los límites como aproximados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates were added to the model. If its nugget came from assayed increments, it holds them already.</source>
   <translation>Los duplicados se sumaron al modelo. Si su efecto pepita proviene de incrementos analizados, ya los contiene.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Count them as a part of the nugget</source>
   <translation>Cuéntelos como parte del efecto pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates' variance is larger than the nugget, which should contain it. Check both.</source>
   <translation>La varianza de los duplicados es mayor que el efecto pepita, que debería contenerla. Revise ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>An interval is longer than the lot, so its lot_ columns are empty.</source>
   <translation>Un intervalo es más largo que el lote, por lo que sus columnas lot_ están vacías.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>An interval resonates with the model's cycle. More increments will not average it out.</source>
   <translation>Un intervalo entra en resonancia con el ciclo del modelo. Más incrementos no lo compensan.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Fundamental error</source>
   <translation>Error fundamental</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>How heavy, or how finely crushed, must a sample be?</source>
   <translation>¿Qué masa debe tener una muestra, o a qué tamaño debe triturarse?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Gy's formula, from the mineralogy or from a calibrated K and alpha. Sizes are in mm and masses in kg. The grade is a fraction: 2% is 0.02, and 1 g/t is 0.000001. A protocol lists each stage's top size and the mass that it keeps.</source>
   <translation>La fórmula de Gy, a partir de la mineralogía o de K y alfa calibrados. Los tamaños van en mm y las masas en kg. La ley es una fracción: 2% es 0.02, y 1 g/t es 0.000001. Un protocolo indica el tamaño máximo de cada etapa y la masa que conserva.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The error is one standard deviation, relative to the grade. It is a lower bound, which leaves out segregation. Give VARIANCE to Extension variance as that of sample preparation.</source>
   <translation>El error es una desviación estándar, relativa a la ley. Es una cota inferior, que no incluye la segregación. Pase VARIANCE a Varianza de extensión como la de preparación de la muestra.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Solve for</source>
   <translation>Calcular</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Error</source>
   <translation>Error</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Sample mass</source>
   <translation>Masa de la muestra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Top size</source>
   <translation>Tamaño máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Sample mass (kg)</source>
   <translation>Masa de la muestra (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Acceptable error (%)</source>
   <translation>Error aceptable (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>…or a protocol in mm/kg, as in 50/200; 10/12; 2/0.5; 0.1/0.03</source>
   <translation>…o un protocolo en mm/kg, como 50/200; 10/12; 2/0.5; 0.1/0.03</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Grade, as a fraction</source>
   <translation>Ley, como fracción</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Fraction of metal in the mineral</source>
   <translation>Fracción de metal en el mineral de interés</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Density of the mineral (g/cm³)</source>
   <translation>Densidad del mineral de interés (g/cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Liberation size (mm)</source>
   <translation>Tamaño de liberación (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Mass of the lot (kg)</source>
   <translation>Masa del lote (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Left empty, the lot is far heavier than the sample.</source>
   <translation>Si se deja vacío, el lote es mucho más pesado que la muestra.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Density of the gangue (g/cm³)</source>
   <translation>Densidad de la ganga (g/cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Shape factor f</source>
   <translation>Factor de forma f</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Size distribution factor g</source>
   <translation>Factor granulométrico g</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Cutter opening (mm)</source>
   <translation>Abertura del cortador (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Cutter speed (mm/s)</source>
   <translation>Velocidad del cortador (mm/s)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Riffle slot (mm)</source>
   <translation>Ranura del cuarteador de rifles (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Error by stage</source>
   <translation>Error por etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>{name}: {value:g} breaks the limit of {limit:g}, so the sample will be biased.</source>
   <translation>{name}: {value:g} incumple el límite de {limit:g}, y la muestra tendrá sesgo.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>An error above 32% is not normal: most samples will read low, and a few far too high.</source>
   <translation>Un error mayor que 32% no es normal: la mayoría de las muestras dará una ley baja, y unas pocas, demasiado alta.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The ore is described either by K with alpha, or by its grade and mineralogy.</source>
   <translation>El mineral se describe por K con alfa, o bien por su ley y su mineralogía.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>For a calibrated ore, give alpha beside K, and no grade</source>
   <translation>Para un mineral calibrado, indique alfa junto con K, sin la ley</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>For the mineralogy, give the grade, and neither K nor alpha</source>
   <translation>Para la mineralogía, indique la ley, sin K ni alfa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>{name} is a fraction, and {value:g} looks like a percentage. For {value:g}%, type {fraction:g}.</source>
   <translation>{name} es una fracción, y {value:g} parece un porcentaje. Para {value:g}%, escriba {fraction:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The grade must be below that of the pure mineral. Both are fractions: 2% is 0.02.</source>
   <translation>La ley debe ser menor que la del mineral puro. Ambas son fracciones: 2% es 0.02.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Correct the grade</source>
   <translation>Corrija la ley</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Correct the fraction of metal in the mineral</source>
   <translation>Corrija la fracción de metal en el mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The grade was read as {grade:g}%, so the mineral is {mineral:.4g}% of the rock.</source>
   <translation>La ley se leyó como {grade:g}%, de modo que el mineral de interés es el {mineral:.4g}% de la roca.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>A protocol gives its own sizes and masses, so only its error can be found.</source>
   <translation>Un protocolo trae sus propios tamaños y masas, por lo que solo se puede calcular su error.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Solve for the error</source>
   <translation>Calcule el error</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Leave the top size empty</source>
   <translation>Deje vacío el tamaño máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Leave the sample mass empty</source>
   <translation>Deje vacía la masa de la muestra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>PROTOCOL: “{text}” must be a top size in mm and a mass in kg, as in 10/12.</source>
   <translation>PROTOCOL: “{text}” debe ser un tamaño máximo en mm y una masa en kg, como 10/12.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Sampling error</source>
   <translation>Error de muestreo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>How wrong can a lot's grade be at each sampling interval, and which should I use?</source>
   <translation>¿Cuánto puede errar la ley de un lote con cada intervalo de muestreo, y cuál debo usar?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Takes the table from Chronovariogram, or any with gamma and minutes or tonnes. lot_var is the exact variance of the lot's composite, in the variogram's unit, and lot_error its error in the grade's unit, at about 95%. The interval is recommended from them. If the table counts its pairs, lot_var_lo and lot_var_hi give the range in which lot_var may lie.</source>
   <translation>Usa la tabla del Cronovariograma, o cualquiera con gamma y minutes o tonnes. lot_var es la varianza exacta del compósito del lote, en la unidad del variograma, y lot_error es su error en la unidad de la ley, a cerca del 95%. El intervalo se recomienda a partir de ellos. Si la tabla cuenta sus pares, lot_var_lo y lot_var_hi dan el rango en que puede estar lot_var.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The w columns are Gy's error generators. variance is the published approximation, W over the number of increments, and half_width, lower and upper follow from it. Avoid intervals marked resonant: they meet a cycle at one phase.</source>
   <translation>Las columnas w son los generadores de error de Gy. variance es la aproximación publicada, W sobre el número de incrementos, y half_width, lower y upper se derivan de ella. Evite los intervalos marcados como resonantes: encuentran un ciclo siempre en la misma fase.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>As its form column says, or else absolute</source>
   <translation>Como dice su columna form; si no, absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The variogram is</source>
   <translation>El variograma es</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>no value in “{name}”</source>
   <translation>sin valor en “{name}”</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>{table} must hold one variogram: a row for each multiple of one interval, with no negative gamma.</source>
   <translation>{table} debe contener un solo variograma: una fila por cada múltiplo de un intervalo, sin gamma negativo.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The table has no lag 0, so the nugget was extrapolated: {nugget:.4g}.</source>
   <translation>La tabla no tiene el paso 0, por lo que el efecto pepita se extrapoló: {nugget:.4g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The table does not count its pairs, so it is taken as exact, and the error has no range.</source>
   <translation>La tabla no cuenta sus pares, así que se toma como exacta, y el error no tiene rango.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>{table}: the form column holds “{words}”. It must say either absolute or relative.</source>
   <translation>{table}: la columna de la forma contiene “{words}”. Debe decir absoluta o relativa.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Take the variogram as absolute</source>
   <translation>Tome el variograma como absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Take the variogram as relative</source>
   <translation>Tome el variograma como relativo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The variogram was taken as absolute, in the grade's unit squared.</source>
   <translation>El variograma se tomó como absoluto, en la unidad de la ley al cuadrado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>If it is relative, say so</source>
   <translation>Si es relativo, indíquelo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Given here, and used instead of the saved study's: {names}.</source>
   <translation>Indicados aquí, y usados en lugar de los del estudio guardado: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Taken from {file}: {names}.</source>
   <translation>Tomados de {file}: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>A study is saved with its files, but “{name}” is temporary, filtered or being edited.</source>
   <translation>Un estudio se guarda con sus archivos, pero “{name}” es temporal, está filtrado o en edición.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Export it to a file, and choose that</source>
   <translation>Expórtelo a un archivo y elija ese archivo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Leave the study file empty</source>
   <translation>Deje vacío el campo del archivo del estudio</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>The study's file {name} is not in {folder}.</source>
   <translation>El archivo {name} del estudio no está en {folder}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Put it back, or choose it where it is now</source>
   <translation>Repóngalo, o elíjalo donde está ahora</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Stockpile blending</source>
   <translation>Homogeneización en pila</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>How much does a blending pile even out the grade, and how many layers does it need?</source>
   <translation>¿Cuánto uniforma la ley una pila de homogeneización, y cuántas capas necesita?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Takes the incoming belt's model, with ranges in minutes, and the pile's size in minutes of feed or in tonnes. For a lot blended from mining panels, give their table under the advanced parameters.</source>
   <translation>Usa el modelo de la correa de alimentación, con alcances en minutos, y el tamaño de la pila en minutos de alimentación o en toneladas. Para un lote mezclado de paneles de explotación, indique su tabla en los parámetros avanzados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Results are standard deviations in the grade's unit. Layers reduce the variation within a pile; only a larger pile reduces that between piles.</source>
   <translation>Los resultados son desviaciones estándar en la unidad de la ley. Las capas reducen la variación dentro de la pila; solo una pila mayor reduce la variación entre pilas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Minutes to build a pile</source>
   <translation>Minutos para formar una pila</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>…or tonnes in a pile</source>
   <translation>…o toneladas de una pila</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>…at this feed rate (t/h)</source>
   <translation>…con esta tasa de alimentación (t/h)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Layers</source>
   <translation>Capas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Wanted standard deviation within a pile</source>
   <translation>Desviación estándar deseada dentro de la pila</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>The stacker lays ore</source>
   <translation>El apilador deposita mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>In both directions</source>
   <translation>En ambos sentidos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>In one direction</source>
   <translation>En un solo sentido</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Piles in a campaign</source>
   <translation>Pilas en una campaña</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Panels of a blend</source>
   <translation>Paneles de una mezcla</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Share or tonnes from each panel</source>
   <translation>Proporción o toneladas de cada panel</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Kriging variance</source>
   <translation>Varianza de kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variogram model of the grade</source>
   <translation>Modelo de variograma de la ley</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Size of a panel, as in 50x50x10</source>
   <translation>Tamaño de un panel, como 50x50x10</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Size of what is taken from each, as in 10x10x10</source>
   <translation>Tamaño de lo que se toma de cada uno, como 10x10x10</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variability by layers</source>
   <translation>Variabilidad por número de capas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance within a pile</source>
   <translation>Varianza dentro de la pila</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance between piles</source>
   <translation>Varianza entre pilas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Layers needed</source>
   <translation>Capas necesarias</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance of the blend</source>
   <translation>Varianza de la mezcla</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>There is neither a pile nor a blend to study.</source>
   <translation>No hay pila ni mezcla que estudiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>For a pile, give the belt's variogram model</source>
   <translation>Para una pila, indique el modelo de variograma de la correa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>For a blend, choose its panels</source>
   <translation>Para una mezcla, elija sus paneles</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>A pile needs a size, either in minutes or in tonnes, and not both.</source>
   <translation>Una pila necesita un tamaño, en minutos o en toneladas, pero no en ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Give only the minutes to build it</source>
   <translation>Indique solo los minutos para formarla</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Give only its tonnes, with the feed rate</source>
   <translation>Indique solo sus toneladas, con la tasa de alimentación</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Every panel needs a share and a kriging variance, and none can be negative.</source>
   <translation>Todo panel necesita una proporción y una varianza de kriging, y ninguna puede ser negativa.</translation>
  </message>
  <message>
   <location filename="../algorithms/delivery.py" />
   <source>{name} would overwrite {file}, which this run also uses. Choose another file.</source>
   <translation>{name} sobrescribiría {file}, que esta ejecución también usa. Elija otro archivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite drillholes</source>
   <translation>Compositar sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Turns collar, survey, assay and lithology sheets into 3D samples of even length.</source>
   <translation>Convierte planillas de collares, desviaciones, ensayos y litología en muestras 3D de largo uniforme.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Holes are desurveyed by minimum curvature. Grades are weighted by length, and rock codes go by majority. Depths and the composite length are in the same unit as the collars. Unsampled ground is missing unless you say that it is barren.</source>
   <translation>La trayectoria de los sondajes se calcula por curvatura mínima. Las leyes se ponderan por largo, y los códigos de roca van por mayoría. Las profundidades y el largo del compósito van en la misma unidad que los collares. El tramo sin muestrear queda ausente, salvo que usted indique que es estéril.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Read the Problems table before going on: it lists every finding by hole and row, and what was done about it. The log states which way was taken as down.</source>
   <translation>Lea la tabla Problemas antes de seguir: indica cada hallazgo por sondaje y fila, y qué se hizo. El registro dice qué sentido se tomó como hacia abajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite length or bench height</source>
   <translation>Largo del compósito o altura de banco</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Left empty, it is a round length that holds two assays or more.</source>
   <translation>Si se deja vacío, es una longitud redonda que contiene dos ensayos o más.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite by</source>
   <translation>Compositar por</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Fixed length</source>
   <translation>Largo fijo</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Bench</source>
   <translation>Banco</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Start a new composite at each rock contact</source>
   <translation>Iniciar un compósito nuevo en cada contacto litológico</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Unsampled ground is</source>
   <translation>El tramo sin muestrear es</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Missing</source>
   <translation>Ausente</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Barren (grade 0)</source>
   <translation>Estéril (ley 0)</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Least share of a composite that is sampled (%)</source>
   <translation>Parte mínima muestreada de un compósito (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Elevation of any bench floor</source>
   <translation>Cota del piso de cualquier banco</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composites</source>
   <translation>Compósitos</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Hole traces</source>
   <translation>Trazas de los sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Problems</source>
   <translation>Problemas</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Sample statistics</source>
   <translation>Estadísticas de las muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>What do the grades look like, domain by domain, once clustering is allowed for?</source>
   <translation>¿Cómo son las leyes, dominio por dominio, descontado el agrupamiento de las muestras?</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Gives summaries, histograms, probability and Q-Q plots and, for several fields, scatter plots and correlations, in each field's own unit.</source>
   <translation>Entrega resúmenes, histogramas, gráficos de probabilidad y Q-Q y, para varios campos, diagramas de dispersión y correlaciones, en la unidad de cada campo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Drilling favours rich ground, so the plain mean is often too high. decl_mean gives each occupied cell the same weight; the report shows how it depends on the cell size.</source>
   <translation>Los sondajes favorecen las zonas ricas, y la media simple suele ser demasiado alta. decl_mean da el mismo peso a cada celda ocupada; el informe muestra cómo depende del tamaño de celda.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>The report also shows what each top cut would cost and, with domains, whether the grade steps or fades across their contacts.</source>
   <translation>El informe también muestra el costo de cada tope y, con dominios, si la ley salta o cambia poco a poco en los contactos.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Samples</source>
   <translation>Muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Domain</source>
   <translation>Dominio</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Declustering cell, as in 100 or 100x100x10</source>
   <translation>Celda de desagrupamiento, como 100 o 100x100x10</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Left empty, it is the hole spacing of the sparsely drilled parts.</source>
   <translation>Si se deja vacío, es el espaciamiento de los sondajes en las partes poco perforadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Your own top cuts to try, as in 2.5; 5</source>
   <translation>Sus topes a probar, como 2,5; 5</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Statistics</source>
   <translation>Estadísticas</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Samples with declustering weights</source>
   <translation>Muestras con pesos de desagrupamiento</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Effect of top cuts</source>
   <translation>Efecto de los topes</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Grade across contacts</source>
   <translation>Ley a través de los contactos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Apply solids</source>
   <translation>Aplicar sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Which solid is each block or sample in, and how much of each block is inside?</source>
   <translation>¿En qué sólido está cada bloque o muestra, y cuánto de cada bloque queda dentro?</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Reads wireframes from DXF, OBJ, STL, PLY, Surpac, Datamine and OMF 1, in the input's own coordinates. Each layer or object is a solid of that name. Small holes, doubled faces and mixed winding are mended, and counted.</source>
   <translation>Lee wireframes de DXF, OBJ, STL, PLY, Surpac, Datamine y OMF 1, en las coordenadas de la propia entrada. Cada capa u objeto es un sólido con ese nombre. Los huecos pequeños, las caras duplicadas y las orientaciones mezcladas se corrigen y se cuentan.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>inside is the share of the block within the solids, from 0 to 1, and later tonnes honour it. domain is the solid that holds most of that share, and is empty outside. Run it on the samples too, and then krige by domain.</source>
   <translation>inside es la fracción del bloque dentro de los sólidos, de 0 a 1, y los tonelajes posteriores la respetan. domain es el sólido que contiene la mayor parte de esa fracción, y queda vacío fuera. Ejecútelo también en las muestras, y luego estime por dominio.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Blocks or samples</source>
   <translation>Bloques o muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Solids</source>
   <translation>Sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Detect</source>
   <translation>Detectar</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Blocks</source>
   <translation>Bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>The rows are</source>
   <translation>Las filas son</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Coded by solids</source>
   <translation>Codificado por sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Volumes by solid</source>
   <translation>Volúmenes por sólido</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>The rows have no size and are on no grid, so they were coded as samples.</source>
   <translation>Las filas no tienen tamaño ni están en una malla, y se codificaron como muestras.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>If they are blocks, give their size</source>
   <translation>Si son bloques, indique su tamaño</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Make surface</source>
   <translation>Crear superficie</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Makes a raster of a topography, a pit shell or mined-out ground.</source>
   <translation>Crea un ráster de una topografía, un rajo o el terreno ya explotado.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Give a wireframe or design strings, or a table or layer of points, collars or contour lines. A wireframe keeps its own triangles. Points and lines are joined by triangles, so hilltops and pit floors inside the last line are flat.</source>
   <translation>Indique un wireframe o líneas de diseño, o una tabla o capa de puntos, collares o curvas de nivel. Un wireframe conserva sus triángulos. Los puntos y las líneas se unen con triángulos, por lo que las cimas y los fondos de rajo dentro de la última línea quedan planos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>The raster is empty beyond the input, and serves wherever a tool asks for a topography or a pit shell.</source>
   <translation>El ráster queda vacío más allá de la entrada, y sirve donde una herramienta pida una topografía o un rajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Wireframe or strings</source>
   <translation>Wireframe o líneas</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>…or points, collars or contours</source>
   <translation>…o puntos, collares o curvas de nivel</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Cell size</source>
   <translation>Tamaño de celda</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Left empty, the longer side has up to 1000 cells.</source>
   <translation>Si se deja vacío, el lado mayor tiene hasta 1000 celdas.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Stop, unless that is rare</source>
   <translation>Detenerse, salvo que sea poco frecuente</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Take the top</source>
   <translation>Usar el techo</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Take the bottom</source>
   <translation>Usar el piso</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Where the wireframe has two sides</source>
   <translation>Donde el wireframe tiene dos lados</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Reference system (empty: a mine grid)</source>
   <translation>Sistema de referencia (vacío: coordenadas locales de la mina)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Layers or objects to use (empty: all)</source>
   <translation>Capas u objetos a usar (vacío: todos)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Carry points and lines this far beyond their edge</source>
   <translation>Extender puntos y líneas hasta esta distancia del borde</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Left empty, it is a tenth of the width of the collars, and otherwise zero.</source>
   <translation>Si se deja vacío, es un décimo del ancho de los collares y, en otro caso, cero.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Points</source>
   <translation>Puntos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Surface</source>
   <translation>Superficie</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Give either MESH or POINTS.</source>
   <translation>Indique MESH o POINTS, pero no ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>The surface runs from {low:.1f} to {high:.1f} in elevation, over a plan area of {area:,.0f}.</source>
   <translation>La superficie va de la cota {low:.1f} a la {high:.1f}, con un área en planta de {area:,.0f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Model orebody</source>
   <translation>Modelar cuerpo mineralizado</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Finds the intercepts of ore in the drillholes, and joins them into closed solids.</source>
   <translation>Encuentra los interceptos de mineral en los sondajes y los une en sólidos cerrados.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>A vein, a lens or a seam passes through every contact. Other ore gets a shell whose volume is that of nearest neighbour. Solids end about midway to a barren hole, and just beyond the outermost holes.</source>
   <translation>Una veta, un lente o un manto pasa por todos los contactos. El resto del mineral recibe una envolvente con el volumen que da el vecino más cercano. Los sólidos terminan cerca de la mitad del camino a un sondaje estéril, y poco más allá de los sondajes más externos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Look at the sections in the report before using the solids. A study models the same solids by itself, unless you give it your own.</source>
   <translation>Mire las secciones del informe antes de usar los sólidos. Un estudio de recursos modela los mismos sólidos por sí solo, salvo que usted indique los suyos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>With a density, it also gives the drill spacings at which a quarter's production, and a year's, is known within 15%. Classify resources and the planning tools take them as the widest spacings for measured and indicated.</source>
   <translation>Con una densidad, da también los espaciamientos de sondajes con los que la producción de un trimestre, y la de un año, se conoce al 15%. Clasificar recursos y las herramientas de planificación los aceptan como los mayores espaciamientos para medido e indicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Grade or rock code</source>
   <translation>Ley o código de roca</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Topography</source>
   <translation>Topografía</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Density (t/m³)</source>
   <translation>Densidad (t/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Tonnes of ore a year</source>
   <translation>Toneladas de mineral al año</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, it follows from the tonnes by Taylor's rule.</source>
   <translation>Si se deja vacío, resulta del tonelaje por la regla de Taylor.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, long blank stretches are waste and short gaps are lost core.</source>
   <translation>Si se deja vacío, los tramos largos sin valor son estéril y los vacíos cortos son pérdida de testigo.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Longest waste within an intercept</source>
   <translation>Tramo de estéril más largo dentro de un intercepto</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, it is as long as two assays.</source>
   <translation>Si se deja vacío, es el largo de dos intervalos ensayados.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Intercepts to reassign</source>
   <translation>Interceptos a reasignar</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>The hole, a depth and the solid, as in DH7 120: body_2; DH9 45: none.</source>
   <translation>El sondaje, una profundidad y el sólido, como DH7 120: body_2; DH9 45: none.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Intercepts</source>
   <translation>Interceptos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Measured: widest drill spacing</source>
   <translation>Medido: espaciamiento máximo de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Indicated: widest drill spacing</source>
   <translation>Indicado: espaciamiento máximo de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Minutes</source>
   <translation>Minutos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Hours</source>
   <translation>Horas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Seconds</source>
   <translation>Segundos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Days, or spreadsheet dates</source>
   <translation>Días, o fechas de planilla</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Hours and minutes, as in 0630</source>
   <translation>Horas y minutos, como en 0630</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Time</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Clock times, dates with times, or numbers. Left empty, a column with a usual name is used.</source>
   <translation>Horas del reloj, fechas con hora, o números. Si se deja vacío, se usa una columna de nombre habitual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Mass of each increment</source>
   <translation>Masa de cada incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Minutes between increments</source>
   <translation>Minutos entre incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Needed when there are no times. Otherwise it is the commonest step.</source>
   <translation>Necesario cuando no hay horas. Si las hay, es el intervalo más común.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Date, if it has a column of its own</source>
   <translation>Fecha, si tiene columna propia</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Times that are plain numbers are</source>
   <translation>Los tiempos que son solo números van en</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Unit of the masses</source>
   <translation>Unidad de las masas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>From the header, or else kg</source>
   <translation>Del encabezado; si no, kg</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Number of lags</source>
   <translation>Número de pasos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Lags to extrapolate the nugget from</source>
   <translation>Pasos para extrapolar el efecto pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Absolute</source>
   <translation>Absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Relative</source>
   <translation>Relativo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Mass-weighted</source>
   <translation>Ponderado por masa</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>A running total</source>
   <translation>Un total acumulado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Those since the last increment</source>
   <translation>Las pasadas desde el último incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Choose it to sample by tonnes instead of by time.</source>
   <translation>Elíjalo para muestrear por masa en vez de por tiempo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Flow (t/h)</source>
   <translation>Flujo (t/h)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>…or tonnes, from the weightometer</source>
   <translation>…o toneladas, del pesómetro</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>The tonnes are</source>
   <translation>Las toneladas son</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Tonnes between increments</source>
   <translation>Toneladas entre incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>For increments that were cut every so many tonnes, this alone will do.</source>
   <translation>Para incrementos cortados cada tantas toneladas, basta este valor.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Block size, as in 25x25x10</source>
   <translation>Tamaño del bloque, como 25x25x10</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it comes from size columns or from the centroids. For sub-blocks, name the size columns: XINC; YINC; ZINC.</source>
   <translation>Si se deja vacío, proviene de las columnas de tamaño o de los centroides. Para subbloques, indique las columnas de tamaño: XINC; YINC; ZINC.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Rotation of the block model (degrees clockwise)</source>
   <translation>Rotación del modelo de bloques (grados, sentido horario)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it is inferred from the centroids.</source>
   <translation>Si se deja vacío, se deduce de los centroides.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Share of each block that counts, from 0 to 1</source>
   <translation>Fracción de cada bloque que cuenta, de 0 a 1</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it is inside, as Apply solids writes it.</source>
   <translation>Si se deja vacío, es inside, como lo escribe Aplicar sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Count every block whole</source>
   <translation>Contar cada bloque entero</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>From the header, or else t/m³</source>
   <translation>Del encabezado, o si no t/m³</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Short tons per ft³</source>
   <translation>Toneladas cortas por ft³</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>ft³ per short ton</source>
   <translation>ft³ por tonelada corta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>From the header, or else tonnes</source>
   <translation>Del encabezado, o si no toneladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Tonnes</source>
   <translation>Toneladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Short tons</source>
   <translation>Toneladas cortas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Long tons</source>
   <translation>Toneladas largas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>With no density or tonnes, ore is totalled by volume.</source>
   <translation>Sin densidad ni toneladas, el mineral se suma por volumen.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Density of each block (t/m³)</source>
   <translation>Densidad de cada bloque (t/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Tonnes of each block</source>
   <translation>Toneladas de cada bloque</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Thickness of the blocks in a 2D model</source>
   <translation>Espesor de los bloques en un modelo 2D</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Unit of the density</source>
   <translation>Unidad de la densidad</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Unit of the blocks' tonnes</source>
   <translation>Unidad de la masa de los bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>The defaults are OreRisk's own. Tune them against the geology.</source>
   <translation>Los valores predeterminados son propios de OreRisk. Calíbrelos con la geología.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured up to a risk index of</source>
   <translation>Medido hasta un índice de riesgo de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated up to a risk index of</source>
   <translation>Indicado hasta un índice de riesgo de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured: farthest from a hole</source>
   <translation>Medido: distancia máxima a un sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated: farthest from a hole</source>
   <translation>Indicado: distancia máxima a un sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Inferred: farthest from a hole</source>
   <translation>Inferido: distancia máxima a un sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Left empty, it follows the variogram's range and the hole spacing.</source>
   <translation>Si queda vacío, sigue el alcance del variograma y el espaciamiento de los sondajes.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Model orebody gives a surer one, from the rate of production.</source>
   <translation>Modelar cuerpo mineralizado da un valor más seguro, a partir del ritmo de producción.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Apply the rules on holes, distance and spacing</source>
   <translation>Aplicar las reglas de sondajes, distancia y espaciamiento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Unticked, the risk index decides alone, as in the paper.</source>
   <translation>Si se desmarca, solo decide el índice de riesgo, como en el artículo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured: fewest holes</source>
   <translation>Medido: mínimo de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated: fewest holes</source>
   <translation>Indicado: mínimo de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Collars</source>
   <translation>Collares</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Surveys</source>
   <translation>Desviaciones</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Assays</source>
   <translation>Ensayos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Lithology</source>
   <translation>Litología</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Detect: most holes go down</source>
   <translation>Detectar: la mayoría de los sondajes baja</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Negative is down</source>
   <translation>Negativo es hacia abajo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Positive is down</source>
   <translation>Positivo es hacia abajo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Both signs are down</source>
   <translation>Ambos signos son hacia abajo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Inclination from the vertical (0 is down)</source>
   <translation>Inclinación desde la vertical (0 es hacia abajo)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Detection limits (-0.01 means &lt;0.01)</source>
   <translation>Límites de detección (-0.01 significa &lt;0.01)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Real values</source>
   <translation>Valores reales</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>hole name</source>
   <translation>nombre del sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>from</source>
   <translation>desde</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>to</source>
   <translation>hasta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>hole length</source>
   <translation>largo del sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>depth</source>
   <translation>profundidad</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>azimuth</source>
   <translation>azimut</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>dip</source>
   <translation>inclinación</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Sign of the dips</source>
   <translation>Signo de las inclinaciones</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Holes that go upward, as in UG1; UG2</source>
   <translation>Sondajes ascendentes, como UG1; UG2</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Negative assays are</source>
   <translation>Los ensayos negativos son</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Keep collars that look mistyped</source>
   <translation>Conservar los collares que parecen mal digitados</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Repair swapped X and Y and lost decimal points</source>
   <translation>Corregir X e Y intercambiados y separadores decimales perdidos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>As the Problems table proposes. Your files are not changed.</source>
   <translation>Como propone la tabla de problemas. Sus archivos no se modifican.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Assay columns (empty: all)</source>
   <translation>Columnas de ensayos (vacío: todas)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Name of the rock code column</source>
   <translation>Nombre de la columna de código de roca</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Interpreted block model</source>
   <translation>Modelo de bloques interpretado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Cost per metre (per foot, in a model in feet)</source>
   <translation>Costo por metro (por pie, en un modelo en pies)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Currency, as in US$ or R$</source>
   <translation>Moneda, como en US$ o R$</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Mistakes can be weighed only against the cost of drilling.</source>
   <translation>Los errores solo se pueden sopesar frente al costo de la perforación.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Give the cost per metre</source>
   <translation>Indique el costo por metro</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Holes start here. Without it they start level with the existing collars or, if there are none, at the top of the block model, or just above one of ore only.</source>
   <translation>Los sondajes empiezan aquí. Sin ella, empiezan al nivel de los collares existentes o, si no los hay, en el techo del modelo de bloques, o justo encima de uno que solo tiene mineral.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Collars only inside</source>
   <translation>Collares solo dentro de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Composite length</source>
   <translation>Largo del compósito</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, there is one composite for each bench.</source>
   <translation>Si se deja vacío, hay un compósito por banco.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Length of each hole in a 2D model</source>
   <translation>Largo de cada sondaje en un modelo 2D</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Waste, if the model holds ore only</source>
   <translation>Estéril, si el modelo solo tiene mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Waste</source>
   <translation>Estéril</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Not sampled</source>
   <translation>No muestreado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Ground outside the blocks is</source>
   <translation>El terreno fuera de los bloques es</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Drill only within this distance of ore</source>
   <translation>Perforar solo hasta esta distancia del mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, the whole model is drilled, or one spacing around an ore-only model.</source>
   <translation>Si se deja vacío, se perfora todo el modelo, o un espaciamiento alrededor de un modelo solo de mineral.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Pattern</source>
   <translation>Disposición</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Square or rectangular</source>
   <translation>Cuadrada o rectangular</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Staggered</source>
   <translation>Al tresbolillo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Rotation of the grid (degrees clockwise)</source>
   <translation>Rotación de la malla (grados, sentido horario)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, the grid follows the block model.</source>
   <translation>Si se deja vacío, la malla sigue al modelo de bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>A point with a hole</source>
   <translation>Un punto con sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, it is the block nearest the middle of the model.</source>
   <translation>Si se deja vacío, es el bloque más cercano al centro del modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Azimuth of the holes</source>
   <translation>Azimut de los sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Dip of the holes</source>
   <translation>Inclinación de los sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Holes always go down: 60 and -60 mean the same.</source>
   <translation>Los sondajes siempre bajan: 60 y -60 significan lo mismo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>{name} could not be opened. Choose a layer or a file.</source>
   <translation>No se pudo abrir {name}. Elija una capa o un archivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>With these, the error is split into sampling, preparation and assay.</source>
   <translation>Con estas columnas, el error se divide en muestreo, preparación y análisis.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Second split of the original</source>
   <translation>Segunda porción del original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the original</source>
   <translation>Análisis repetido del original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the original's split</source>
   <translation>Análisis repetido de la segunda porción del original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Second split of the duplicate</source>
   <translation>Segunda porción del duplicado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the duplicate</source>
   <translation>Análisis repetido del duplicado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the duplicate's split</source>
   <translation>Análisis repetido de la segunda porción del duplicado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Follow the fold</source>
   <translation>Seguir el pliegue</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Ranges then run along the band and across it. Its surface is drawn through the intercepts, and is used only if it predicts withheld holes well.</source>
   <translation>Los alcances corren entonces a lo largo de la capa y a través de ella. Su superficie se traza por los interceptos, y solo se usa si predice bien los sondajes retirados.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>The fold is known without these holes</source>
   <translation>El pliegue se conoce sin estos sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Otherwise its surface comes only from the holes at hand, and none that is given is used.</source>
   <translation>De lo contrario, su superficie sale solo de los sondajes disponibles, y no se usa la que se indique.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Surface of the fold</source>
   <translation>Superficie del pliegue</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>…or its wireframe, for a steep body</source>
   <translation>…o su wireframe, para un cuerpo empinado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Give either FOLD_SURFACE or FOLD_MESH, not both.</source>
   <translation>Indique FOLD_SURFACE o FOLD_MESH, no ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>The fold's surface that was given was not used, since it may hold what these holes are meant to find.</source>
   <translation>No se usó la superficie del pliegue indicada, pues puede contener lo que estos sondajes deben descubrir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>{name} has no triangles. Use Make surface on it first.</source>
   <translation>{name} no tiene triángulos. Use antes Crear superficie.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ground.py" />
   <source>With no topography, take the ground from the collars</source>
   <translation>Sin topografía, obtener el terreno de los collares</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Variogram model</source>
   <translation>Modelo de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Variogram model (empty: fit it)</source>
   <translation>Modelo de variograma (vacío: ajustarlo)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Contribution, shape and practical ranges, as in 0.1 nug + 0.9 sph(300/150/40 azimuth=30 dip=-20).</source>
   <translation>Contribución, tipo y alcances prácticos, como 0.1 nug + 0.9 sph(300/150/40 azimuth=30 dip=-20).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>With ranges in minutes, as in 0.008 nug + 0.66 sph(40) + 0.1 per(120).</source>
   <translation>Con alcances en minutos, como 0.008 nug + 0.66 sph(40) + 0.1 per(120).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Search ellipsoid, as in 300/150/40 azimuth=30</source>
   <translation>Elipsoide de búsqueda, como 300/150/40 azimuth=30</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Left empty, it follows the model's longest structure, and then widens.</source>
   <translation>Si queda vacío, sigue la estructura más larga del modelo y luego se amplía.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Widen an empty search in passes</source>
   <translation>Ampliar en pasadas una búsqueda no indicada</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Blocks that the first pass leaves empty are sought again, further out.</source>
   <translation>Los bloques que la primera pasada deja vacíos se buscan de nuevo, más lejos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Points in each block</source>
   <translation>Puntos en cada bloque</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Along X, Y and Z. 1x1x1 gives point kriging.</source>
   <translation>A lo largo de X, Y y Z. 1x1x1 da kriging puntual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Fewest samples</source>
   <translation>Mínimo de muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples (0: all in the ellipsoid)</source>
   <translation>Máximo de muestras (0: todas las del elipsoide)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples from one hole (0: no limit)</source>
   <translation>Máximo de muestras por sondaje (0: sin límite)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples from one octant (0: no limit)</source>
   <translation>Máximo de muestras por octante (0: sin límite)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Models by domain, as in HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)</source>
   <translation>Modelos por dominio, como HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>The model gives two ranges for 3D data, so the minor range equals the second.</source>
   <translation>El modelo da dos alcances para datos 3D, por lo que el alcance menor es igual al segundo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>A Gaussian structure with no nugget gives erratic weights and variances that are too low. Add a nugget of about 1% of the sill.</source>
   <translation>Una estructura gaussiana sin efecto pepita da pesos erráticos y varianzas demasiado bajas. Añada un efecto pepita de cerca del 1% de la meseta.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>DISCRETIZATION counts points, so it takes whole numbers, as in 4x4x2.</source>
   <translation>DISCRETIZATION cuenta puntos, por lo que pide números enteros, como 4x4x2.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Standard deviations in a limit (2 is about 95%)</source>
   <translation>Desviaciones estándar en un límite (2 es cerca del 95%)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>…or its tonnes, when sampling by tonnes</source>
   <translation>…o sus toneladas, en el muestreo por masa</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Gy's point by point</source>
   <translation>Punto a punto, de Gy</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Interpolated means</source>
   <translation>Medias interpoladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Exact integration</source>
   <translation>Integración exacta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Systematically</source>
   <translation>Sistemáticamente</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>At random in each interval</source>
   <translation>Al azar en cada intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>At random</source>
   <translation>Al azar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>The lot's exact variance</source>
   <translation>La varianza exacta del lote</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Gy's W / Q, with no allowance for doubt</source>
   <translation>W / Q de Gy, sin margen para la incertidumbre</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Wanted precision (± % of the grade)</source>
   <translation>Precisión deseada (± % de la ley)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>With no target, the bend of the curve of error against sample mass is recommended.</source>
   <translation>Sin meta, se recomienda el codo de la curva de error frente a masa de muestra.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Mass of an increment (kg)</source>
   <translation>Masa de un incremento (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Checks of the sampler</source>
   <translation>Verificaciones del muestreador</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>The summary from Duplicate precision, with a row for each grade that was checked.</source>
   <translation>El resumen de Precisión de duplicados, con una fila por cada ley verificada.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>How sure it must be that the interval meets the target, since the variogram is an estimate. 50 takes the best estimate.</source>
   <translation>La certeza exigida de que el intervalo cumple la meta, ya que el variograma es una estimación. 50 usa la mejor estimación.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Recommend from</source>
   <translation>Recomendar según</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Increments are taken</source>
   <translation>Los incrementos se toman</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Integration of the variogram</source>
   <translation>Integración del variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>It is met once for each composite, so more increments do not reduce it.</source>
   <translation>Ocurre una vez por compósito, y más incrementos no la reducen.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Recommended interval (minutes)</source>
   <translation>Intervalo recomendado (minutos)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Recommended interval (tonnes)</source>
   <translation>Intervalo recomendado (toneladas)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Increments that would confirm a longer interval</source>
   <translation>Incrementos que confirmarían un intervalo mayor</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>Ore is at or above this cut-off</source>
   <translation>Es mineral desde esta ley de corte</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>In the field's own unit. Not needed for a field of 0 and 1.</source>
   <translation>En la unidad del campo. No hace falta para un campo de 0 y 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>…or ore is one of these rock codes</source>
   <translation>…o es mineral uno de estos códigos de roca</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>Separated by semicolons or commas, in any letter case.</source>
   <translation>Separados por punto y coma o por coma, en mayúsculas o minúsculas.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>Hole name</source>
   <translation>Nombre del sondaje</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>Left empty, a column with a usual name is used, such as BHID or FURO.</source>
   <translation>Si se deja vacío, se usa una columna de nombre habitual, como BHID o SONDAJE.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>{table} was transformed from {source} to {target}.</source>
   <translation>{table} se transformó de {source} a {target}.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>{table}: elevations were converted from {source} to {target}, like X and Y.</source>
   <translation>{table}: las cotas se convirtieron de {source} a {target}, como X e Y.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Fraction</source>
   <translation>Fracción</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Read the values as percentages</source>
   <translation>Lea los valores como porcentajes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>“{name}” must be from 0 to {whole}, but has {example}.</source>
   <translation>“{name}” debe ir de 0 a {whole}, pero tiene {example}.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>“{name}” was read as percentages, but none is above 1.</source>
   <translation>“{name}” se leyó como porcentajes, pero ninguno supera 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Read the values as fractions</source>
   <translation>Lea los valores como fracciones</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>Normal scores</source>
   <translation>Valores gaussianos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>No block is near an ore sample. Check the ore rule, and that the samples and the blocks share a coordinate system.</source>
   <translation>Ningún bloque está cerca de una muestra de mineral. Revise la regla de mineral y que las muestras y los bloques usen el mismo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>A year's production was taken as a tenth of the ore. The answer depends on it.</source>
   <translation>La producción anual se tomó como un décimo del mineral. La respuesta depende de ella.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>Give the ore mined in a year</source>
   <translation>Indique el mineral extraído por año</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>The ore, about {ore:,.0f}, would last {years:.3g} years at this rate of production. The two must be in the same unit: tonnes with a density, or else volume.</source>
   <translation>El mineral, cerca de {ore:,.0f}, duraría {years:.3g} años a este ritmo de producción. Ambos deben estar en la misma unidad: toneladas, si hay densidad, o volumen.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>More files of solids</source>
   <translation>Más archivos de sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>Where solids overlap, these win, as in dyke; high grade</source>
   <translation>Donde los sólidos se superponen, ganan estos, como dique; alta ley</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>The strongest first. Of those not listed, the smaller wins.</source>
   <translation>El más fuerte primero. Entre los no listados, gana el menor.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>Solids to leave out</source>
   <translation>Sólidos a excluir</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Decimal mark in text</source>
   <translation>Separador decimal en texto</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Point (1,234.5)</source>
   <translation>Punto (1,234.5)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Comma (1.234,5)</source>
   <translation>Coma (1.234,5)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Values below detection, such as &lt;0.01</source>
   <translation>Valores bajo el límite de detección, como &lt;0.01</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Half the limit</source>
   <translation>La mitad del límite</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>The limit</source>
   <translation>El límite</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Zero</source>
   <translation>Cero</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Your own codes for missing values, as in -1; NS</source>
   <translation>Sus códigos para valores faltantes, como en -1; NS</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>-99, -999 and the like always are. Once you list any, -9 and 9999 are no longer guessed to be. Au: 1 holds for that column alone, and Au: not 1 says that 1 is real.</source>
   <translation>-99, -999 y similares siempre son faltantes. Si indica alguno, -9 y 9999 dejan de suponerse faltantes. Au: 1 vale solo para esa columna, y Au: not 1 dice que 1 es real.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Day first (31/12/2024)</source>
   <translation>Día primero (31/12/2024)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Month first (12/31/2024)</source>
   <translation>Mes primero (12/31/2024)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Order of day and month</source>
   <translation>Orden de día y mes</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Left empty, it comes from the geometry or from a column with a usual name.</source>
   <translation>Si se deja vacío, proviene de la geometría o de una columna de nombre habitual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Work in 2D, ignoring elevations</source>
   <translation>Trabajar en 2D, ignorando las cotas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>From the reference system, or else metres</source>
   <translation>Del sistema de referencia; si no, metros</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Feet</source>
   <translation>Pies</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Unit of the coordinates</source>
   <translation>Unidad de las coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} is needed for this.</source>
   <translation>Para esto se necesita {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>Fill it in</source>
   <translation>Complete ese campo</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} must be true or false, not “{text}”.</source>
   <translation>{name} debe ser true o false, y no “{text}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} was given, but has no effect with these inputs and choices.</source>
   <translation>Se indicó {name}, pero no tiene efecto con estas entradas y opciones.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Cokrige</source>
   <translation>Cokriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Can a cheaper or better-sampled variable improve the estimate of a grade?</source>
   <translation>¿Puede una variable más barata o mejor muestreada mejorar la estimación de una ley?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Ordinary cokriging. The secondary variable may be in the same table or in another, at the same places or at others. Left empty, the three models are fitted so that together they are valid.</source>
   <translation>Cokriging ordinario. La variable secundaria puede estar en la misma tabla o en otra, en los mismos lugares o en otros. Si se dejan vacíos, los tres modelos se ajustan de modo que sean válidos en conjunto.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The fields are those of Krige grades. Cokriging helps most where the secondary is sampled and the primary is not.</source>
   <translation>Los campos son los de Kriging de leyes. El cokriging ayuda más donde la secundaria está muestreada y la primaria no.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Samples of the secondary variable</source>
   <translation>Muestras de la variable secundaria</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Secondary variable</source>
   <translation>Variable secundaria</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Block model</source>
   <translation>Modelo de bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Model of the secondary variable</source>
   <translation>Modelo de la variable secundaria</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Cross model</source>
   <translation>Modelo cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>With the same shapes and ranges as the other two. Contributions may be negative.</source>
   <translation>Con los mismos tipos y alcances que los otros dos. Las contribuciones pueden ser negativas.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Kriged grades</source>
   <translation>Leyes estimadas</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Direct and cross-variograms</source>
   <translation>Variogramas directos y cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>No secondary sample is within the search of any block. Check that they share a coordinate system.</source>
   <translation>Ninguna muestra secundaria está dentro de la búsqueda de algún bloque. Revise que usen el mismo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The model's correlation is only {value:.2f}, so cokriging gains little.</source>
   <translation>La correlación del modelo es de solo {value:.2f}, y el cokriging aporta poco.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type a variogram model</source>
   <translation>Escriba un modelo de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type the model of the secondary variable</source>
   <translation>Escriba el modelo de la variable secundaria</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type the cross model</source>
   <translation>Escriba el modelo cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The primary, secondary and cross models must be given together, or the last two left to be fitted.</source>
   <translation>Los modelos primario, secundario y cruzado deben indicarse juntos, o los dos últimos dejarse vacíos para que se ajusten.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Cross-validate</source>
   <translation>Validación cruzada</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>How well do this model and neighbourhood predict samples that they have not seen?</source>
   <translation>¿Cuán bien predicen este modelo y esta vecindad muestras que no han visto?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Each sample is estimated from the others. Leaving out its whole hole is the fairer test for drillholes, where the next composite gives the answer away.</source>
   <translation>Cada muestra se estima a partir de las demás. Retirar el sondaje completo es la prueba más justa, pues el compósito vecino delata la respuesta.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Errors are estimate minus sample, in the field's own unit, and should average near zero. For indicators, a lower Brier score is better, and the reliability plot should follow the diagonal.</source>
   <translation>Los errores son la estimación menos la muestra, en la unidad del campo, y su media debe ser cercana a cero. Para indicadores, un puntaje de Brier menor es mejor, y el gráfico de confiabilidad debe seguir la diagonal.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out</source>
   <translation>Retirar</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>One sample</source>
   <translation>Una muestra</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>The whole hole</source>
   <translation>El sondaje completo</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Cross-validated samples</source>
   <translation>Muestras de la validación cruzada</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Mean error</source>
   <translation>Error medio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Root mean squared error</source>
   <translation>Raíz del error cuadrático medio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Brier score</source>
   <translation>Puntaje de Brier</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leaving out whole holes needs the hole names.</source>
   <translation>Para retirar sondajes completos se necesitan los nombres de los sondajes.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Choose the column of hole names</source>
   <translation>Elija la columna de nombres de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out one sample at a time</source>
   <translation>Retire una muestra a la vez</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Samples were estimated with their own hole, which flatters the model.</source>
   <translation>Las muestras se estimaron con su propio sondaje, lo que favorece al modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out the whole hole</source>
   <translation>Retire el sondaje completo</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Name of the new column</source>
   <translation>Nombre de la nueva columna</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Left empty, it is named after the grade, as in FE_est. estimate holds the latest run.</source>
   <translation>Si queda vacío, lleva el nombre de la ley, como en FE_est. La columna estimate guarda la última ejecución.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Keep estimates in their physical range</source>
   <translation>Mantener las estimaciones en su rango físico</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>From zero to 100%, and for a density that of its samples. Otherwise they are counted.</source>
   <translation>De cero a 100% y, para la densidad, el de sus muestras. En caso contrario, se cuentan.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Indicator kriging</source>
   <translation>Kriging de indicadores</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>How likely is each block to be ore, and how well is it drilled?</source>
   <translation>¿Qué probabilidad tiene cada bloque de ser mineral, y cuán bien perforado está?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Samples are coded 1 for ore and 0 for waste, and kriged into the blocks. Ranges and the search are in the layer's own unit of length.</source>
   <translation>Las muestras se codifican con 1 si son mineral y 0 si son estéril, y se estiman en los bloques por kriging. Los alcances y la búsqueda van en la unidad de longitud de la capa.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>p_ore is the probability of ore, from 0 to 1. ik_var is the kriging variance under a sill of 1: low near the holes, about 1 far from them. Both are empty where there are too few samples. Next, run Classify resources.</source>
   <translation>p_ore es la probabilidad de mineral, de 0 a 1. ik_var es la varianza de kriging con meseta 1: baja cerca de los sondajes, cerca de 1 lejos de ellos. Ambas quedan vacías donde hay muy pocas muestras. A continuación, ejecute Clasificar recursos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>n_holes counts the holes that informed the block, and ik_pass is the pass of the search that found them. hole_dist is the distance to the nearest sample, and drill_sp the local drill spacing. The class rules use these.</source>
   <translation>n_holes cuenta los sondajes que informaron el bloque, e ik_pass es la pasada de la búsqueda que los encontró. hole_dist es la distancia a la muestra más cercana, y drill_sp el espaciamiento local de sondajes. Las reglas de clasificación usan estos campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Blocks above it are marked in_air.</source>
   <translation>Los bloques sobre ella se marcan en in_air.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Kriged blocks</source>
   <translation>Bloques estimados por kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Krige domains</source>
   <translation>Estimar dominios por kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>With no solids, which rock is each block likely to be?</source>
   <translation>Sin sólidos, ¿cuál es la roca probable de cada bloque?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Each logged code, or group of codes, is kriged as an indicator with its own model. domain is the likeliest, dom_prob its probability, and fields such as pr_HEM hold the probability of each.</source>
   <translation>Cada código mapeado, o grupo de códigos, se estima como indicador con su propio modelo. domain es el más probable, dom_prob su probabilidad, y campos como pr_HEM traen la probabilidad de cada uno.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Give both outputs to Krige grades. The report says how often the domain was right in holes that were withheld.</source>
   <translation>Use ambas salidas en el kriging de leyes. El informe dice cuántas veces acertó el dominio en sondajes retirados.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Rock code</source>
   <translation>Código de roca</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Groups, as in FE: HEM, ITA; BX: *bx*</source>
   <translation>Grupos, como FE: HEM, ITA; BX: *bx*</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>A star stands for any letters. A code goes to the first group that lists it, or else stands alone.</source>
   <translation>El asterisco vale por cualquier texto. Un código va al primer grupo que lo lista, o queda solo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Blocks with domains</source>
   <translation>Bloques con dominios</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Samples with domains</source>
   <translation>Muestras con dominios</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Models by domain</source>
   <translation>Modelos por dominio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>These domains predict withheld holes no better than the commonest code does. Group the codes, or draw solids.</source>
   <translation>Estos dominios no predicen los sondajes retirados mejor que el código más común. Agrupe los códigos, o dibuje sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>GROUPS: “{text}” must be a name, a colon and codes, as in ORE: HEM, ITA.</source>
   <translation>GROUPS: “{text}” debe tener un nombre, dos puntos y códigos, como MIN: HEM, ITA.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>GROUPS: no sample is logged as “{code}”. The codes are: {names}.</source>
   <translation>GROUPS: ninguna muestra está mapeada como “{code}”. Los códigos son: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>There are over {limit} codes, so the rarest became the domain “other”: {names}.</source>
   <translation>Hay más de {limit} códigos, y los menos frecuentes formaron el dominio “other”: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Choose how the codes are grouped</source>
   <translation>Elija cómo agrupar los códigos</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>“{name}” gives {count} {count:domain|domains}, and there must be from 2 to {limit}: {names}.</source>
   <translation>“{name}” da {count} {count:dominio|dominios}, y debe haber de 2 a {limit}: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>It is too rare to be fitted, and took the model of {name}.</source>
   <translation>Es demasiado escaso para un ajuste, y tomó el modelo de {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>The probability of “{name}” is in {field}.</source>
   <translation>La probabilidad de “{name}” está en {field}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Krige grades</source>
   <translation>Kriging de leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>What is the grade of each block, and how good is that estimate?</source>
   <translation>¿Cuál es la ley de cada bloque, y cuán buena es esa estimación?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>estimate is in the samples' unit, and krig_var in its square. With domains, each block is estimated from its own domain's samples alone. For points, set the points in each block to 1x1x1.</source>
   <translation>estimate va en la unidad de las muestras, y krig_var, en su cuadrado. Con dominios, cada bloque se estima solo con las muestras de su dominio. Para puntos, defina los puntos en cada bloque como 1x1x1.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Other grades and the density are kriged in the same run, each with its own model, into columns such as SIO2_est and SIO2_var. Later tools find that density.</source>
   <translation>Otras leyes y la densidad se estiman en la misma ejecución, cada una con su modelo, en columnas como SIO2_est y SIO2_var. Las herramientas posteriores encuentran esa densidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>krig_eff and slope are near 1 for a well-informed block. A slope well under 1 means that high estimates will disappoint. In the report, the blocks should follow the declustered samples and the nearest-neighbour estimate.</source>
   <translation>krig_eff y slope están cerca de 1 en un bloque bien informado. Una pendiente muy por debajo de 1 indica que las estimaciones altas decepcionarán. En el informe, los bloques deben seguir a las muestras desagrupadas y al vecino más cercano.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Ordinary</source>
   <translation>Ordinario</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Simple</source>
   <translation>Simple</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Universal, linear drift</source>
   <translation>Universal, deriva lineal</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Universal, quadratic drift</source>
   <translation>Universal, deriva cuadrática</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Other grades</source>
   <translation>Otras leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Density</source>
   <translation>Densidad</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Kriging</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is domain, if OreRisk coded both the samples and the blocks.</source>
   <translation>Si se deja vacío, es domain, si OreRisk codificó las muestras y los bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Top cut</source>
   <translation>Tope de leyes</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Domain of the blocks</source>
   <translation>Dominio de los bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is the column named as in the samples.</source>
   <translation>Si se deja vacío, es la columna con el mismo nombre que en las muestras.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Models by grade, as in P: 1 exp(90); FE/HEM: 8 sph(200)</source>
   <translation>Modelos por ley, como P: 1 exp(90); FE/HEM: 8 sph(200)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>MODEL, DOMAIN_MODELS, TOP_CUT and MEAN serve the first grade. Any other model is fitted.</source>
   <translation>MODEL, DOMAIN_MODELS, TOP_CUT y MEAN valen para la primera ley. Cualquier otro modelo se ajusta.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Top cuts by grade, as in NI: 0.6; CU/HEM: 2.5</source>
   <translation>Topes por ley, como NI: 0,6; CU/HEM: 2,5</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Mean, for simple kriging</source>
   <translation>Media, para el kriging simple</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is each domain's declustered mean.</source>
   <translation>Si se deja vacío, es la media desagrupada de cada dominio.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Means by grade and domain</source>
   <translation>Medias por ley y dominio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Comparison of neighbourhoods</source>
   <translation>Comparación de vecindades</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Models by grade and domain</source>
   <translation>Modelos por ley y dominio</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Wireframes</source>
   <translation>Wireframes</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>All files</source>
   <translation>Todos los archivos</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report for a word processor</source>
   <translation>Informe para procesador de textos</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Title of the report</source>
   <translation>Título del informe</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Project</source>
   <translation>Proyecto</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Author</source>
   <translation>Autor</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Compare drill spacings</source>
   <translation>Comparar mallas de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>How tightly must I drill for most of this ore to be measured?</source>
   <translation>¿Con qué malla debo perforar para que la mayor parte de este mineral sea medido?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Each grid is drilled virtually through the interpreted block model, kriged and classified. Spacings and lengths are in the layer's own unit, and shares are percentages of the model's ore. With existing drilling, only new holes are counted.</source>
   <translation>Cada malla se perfora virtualmente en el modelo de bloques interpretado, se estima por kriging y se clasifica. Los espaciamientos y largos van en la unidad de la capa, y las proporciones son porcentajes del mineral del modelo. Con sondajes existentes, solo se cuentan los nuevos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>With no spacings listed, it searches spacing, ratio, rotation, stagger and the allowed directions for the fewest metres, and gives the stages that lead there. With the costs of mistakes, it also says where more drilling stops paying.</source>
   <translation>Sin espaciamientos listados, busca el espaciamiento, la razón, la rotación, el tresbolillo y las direcciones permitidas con el menor metraje, y da las etapas que llevan hasta allí. Con los costos de los errores, dice también dónde perforar más deja de ser rentable.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Open the report: it names the cheapest grid that reaches the target, or says that none does. The study is only as good as the interpreted model.</source>
   <translation>Abra el informe: señala la malla más barata que alcanza la meta, o dice que ninguna lo hace. El estudio es tan bueno como el modelo interpretado.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacings, as in 200; 150x100 (empty: search)</source>
   <translation>Espaciamientos, como en 200; 150x100 (vacío: buscar)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>A grid may have a layout of its own, as in 150x75 rotation=30 staggered azimuth=90 dip=-60.</source>
   <translation>Una malla puede tener disposición propia, como en 150x75 rotation=30 staggered azimuth=90 dip=-60.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Target share of measured ore (%)</source>
   <translation>Meta de mineral medido (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cost of a tonne of ore lost</source>
   <translation>Costo de una tonelada de mineral perdida</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cost of a tonne of waste treated</source>
   <translation>Costo de una tonelada de estéril tratada</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Existing drilling</source>
   <translation>Sondajes existentes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grid positions to average</source>
   <translation>Posiciones de la malla que se promedian</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>A search tries twice as many, and must reach the target at each.</source>
   <translation>Una búsqueda prueba el doble, y debe alcanzar la meta en cada una.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Allowed directions, as in 0/-90; 90/-60</source>
   <translation>Direcciones permitidas, como 0/-90; 90/-60</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>For the search. Left empty, the holes have the azimuth and dip above.</source>
   <translation>Para la búsqueda. Si se deja vacío, los sondajes tienen el azimut y la inclinación de arriba.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>The search may stagger the rows</source>
   <translation>La búsqueda puede poner las filas al tresbolillo</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grids after which the search stops (empty: no limit)</source>
   <translation>Mallas tras las cuales la búsqueda se detiene (vacío: sin límite)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grade or rock code of the existing samples</source>
   <translation>Ley o código de roca de las muestras existentes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Left empty, it is the column named as in the block model.</source>
   <translation>Si se deja vacío, es la columna con el mismo nombre que en el modelo de bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cut-off of the existing samples, if it differs</source>
   <translation>Ley de corte de las muestras existentes, si es otra</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>…or their ore codes</source>
   <translation>…o sus códigos de mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Skip new holes this close to an existing one</source>
   <translation>Omitir sondajes nuevos hasta esta distancia de uno existente</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Left empty, it is a quarter of the spacing.</source>
   <translation>Si se deja vacío, es un cuarto del espaciamiento.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacing comparison</source>
   <translation>Comparación de mallas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Blocks classified under the best grid</source>
   <translation>Bloques clasificados con la mejor malla</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Collars of the best grid</source>
   <translation>Collares de la mejor malla</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Traces of the best grid</source>
   <translation>Trazas de la mejor malla</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Recommended spacing</source>
   <translation>Malla recomendada</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Recommended spacing, or else the nearest to the target</source>
   <translation>Malla recomendada o, si no, la más cercana a la meta</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacing at which more drilling stops paying</source>
   <translation>Espaciamiento en que perforar más deja de ser rentable</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Virtual holes find exactly the study's blocks, and real ones will not. The shares, and what drilling saves in mistakes, are therefore optimistic. The study's own drill plan allows for that.</source>
   <translation>Los sondajes virtuales encuentran exactamente los bloques del estudio, y los reales no lo harán. Las proporciones, y lo que la perforación ahorra en errores, son por tanto optimistas. El plan de perforación del propio estudio lo tiene en cuenta.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/hole_layers.py" />
   <source>Collar sheet for the driller</source>
   <translation>Planilla de collares para el perforista</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/hole_layers.py" />
   <source>Survey sheet for the driller</source>
   <translation>Planilla de desviaciones para el perforista</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Plan infill drilling</source>
   <translation>Planificar sondajes de relleno</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Where should the next holes go, on this budget?</source>
   <translation>¿Dónde deben ir los próximos sondajes, con este presupuesto?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Holes are ranked by the ore that they are expected to upgrade for their length, from the existing samples alone and allowing that a hole may find waste. Lengths are in the layer's own unit.</source>
   <translation>Los sondajes se ordenan por el mineral que se espera recategorizar por unidad de largo, solo con las muestras existentes y admitiendo que un sondaje puede encontrar estéril. Los largos van en la unidad de la capa.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The collars are in drilling order, with their stage. Drill a stage, give its results as new samples, and run this again to plan the next.</source>
   <translation>Los collares están en orden de perforación, con su etapa. Perfore una etapa, entregue sus resultados como muestras nuevas y ejecute de nuevo para planificar la siguiente.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Most holes</source>
   <translation>Máximo de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Budget (money or, with no cost, length drilled)</source>
   <translation>Presupuesto (dinero o, sin costo, metraje)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>No collars inside</source>
   <translation>Ningún collar dentro de</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Results of the stages drilled since</source>
   <translation>Resultados de las etapas perforadas desde entonces</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Least distance between collars</source>
   <translation>Distancia mínima entre collares</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Left empty, it is the width of a block.</source>
   <translation>Si se deja vacío, es el ancho de un bloque.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Spacing of the candidate collars</source>
   <translation>Espaciamiento de los collares candidatos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Stages</source>
   <translation>Etapas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Interpreted grade or rock code</source>
   <translation>Ley o código de roca interpretado</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>If given, only the ore that it shows is worth upgrading.</source>
   <translation>Si se indica, solo vale la pena recategorizar el mineral que muestra.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Rounds of exchanging holes</source>
   <translation>Rondas de intercambio de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>0 keeps the holes as they were first chosen, and is much quicker.</source>
   <translation>0 deja los sondajes como se eligieron al principio, y es mucho más rápido.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Hole names start with</source>
   <translation>Prefijo de los nombres de los sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>New samples</source>
   <translation>Muestras nuevas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Planned collars</source>
   <translation>Collares planificados</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Planned traces</source>
   <translation>Trazas planificadas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Expected classes by stage</source>
   <translation>Clases esperadas por etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The plan stops short of the budget: no further hole is expected to upgrade any ore.</source>
   <translation>El plan no agota el presupuesto: no se espera que otro sondaje recategorice mineral.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The budget allows no hole.</source>
   <translation>El presupuesto no permite ningún sondaje.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Allow more holes</source>
   <translation>Permita más sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Raise the budget</source>
   <translation>Aumente el presupuesto</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>There is no cost per metre, so the budget is the length to drill.</source>
   <translation>No hay costo por metro, por lo que el presupuesto es el metraje que se perfora.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>No block is ore, so there is nothing to drill for.</source>
   <translation>Ningún bloque es mineral, así que no hay nada que perforar.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Spacing under uncertainty</source>
   <translation>Malla bajo incertidumbre</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>At which spacing is a quarter's, or a year's, production known within 15% at 90% confidence?</source>
   <translation>¿Con qué malla se conoce la producción de un trimestre, o de un año, dentro del 15% con 90% de confianza?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Simulates many deposits that honour the samples, drills each at every spacing, and compares the estimates with its truth. It needs the GSTools package. Spacings are in the layer's own unit; shares and errors are percentages.</source>
   <translation>Simula muchos depósitos que respetan las muestras, perfora cada uno con todas las mallas y compara las estimaciones con su verdad. Necesita el paquete GSTools. Los espaciamientos van en la unidad de la capa; las proporciones y los errores son porcentajes.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>P10 is the low case and P90 the high. The report names the widest spacing that meets each rule, and suggests risk index limits for this deposit.</source>
   <translation>P10 es el caso bajo y P90 el alto. El informe señala la malla más abierta que cumple cada regla y sugiere límites del índice de riesgo para este depósito.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Grade, if ore is a rock code</source>
   <translation>Ley, si el mineral es un código de roca</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Spacings, as in 200; 150x100; 100</source>
   <translation>Mallas, como 200; 150x100; 100</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Ore mined in a year (tonnes or, with no density, volume)</source>
   <translation>Mineral extraído por año (toneladas o, sin densidad, volumen)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Left empty, it is that of the study that made the blocks, or a tenth of the ore.</source>
   <translation>Si se deja vacío, es la del estudio que generó los bloques, o un décimo del mineral.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Deposits to simulate</source>
   <translation>Depósitos que se simulan</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Random seed</source>
   <translation>Semilla aleatoria</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Model of the grade's normal scores (empty: fit it)</source>
   <translation>Modelo de los valores gaussianos de la ley (vacío: ajustarlo)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Dask scheduler, as in tcp://host:8786</source>
   <translation>Planificador de Dask, como tcp://host:8786</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Left empty, this computer does the work. Use only a cluster that you trust.</source>
   <translation>Si se deja vacío, este equipo hace el trabajo. Use solo un clúster de confianza.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Uncertainty by spacing</source>
   <translation>Incertidumbre por malla</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Chance of ore in each block</source>
   <translation>Probabilidad de mineral en cada bloque</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Widest spacing for a quarter</source>
   <translation>Malla más abierta para un trimestre</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Widest spacing for a year</source>
   <translation>Malla más abierta para un año</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Suggested measured limit</source>
   <translation>Límite sugerido para medido</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Suggested indicated limit</source>
   <translation>Límite sugerido para indicado</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>The simulation tells ore from waste sample by sample, and holds about {ore} {unit}, where the study's blocks hold {stated} {unit}. Its class shares and risk index limits are for that ore, and not for the statement's.</source>
   <translation>La simulación separa mineral de estéril muestra a muestra, y contiene cerca de {ore} {unit}, mientras que los bloques del estudio contienen {stated} {unit}. Sus proporciones por categoría y sus límites del índice de riesgo valen para ese mineral, y no para el de la declaración.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Do not use these errors. Even at the closest grid, the simulated ore usually differs from its estimate by {bias:+.0f}%, so the deposits are unlike the one that the samples show. This happens where a thin or small body lies in much waste. Use the spacing limits of a resource study instead.</source>
   <translation>No use estos errores. Aun en la malla más cerrada, el mineral simulado suele diferir de su estimación en {bias:+.0f}%; los depósitos, por tanto, no se parecen al que muestran las muestras. Ocurre cuando un cuerpo delgado o pequeño yace entre mucho estéril. Use los límites de espaciamiento de un estudio de recursos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>{count} deposits are few for P10 and P90. Use 50 or more to decide.</source>
   <translation>{count} depósitos son pocos para P10 y P90. Use 50 o más para decidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>A spacing is under two blocks. Deposits vary only from block to block, so its errors are too low.</source>
   <translation>Una malla es menor que dos bloques. Los depósitos solo varían de bloque a bloque, por lo que sus errores son demasiado bajos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>These blocks come from a study whose ore is {rule}. This run asks about other ore, so it does not use the study's classes or spacing limits.</source>
   <translation>Estos bloques vienen de un estudio cuyo mineral es {rule}. Esta ejecución trata de otro mineral, por lo que no usa las categorías ni los límites de espaciamiento del estudio.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>These blocks come from a resource study, so its ore, class limits and drill spacings are used wherever you have set none.</source>
   <translation>Estos bloques vienen de un estudio de recursos; su mineral, sus límites de categoría y sus espaciamientos se usan donde usted no fijó otros.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>With the existing holes, this run finds {measured:.0f}% of the ore measured and {indicated:.0f}% indicated, where the study stated {stated_measured:.0f}% and {stated_indicated:.0f}%. The samples or the settings differ, or the study kriged a thin body in its own plane. Read the results as changes from this run's shares.</source>
   <translation>Con los sondajes existentes, esta ejecución halla {measured:.0f}% del mineral medido y {indicated:.0f}% indicado, donde el estudio declaró {stated_measured:.0f}% y {stated_indicated:.0f}%. Las muestras o los ajustes difieren, o el estudio estimó un cuerpo delgado en su propio plano. Lea los resultados como cambios respecto de las proporciones de esta ejecución.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual drill grid</source>
   <translation>Malla de sondajes virtual</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>What would a regular grid of holes find in this block model?</source>
   <translation>¿Qué encontraría una malla regular de sondajes en este modelo de bloques?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Each composite takes the ore flag of the block that it falls in. The spacing is in the layer's own unit: 150x100 puts holes 150 apart along X and 100 along Y.</source>
   <translation>Cada compósito toma el indicador de mineral del bloque en que cae. El espaciamiento va en la unidad de la capa: 150x100 pone sondajes cada 150 en X y cada 100 en Y.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Krige the samples with Indicator kriging, using the field ore, to see what this grid would prove. To weigh several grids at once, use Compare drill spacings.</source>
   <translation>Estime con Kriging de indicadores, usando el campo ore, para ver qué demostraría esta malla. Para evaluar varias mallas a la vez, use Comparar mallas de sondajes.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Spacing, as in 100 or 150x100</source>
   <translation>Malla, como 100 o 150x100</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual samples</source>
   <translation>Muestras virtuales</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual collars</source>
   <translation>Collares virtuales</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual traces</source>
   <translation>Trazas virtuales</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>No hole meets the blocks.</source>
   <translation>Ningún sondaje corta los bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Use a closer spacing</source>
   <translation>Use un espaciamiento menor</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Check the origin of the grid</source>
   <translation>Revise el origen de la malla</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Check the boundary</source>
   <translation>Revise el límite del área</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>{holes} {holes:hole|holes}, {length:.0f} in length, {samples} {samples:composite|composites}.</source>
   <translation>{holes} {holes:sondaje|sondajes}, {length:.0f} de largo, {samples} {samples:compósito|compósitos}.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Raw drillholes to classified resources</source>
   <translation>De los sondajes en bruto a los recursos clasificados</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Composites the holes, lays out blocks around them, fits the variogram, kriges the ore indicator and classifies. Lengths are in the collars' own unit. Read the problems table first, then the classification report.</source>
   <translation>Composita los sondajes, dispone bloques a su alrededor, ajusta el variograma, estima el indicador de mineral y clasifica. Las longitudes van en la unidad de los collares. Lea primero la tabla de problemas y luego el informe de clasificación.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Variogram and kriging report</source>
   <translation>Informe de variograma y kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Classified blocks</source>
   <translation>Bloques clasificados</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Classification report</source>
   <translation>Informe de clasificación</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Block model to spacing study</source>
   <translation>Del modelo de bloques al estudio de malla</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Compares drill spacings, then lays out the cheapest grid that reaches the target or, if none does, the nearest to it. Spacings are in the layer's own unit. Open the report first.</source>
   <translation>Compara mallas de sondajes y luego traza la más barata que alcanza la meta o, si ninguna lo hace, la más cercana. Los espaciamientos van en la unidad de la capa. Abra primero el informe.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Spacing report</source>
   <translation>Informe de espaciamiento</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Belt series to sampling interval</source>
   <translation>De la serie de la correa al intervalo de muestreo</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Computes the chronovariogram, the error of a lot at each interval, and the grade limits at the intervals that you list. Times are in minutes. The sampling error report names the interval to use.</source>
   <translation>Calcula el cronovariograma, el error de un lote con cada intervalo y los límites de ley en los intervalos que usted indique. Los tiempos van en minutos. El informe de error de muestreo señala el intervalo que conviene usar.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Chronovariogram report</source>
   <translation>Informe del cronovariograma</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Sampling error report</source>
   <translation>Informe de error de muestreo</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Grade limits report</source>
   <translation>Informe de límites de ley</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Back-test the classes</source>
   <translation>Probar las clases con sondajes retirados</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>When these holes call ground measured, how often is it really ore?</source>
   <translation>Cuando estos sondajes llaman medido a un terreno, ¿con qué frecuencia es realmente mineral?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Withholds holes in turn, fits the variogram again, and classifies the ground that they passed through from the other holes. Give it the same ore rule, search and limits as the classification.</source>
   <translation>Retira sondajes por turnos, ajusta de nuevo el variograma y clasifica, con los demás sondajes, el terreno que atravesaron. Use la misma regla de mineral, búsqueda y límites de la clasificación.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>The report gives the share of each class that was ore, with its uncertainty, and suggests limits that meet the reliability you want, or says that none does.</source>
   <translation>El informe da la fracción de cada clase que era mineral, con su incertidumbre, y sugiere límites que alcanzan la confiabilidad deseada, o dice que ninguno la alcanza.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Left empty, it is a quarter of the hole spacing, and one sample high.</source>
   <translation>Si queda vacío, es un cuarto del espaciamiento de los sondajes, con la altura de una muestra.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Ore wanted in measured (%)</source>
   <translation>Mineral deseado en medido (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Ore wanted in indicated (%)</source>
   <translation>Mineral deseado en indicado (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Groups of holes to withhold</source>
   <translation>Grupos de sondajes a retirar</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Reliability by class</source>
   <translation>Confiabilidad por clase</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Withheld samples</source>
   <translation>Muestras retiradas</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>No block has a class or a code to outline.</source>
   <translation>Ningún bloque tiene clase o código que contornear.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>Choose the column of codes to outline</source>
   <translation>Elija la columna de códigos que contornear</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>{name}: the outline holds a volume of {volume:,.0f}, which is {share:.1%} of the blocks' own.</source>
   <translation>{name}: el contorno contiene un volumen de {volume:,.0f}, que es el {share:.1%} del de los bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>The blocks have no res_class. Classify them first.</source>
   <translation>Los bloques no tienen res_class. Clasifíquelos primero.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>“{name}” has over {limit} values, too many to outline.</source>
   <translation>“{name}” tiene más de {limit} valores, demasiados para contornear.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Classify resources</source>
   <translation>Clasificar recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Which ore is measured, which indicated and which inferred?</source>
   <translation>¿Qué mineral es medido, cuál indicado y cuál inferido?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Takes the output of Indicator kriging. The risk index, ir, joins the chance of waste and the kriging variance: 0 is certain ore. Only ore is classified: the blocks that the ore field calls ore or, without one, those with p_ore of 0.5 or more.</source>
   <translation>Usa la salida de Kriging de indicadores. El índice de riesgo, ir, une la probabilidad de estéril y la varianza de kriging: 0 es mineral seguro. Solo se clasifica el mineral: los bloques que el campo de mineral señala como tal o, sin él, los de p_ore igual o mayor que 0.5.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>ir_class is the class by the risk index alone. res_class also needs enough holes, near enough and closely enough spaced; held_by names the rule that lowered it. sp_class is the class by drill spacing alone.</source>
   <translation>ir_class es la clase solo por el índice de riesgo. res_class exige además suficientes sondajes, cercanos y poco espaciados; held_by indica la regla que la rebajó. sp_class es la clase solo por el espaciamiento de sondajes.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>risk_cause says why a block is not measured: sparse (more drilling helps), contact (the ore boundary is near) or both. The classes support a Competent Person's judgement and do not replace it.</source>
   <translation>risk_cause dice por qué un bloque no es medido: sparse (más sondajes ayudan), contact (el límite del mineral está cerca) o both (ambos). Las clases apoyan el juicio de una Persona Competente y no lo sustituyen.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Classify by</source>
   <translation>Clasificar por</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Risk index</source>
   <translation>Índice de riesgo</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Drill spacing alone</source>
   <translation>Solo el espaciamiento de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Smooth into bodies of at least this many blocks</source>
   <translation>Suavizar en cuerpos con al menos este número de bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>0 leaves each block its own class.</source>
   <translation>Con 0, cada bloque conserva su clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Totals by class</source>
   <translation>Totales por clase</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Risk index against drill spacing</source>
   <translation>Índice de riesgo frente a espaciamiento de sondajes</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Create block model</source>
   <translation>Crear modelo de bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Lays out empty blocks over the drilling, a polygon, an extent or solids.</source>
   <translation>Crea bloques vacíos sobre los sondajes, un polígono, una extensión o sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Sizes are in the layer's own unit: 25x25x10 gives a 3D model, and 25x25 a 2D one. A block is kept if its centre is inside the polygon, below the topography and near enough to a sample. Without elevations, those of the samples are used, and without a topography, a surface through the collars.</source>
   <translation>Los tamaños están en la unidad de la capa: 25x25x10 da un modelo 3D, y 25x25 uno 2D. Un bloque se conserva si su centro está dentro del polígono, bajo la topografía y lo bastante cerca de una muestra. Sin cotas, se usan las de las muestras y, sin topografía, una superficie por los collares.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>The output holds a point for each block, with its size in dx, dy and dz.</source>
   <translation>La salida tiene un punto por bloque, con su tamaño en dx, dy y dz.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Cover these samples</source>
   <translation>Cubrir estas muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or this polygon</source>
   <translation>…o este polígono</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or this extent</source>
   <translation>…o esta extensión</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or these solids</source>
   <translation>…o estos sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Every block that they touch is kept, with its domain and the share inside.</source>
   <translation>Se conserva todo bloque que tocan, con su dominio y la fracción interior.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Keep only blocks this near a sample</source>
   <translation>Conservar solo los bloques hasta esta distancia de una muestra</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Lowest elevation</source>
   <translation>Cota mínima</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Highest elevation</source>
   <translation>Cota máxima</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Margin around the samples, in plan</source>
   <translation>Margen alrededor de las muestras, en planta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Keep only blocks near enough to the drilling to be classified</source>
   <translation>Conservar solo los bloques lo bastante cerca de los sondajes para clasificarse</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>For when MAX_DISTANCE is empty. It is done anyway if the model would be too large.</source>
   <translation>Para cuando MAX_DISTANCE está vacío. Se hace de todos modos si el modelo resulta demasiado grande.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>{count} {count:block|blocks}.</source>
   <translation>{count} {count:bloque|bloques}.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Give SAMPLES, BOUNDARY, EXTENT or SOLIDS. MAX_DISTANCE needs SAMPLES.</source>
   <translation>Indique SAMPLES, BOUNDARY, EXTENT o SOLIDS. MAX_DISTANCE requiere SAMPLES.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Export blocks</source>
   <translation>Exportar bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Makes a map of a bench or of the whole model in plan, or a file for mine planning.</source>
   <translation>Genera el mapa de un banco o de todo el modelo en planta, o un archivo para planificación minera.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>The raster and the polygons show one field. With an elevation they show that bench; without one, each column of blocks is reduced to one value. Codes are numbered in the raster, and the log gives the key.</source>
   <translation>El ráster y los polígonos muestran un campo. Con una cota, muestran ese banco; sin ella, cada columna de bloques se reduce a un valor. Los códigos se numeran en el ráster, y el registro da la clave.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>The CSV and GeoEAS files hold every block and every field, with centroids in XC, YC, ZC and sizes in XINC, YINC, ZINC. In GeoEAS, -999 means missing.</source>
   <translation>Los archivos CSV y GeoEAS contienen todos los bloques y campos, con los centroides en XC, YC, ZC y los tamaños en XINC, YINC, ZINC. En GeoEAS, -999 significa ausente.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF holds the model as a full grid. DXF and OBJ hold a closed solid for measured, indicated and inferred, or for each of your own codes.</source>
   <translation>El OMF trae el modelo como malla completa. DXF y OBJ traen un sólido cerrado para medido, indicado e inferido, o para cada uno de sus códigos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Mean</source>
   <translation>Media</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Highest</source>
   <translation>Máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Lowest</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Sum</source>
   <translation>Suma</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Topmost block</source>
   <translation>Bloque superior</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Majority</source>
   <translation>Mayoría</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Field to map</source>
   <translation>Campo que se mapea</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Bench elevation (empty: plan projection)</source>
   <translation>Cota del banco (vacío: proyección en planta)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Value of a column in the projection</source>
   <translation>Valor de una columna en la proyección</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Codes to outline</source>
   <translation>Códigos a contornear</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Left empty, it is the field to map if that holds codes, or else res_class or domain.</source>
   <translation>Si se deja vacío, es el campo del mapa, si tiene códigos, o bien res_class o domain.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Block raster</source>
   <translation>Ráster de bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Block polygons</source>
   <translation>Polígonos de bloques</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>CSV file</source>
   <translation>Archivo CSV</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>GeoEAS file</source>
   <translation>Archivo GeoEAS</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF 1 file</source>
   <translation>Archivo OMF 1</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Outlines as DXF</source>
   <translation>Contornos en DXF</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Outlines as OBJ</source>
   <translation>Contornos en OBJ</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Choose at least one output.</source>
   <translation>Elija al menos una salida.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF 1 has no sub-blocks, so the {count:,} blocks were cut into {cells:,} cells. Each has its block's values: do not add up a field of tonnes or volumes there.</source>
   <translation>OMF 1 no tiene subbloques, y los {count:,} bloques se dividieron en {cells:,} celdas. Cada una tiene los valores de su bloque: no sume allí un campo de toneladas o volúmenes.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>No block is at that elevation. The model runs from {base:g} to {top:g}.</source>
   <translation>No hay ningún bloque en esa cota. El modelo va de {base:g} a {top:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Choose another bench</source>
   <translation>Elija otro banco</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Optimal characteristic</source>
   <translation>Característica óptima</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>How should each block be treated, to get the most metal for each tonne of concentrate?</source>
   <translation>¿Cómo tratar cada bloque para obtener el máximo de metal por tonelada de concentrado?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The table has a row for each operating point of each block: the block's tonnes of feed, the mass yield and the concentrate's grade. A block may also be left untreated.</source>
   <translation>La tabla tiene una fila por cada punto de operación de cada bloque: las toneladas de alimentación del bloque, el rendimiento en masa y la ley del concentrado. Un bloque también puede quedar sin tratar.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The envelope is the best that the plant can do. With a price and a freight, the optimum is where one more tonne of concentrate no longer pays its freight.</source>
   <translation>La envolvente es lo mejor que puede hacer la planta. Con precio y flete, el óptimo está donde una tonelada más de concentrado ya no paga su flete.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Operating points</source>
   <translation>Puntos de operación</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Block name</source>
   <translation>Nombre del bloque</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Mass yield</source>
   <translation>Rendimiento en masa</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Unit of the yield</source>
   <translation>Unidad del rendimiento</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Grade of the concentrate</source>
   <translation>Ley del concentrado</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Unit of the grade</source>
   <translation>Unidad de la ley</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Price of a tonne of metal</source>
   <translation>Precio de una tonelada de metal</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Freight on a tonne of concentrate</source>
   <translation>Flete de una tonelada de concentrado</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Other costs, in all</source>
   <translation>Otros costos, en total</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Envelope</source>
   <translation>Envolvente</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Best operating points</source>
   <translation>Mejores puntos de operación</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Concentrate (t)</source>
   <translation>Concentrado (t)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Metal (t)</source>
   <translation>Metal (t)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Margin</source>
   <translation>Margen</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The block “{name}” has different tonnes in different rows. Give its whole feed in each.</source>
   <translation>El bloque “{name}” tiene toneladas distintas en distintas filas. Indique en cada una su alimentación total.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>No operating point gives any metal. Check the fields.</source>
   <translation>Ningún punto de operación da metal. Revise los campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Freight cannot be weighed against the metal without a price.</source>
   <translation>Sin un precio, no se puede comparar el flete con el metal.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Give the price of the metal</source>
   <translation>Indique el precio del metal</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Resource statement</source>
   <translation>Declaración de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>How many tonnes, at what grade, hold how much metal in each class?</source>
   <translation>¿Cuántas toneladas, con qué ley, contienen cuánto metal en cada clase?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Takes blocks with a class and a grade. Tonnes are metric, and ounces are troy. Give the grade's variogram model to see how much kriging has smoothed the grade-tonnage curve.</source>
   <translation>Usa bloques con clase y ley. Las toneladas son métricas, y las onzas, troy. Indique el modelo de variograma de la ley para ver cuánto suavizó el kriging la curva tonelaje-ley.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>A block counts for the share of it that is inside the solids, inside the pit shell and below the topography. Blocks with no classes get a grade-tonnage table.</source>
   <translation>Un bloque cuenta por la fracción que está dentro de los sólidos, dentro del rajo y bajo la topografía. Los bloques sin clases reciben una tabla de tonelaje y ley.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>The report is rounded, with measured plus indicated totalled and inferred kept apart. The table is not rounded. In it, rows with no domain are the totals of all domains.</source>
   <translation>El informe se redondea, con medido más indicado sumados y el inferido aparte. La tabla no se redondea. En ella, las filas sin dominio son los totales de todos los dominios.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>g/t (metal in ounces)</source>
   <translation>g/t (metal en onzas)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>ppm (metal in kg)</source>
   <translation>ppm (metal en kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Ounces per short ton</source>
   <translation>Onzas por tonelada corta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Pounds per short ton</source>
   <translation>Libras por tonelada corta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Not a grade (no metal)</source>
   <translation>No es una ley (sin metal)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>From the data</source>
   <translation>Según los datos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>They are stated for the blocks in which the first grade reaches the cut-off.</source>
   <translation>Se declaran para los bloques en que la primera ley alcanza la ley de corte.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>What to call them, as in Fe; SiO2</source>
   <translation>Cómo llamarlas, como Fe; SiO2</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Unless it is given, it is read from the data, or inferred where that is safe. Otherwise no metal is stated.</source>
   <translation>Si no se indica, se lee de los datos, o se deduce cuando es seguro. De lo contrario, no se declara metal.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Cut-offs, the main one first, as in 0.5; 0.3; 1</source>
   <translation>Leyes de corte, la principal primero, como 0.5; 0.3; 1</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Pit shell</source>
   <translation>Rajo</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Only what lies above it is stated.</source>
   <translation>Solo se declara lo que queda por encima.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Only what lies below it is stated. For a working mine, give today's ground.</source>
   <translation>Solo se declara lo que queda por debajo. En una mina activa, indique el terreno actual.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Units of the other grades, as in %; g/t; ppm</source>
   <translation>Unidades de las otras leyes, como %; g/t; ppm</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Empty or ? leaves a unit to the data, and none is for what is no grade.</source>
   <translation>Vacío o ? deja la unidad a los datos, y none sirve para lo que no es una ley.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Class</source>
   <translation>Clase</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Left empty, it is res_class.</source>
   <translation>Si se deja vacío, es res_class.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Not needed if the assays or the block model have a density column.</source>
   <translation>No hace falta si los ensayos o el modelo de bloques tienen una columna de densidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>It sets the spacings for measured and indicated. Empty takes Taylor's rule.</source>
   <translation>Fija los espaciamientos para medido e indicado. En blanco, sigue la regla de Taylor.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Grades to state, as in Cu; Ni</source>
   <translation>Leyes a declarar, como en Cu; Ni</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Composite length (empty: propose it)</source>
   <translation>Longitud del compósito (vacío: proponerla)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Block size (empty: propose it)</source>
   <translation>Tamaño de bloque (vacío: proponerlo)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Other settings</source>
   <translation>Otros ajustes</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Parameters of the study's tools, as in UNSAMPLED=1; MEASURED_MAX=0.25. To reach one tool alone, put its id first, as in krigegrades.MAX_SAMPLES=32.</source>
   <translation>Parámetros de las herramientas del estudio, como en UNSAMPLED=1; MEASURED_MAX=0.25. Para llegar a una sola herramienta, anteponga su id, como en krigegrades.MAX_SAMPLES=32.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>The name of a file or sheet, or “none”. Left empty, it is found by its contents.</source>
   <translation>El nombre de un archivo u hoja, o “none”. Si se deja vacío, se reconoce por su contenido.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/data.py" />
   <source>Give a FOLDER of data or, as FILE, a workbook or a saved study.</source>
   <translation>Indique en FOLDER una carpeta de datos o, en FILE, un libro o un estudio guardado.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Base the study on an orebody</source>
   <translation>Basar el estudio en un cuerpo mineralizado</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Minimum mining width</source>
   <translation>Ancho mínimo de explotación</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Length of a sample, or height of a bench</source>
   <translation>Longitud de una muestra, o altura de un banco</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” is out of range.</source>
   <translation>OPTIONS: “{text}” está fuera de rango.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” sets no parameter of these tools: {names}.</source>
   <translation>OPTIONS: “{text}” no define ningún parámetro de estas herramientas: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” needs the id of its tool before it.</source>
   <translation>OPTIONS: “{text}” necesita delante el id de su herramienta.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Resource study</source>
   <translation>Estudio de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>From a folder of raw files to classes, a statement and the grid to drill next.</source>
   <translation>De una carpeta de archivos brutos a las categorías, la declaración y la próxima malla a perforar.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Collars, surveys, assays, logs, solids, surfaces and a block model are known by their contents. Say what counts as ore, and give a density. The study proposes the rest, and its report says what it chose and why.</source>
   <translation>Collares, desviaciones, ensayos, registros, sólidos, superficies y un modelo de bloques se reconocen por su contenido. Diga qué cuenta como mineral e indique una densidad. El estudio propone el resto, y su informe dice qué eligió y por qué.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>A study file is saved beside the GeoPackage. Run that file to repeat the study or, with new holes, to see what moved between classes.</source>
   <translation>Se guarda un archivo de estudio junto al GeoPackage. Ejecútelo para repetir el estudio o, con nuevos sondajes, para ver qué cambió de categoría.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Folder of data</source>
   <translation>Carpeta de datos</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>…or a workbook, or a saved study</source>
   <translation>…o un libro, o un estudio guardado</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Last step</source>
   <translation>Último paso</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Study file (empty: beside the results)</source>
   <translation>Archivo del estudio (vacío: junto a los resultados)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Findings of each step</source>
   <translation>Hallazgos de cada paso</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Working file of the composites</source>
   <translation>Archivo de trabajo de los compósitos</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>A study that only looks at the files has no results to write.</source>
   <translation>Un estudio que solo examina los archivos no tiene resultados que escribir.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Go on to a later step</source>
   <translation>Continúe hasta un paso posterior</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>The layer “{layer}” has edits that are not yet in {file}. Save them or discard them, and run the study again.</source>
   <translation>La capa “{layer}” tiene ediciones que aún no están en {file}. Guárdelas o descártelas, y repita el estudio.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/results.py" />
   <source>OUTPUT must be a GeoPackage, with a name that ends in .gpkg.</source>
   <translation>OUTPUT debe ser un GeoPackage, con un nombre que termine en .gpkg.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Import table</source>
   <translation>Importar tabla</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Makes a clean layer from an untidy CSV, text, xlsx or GeoEAS file, or from a raster.</source>
   <translation>Genera una capa limpia a partir de un archivo CSV, de texto, xlsx o GeoEAS desordenado, o de un ráster.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Titles, empty rows and totals are dropped, numbers become numbers, codes such as -99 become empty, and dates are written as 2024-12-31. With coordinate columns, the rows become points. A raster becomes a 2D block model with the field value.</source>
   <translation>Se descartan títulos, filas vacías y totales, los números pasan a ser números, los códigos como -99 quedan vacíos y las fechas se escriben como 2024-12-31. Con columnas de coordenadas, las filas pasan a ser puntos. Un ráster pasa a ser un modelo de bloques 2D con el campo value.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>The log counts all that was changed. Every other OreRisk tool reads tables the same way.</source>
   <translation>El registro cuenta todo lo que se cambió. Las demás herramientas de OreRisk leen las tablas del mismo modo.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Table or file</source>
   <translation>Tabla o archivo</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>…or a raster</source>
   <translation>…o un ráster</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Sheet of the workbook</source>
   <translation>Hoja del libro</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Coordinates</source>
   <translation>Coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Imported table</source>
   <translation>Tabla importada</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Either a table or a raster is needed, and not both.</source>
   <translation>Se necesita una tabla o un ráster, pero no ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Choose a table</source>
   <translation>Elija una tabla</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Choose a raster</source>
   <translation>Elija un ráster</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>{rows} {rows:row|rows} and {columns} {columns:column|columns}.</source>
   <translation>{rows} {rows:fila|filas} y {columns} {columns:columna|columnas}.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Longitude and latitude were taken as WGS 84.</source>
   <translation>La longitud y la latitud se tomaron como WGS 84.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>If they are not, choose their reference system</source>
   <translation>Si no lo son, elija su sistema de referencia</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>{count} {count:row has|rows have} no coordinates, and {count:was|were} kept without a point.</source>
   <translation>{count} {count:fila no tiene|filas no tienen} coordenadas y se {count:conservó|conservaron} sin punto.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variogram</source>
   <translation>Variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>How far, and in which directions, does one sample tell us about the next?</source>
   <translation>¿Hasta qué distancia, y en qué direcciones, informa una muestra sobre la siguiente?</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Computes the variogram of a grade or, with an ore rule, of the ore indicator, and fits a model. Lags and ranges are in the layer's own unit. Azimuths run clockwise from north, and a negative dip points down.</source>
   <translation>Calcula el variograma de una ley o, con una regla de mineral, del indicador de mineral, y ajusta un modelo. Los pasos y los alcances van en la unidad de la capa. Los azimuts se cuentan desde el norte en sentido horario, y una inclinación negativa apunta hacia abajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>In the report, the curve should follow the dots with many pairs, above all at short distances. Paste or chain the model text into any kriging tool.</source>
   <translation>En el informe, la curva debe seguir los puntos con muchos pares, sobre todo a distancias cortas. Pegue o encadene el texto del modelo en cualquier herramienta de kriging.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Best fit</source>
   <translation>Mejor ajuste</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Spherical</source>
   <translation>Esférico</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Exponential</source>
   <translation>Exponencial</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Gaussian</source>
   <translation>Gaussiano</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Directions, as in 30; 120; 0/-90; downhole</source>
   <translation>Direcciones, como 30; 120; 0/-90; downhole</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Left empty, they are the axes of the fitted model. omni alone fits an isotropic model.</source>
   <translation>Si se deja vacío, son los ejes del modelo ajustado. omni por sí solo ajusta un modelo isótropo.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Lag</source>
   <translation>Paso</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Left empty, each direction gets one to suit its range.</source>
   <translation>Si se deja vacío, cada dirección recibe uno acorde con su alcance.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Angular tolerance (degrees)</source>
   <translation>Tolerancia angular (grados)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Tolerance in dip, for level directions (empty: the same)</source>
   <translation>Tolerancia en inclinación, para direcciones horizontales (vacío: la misma)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Estimator</source>
   <translation>Estimador</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Standard</source>
   <translation>Clásico</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Pairwise relative</source>
   <translation>Relativo por pares</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Shape of the structures</source>
   <translation>Tipo de las estructuras</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Number of structures</source>
   <translation>Número de estructuras</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Pair at most this many samples</source>
   <translation>Máximo de muestras que se emparejan</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Drawn at random, for a quick look at a large set.</source>
   <translation>Elegidas al azar, para un vistazo rápido a un conjunto grande.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Experimental variogram</source>
   <translation>Variograma experimental</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variogram map</source>
   <translation>Mapa variográfico</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variance of the samples</source>
   <translation>Varianza de las muestras</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Dimensions (2 or 3)</source>
   <translation>Dimensiones (2 o 3)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>The pairwise-relative estimator needs values of zero or more.</source>
   <translation>El estimador relativo por pares necesita valores iguales o mayores que cero.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>The model's sill is relative. It gives valid kriging weights, but not variances in grade units.</source>
   <translation>La meseta del modelo es relativa. Da pesos de kriging válidos, pero no varianzas en unidades de ley.</translation>
  </message>
  <message>
   <location filename="../api/answer_steps.py" />
   <source>Back-test</source>
   <translation>Prueba con sondajes retirados</translation>
  </message>
  <message>
   <location filename="../api/answer_steps.py" />
   <source>{name} must be a whole number from 2 to 100.</source>
   <translation>{name} debe ser un número entero de 2 a 100.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}, and must be one of: {choices}.</source>
   <translation>{name} es {value}, y debe ser uno de estos: {choices}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a number, not {value}.</source>
   <translation>{name} debe ser un número, y no {value}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be what {function} returns, not a {kind}.</source>
   <translation>{name} debe ser lo que devuelve {function}, y no un objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a file, or a mapping of columns such as a dict or a DataFrame, not a {kind}.</source>
   <translation>{name} debe ser un archivo, o un mapeo de columnas como un dict o un DataFrame, y no un objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name}: the columns must have the same number of rows, but have {counts}.</source>
   <translation>{name}: las columnas deben tener el mismo número de filas, pero tienen {counts}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a column, with one value in each row.</source>
   <translation>{name} debe ser una columna, con un valor en cada fila.</translation>
  </message>
  <message>
   <location filename="../api/belt.py" />
   <source>{name} must be a file, not a {kind}.</source>
   <translation>{name} debe ser un archivo, y no un objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>There is no argument {name}. Those for reading the table are: {names}.</source>
   <translation>No existe el argumento {name}. Los de lectura de la tabla son: {names}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} must be a column's name, not {value}.</source>
   <translation>{name} debe ser el nombre de una columna, y no {value}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} is {value:g}, and must be from {low:g} to {high:g}.</source>
   <translation>{name} es {value:g}, y debe estar entre {low:g} y {high:g}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} must name one column or more.</source>
   <translation>{name} debe indicar una o más columnas.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} needs an entry for each of the {count} grades: a list in their order, or a dict by their names. An entry may be None.</source>
   <translation>{name} necesita un elemento para cada una de las {count} leyes: una lista en su orden, o un dict con sus nombres. Un elemento puede ser None.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} has an entry for “{grade}”, which is not one of: {names}.</source>
   <translation>{name} tiene un elemento para “{grade}”, que no está entre: {names}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>The series is spaced by time, so it has no lots of tonnes. Read it again with its flow or its tonnes.</source>
   <translation>La serie está espaciada por tiempo, por lo que no tiene lotes en toneladas. Léala de nuevo con su flujo o sus toneladas.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>Tonnes in a lot</source>
   <translation>Toneladas de un lote</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>Reading the table</source>
   <translation>Lectura de la tabla</translation>
  </message>
  <message>
   <location filename="../api/belt_chronovariogram.py" />
   <source>{name} must be a whole number.</source>
   <translation>{name} debe ser un número entero.</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>Classes</source>
   <translation>Clases</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>These blocks have not been through {function}. Call it first.</source>
   <translation>Estos bloques no han pasado por {function}. Llame primero a esa función.</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>The holes were read with a block model, which has its own size. To lay out another, read them with blocks=False.</source>
   <translation>Los sondajes se leyeron con un modelo de bloques, que tiene su propio tamaño. Para crear otro, léalos con blocks=False.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>{holes} {holes:hole|holes}, with the columns {names}.</source>
   <translation>{holes} {holes:sondaje|sondajes}, con las columnas {names}.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>Reading…</source>
   <translation>Leyendo…</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>columns must be a dict whose keys are among: {names}.</source>
   <translation>columns debe ser un dict con claves entre: {names}.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>Give a folder, or at least collars= and assays=.</source>
   <translation>Indique una carpeta, o al menos collars= y assays=.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>folder must be a path. Give tables as collars=, surveys=, assays= and logs=.</source>
   <translation>folder debe ser una ruta. Indique las tablas como collars=, surveys=, assays= y logs=.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>solids must be the path of a wireframe, or a list of them.</source>
   <translation>solids debe ser la ruta de un wireframe, o una lista de rutas.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>{name} was not found. Check its folder and name.</source>
   <translation>No se encontró {name}. Revise la carpeta y el nombre.</translation>
  </message>
  <message>
   <location filename="../api/orebody.py" />
   <source>Orebody</source>
   <translation>Cuerpo mineralizado</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} must be text, not {value}.</source>
   <translation>{name} debe ser texto, y no {value}.</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>model must be text or a VariogramModel, not a {kind}. From a Variogram, pass its model attribute.</source>
   <translation>model debe ser texto o un VariogramModel, y no un objeto {kind}. Si tiene un variograma, indique su modelo.</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} needs three sizes, as in (25, 25, 10).</source>
   <translation>{name} necesita tres medidas, como (25, 25, 10).</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} is a percentage, from 0 to 100.</source>
   <translation>{name} es un porcentaje, de 0 a 100.</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>{keyword} in {function}</source>
   <translation>{keyword} en {function}</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>There is no column “{name}”. There are: {names}.</source>
   <translation>No existe la columna “{name}”. Las columnas son: {names}.</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>The first {shown} of {count:,} rows</source>
   <translation>Las primeras {shown} de {count:,} filas</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>A report is saved as .html or .docx, and {name} is neither.</source>
   <translation>Un informe se guarda como .html o .docx, y {name} no es ninguno de los dos.</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>{name} could not be written ({reason}). Close it in other programs, or choose another place.</source>
   <translation>No se pudo escribir {name} ({reason}). Ciérrelo en los otros programas, o elija otra ubicación.</translation>
  </message>
  <message>
   <location filename="../core/arrays.py" />
   <source>Coordinates must be rows of X, Y or of X, Y, Z.</source>
   <translation>Las coordenadas deben ser filas de X, Y o de X, Y, Z.</translation>
  </message>
  <message>
   <location filename="../core/arrays.py" />
   <source>Some coordinates are missing. Remove those rows.</source>
   <translation>Faltan algunas coordenadas. Elimine esas filas.</translation>
  </message>
  <message>
   <location filename="../core/belt/basis.py" />
   <source>{count:,.7g} t</source>
   <translation>{count:,.7g} t</translation>
  </message>
  <message>
   <location filename="../core/belt/basis.py" />
   <source>{count:g} {count:minute|minutes}</source>
   <translation>{count:g} {count:minuto|minutos}</translation>
  </message>
  <message>
   <location filename="../core/belt/basis.py" />
   <source>tonnes</source>
   <translation>toneladas</translation>
  </message>
  <message>
   <location filename="../core/belt/basis.py" />
   <source>minutes</source>
   <translation>minutos</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Gaps in the series: {count}, the longest of {minutes:g} minutes. Pairs are formed by time, so gaps do no harm.</source>
   <translation>Vacíos en la serie: {count}, el mayor de {minutes:g} minutos. Los pares se forman por hora, y los vacíos no perjudican.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} {count:increment repeats|increments repeat} the time of another. Each is paired with all the rest.</source>
   <translation>{count} {count:incremento repite|incrementos repiten} la hora de otro. Cada uno forma pares con todos los demás.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} {count:increment is|increments are} off the {interval:g}-minute rhythm. {count:Its|Their} pairs count at the nearest lag.</source>
   <translation>{count} {count:incremento está|incrementos están} fuera del ritmo de {interval:g} minutos. Sus pares cuentan en el paso más cercano.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} increments are too few to be sure of the variogram. Take 60 or more before deciding.</source>
   <translation>{count} incrementos son pocos para confiar en el variograma. Tome 60 o más antes de decidir.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade is skewed, and a short campaign often misses its spikes, so the error may lie above its range. Take 500 increments or more.</source>
   <translation>La ley es asimétrica, y una campaña corta suele perder sus picos, así que el error puede estar por encima de su rango. Tome 500 incrementos o más.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Increment masses stray more than 20% from their mean, so grades alone may mislead.</source>
   <translation>Las masas de los incrementos se alejan más del 20% de su media, y las leyes solas pueden engañar.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Use the mass-weighted form</source>
   <translation>Use la forma ponderada por masa</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade has a cycle of about {period}. Do not sample at a multiple of it; stratified sampling is safe.</source>
   <translation>La ley tiene un ciclo de cerca de {period}. No muestree a un múltiplo de él; el muestreo estratificado es seguro.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade has a trend of {change:+.3g} over the series, so the result may not hold for other periods.</source>
   <translation>La ley tiene una tendencia de {change:+.3g} a lo largo de la serie, y el resultado puede no valer para otros períodos.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The variogram is a pure nugget: increments are unrelated at this interval, so only their number and mass matter, not their timing.</source>
   <translation>El variograma es efecto pepita puro: los incrementos no guardan relación a este intervalo, y solo importan su número y su masa, no el momento.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The nugget is zero, which no real sampler achieves.</source>
   <translation>El efecto pepita es cero, lo que ningún muestreador real logra.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Measure it with duplicates</source>
   <translation>Mídalo con duplicados</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{share:.0%} of the values repeat the one before, in runs of up to {count}. Held values are not new measurements, and make the error look smaller than it is.</source>
   <translation>El {share:.0%} de los valores repite el anterior, en rachas de hasta {count}. Los valores retenidos no son mediciones nuevas y hacen que el error parezca menor de lo que es.</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>The tolerable bias was given both in grade units and as a percentage.</source>
   <translation>El sesgo tolerable se indicó tanto en unidades de ley como en porcentaje.</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Give it only in grade units</source>
   <translation>Indique el valor solo en unidades de ley</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Give it only as a percentage</source>
   <translation>Indique el valor solo en porcentaje</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Too few pairs to judge a bias: {count}. It needs at least {least}, and about {enough} to be of use.</source>
   <translation>Muy pocos pares para juzgar un sesgo: {count}. Se necesitan al menos {least}, y unos {enough} para que sea útil.</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Lot {name} was not studied alone. {reason}</source>
   <translation>El lote {name} no se estudió por separado. {reason}</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>There are no duplicates: no two increments have the same time.</source>
   <translation>No hay duplicados: ningún par de incrementos tiene la misma hora.</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Choose the column of duplicates</source>
   <translation>Elija la columna de duplicados</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Extrapolate the nugget from the first lags</source>
   <translation>Extrapole el efecto pepita desde los primeros pasos</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The rows are not in order of time, and the times have no date. Sort the rows, or add a date column.</source>
   <translation>Las filas no están en orden de tiempo, y las horas no tienen fecha. Ordene las filas o añada una columna de fecha.</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>If the table has dates, choose their column</source>
   <translation>Si la tabla tiene fechas, elija su columna</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The times have no date and are not in order, so they were taken to lie within 24 hours.</source>
   <translation>Las horas no tienen fecha y no están en orden, por lo que se tomaron dentro de 24 horas.</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The times have no date, and were taken to pass midnight {count} {count:time|times}.</source>
   <translation>Las horas no tienen fecha. Pasos por la medianoche supuestos: {count}.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The interval ({interval}) is longer than the lot ({lot}), so a lot would get no increment.</source>
   <translation>El intervalo ({interval}) es mayor que el lote ({lot}), así que un lote quedaría sin incremento.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Give a larger lot</source>
   <translation>Indique un lote mayor</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The variogram is too erratic to give W at some intervals, where it is left empty.</source>
   <translation>El variograma es demasiado errático para dar W en algunos intervalos, donde queda vacío.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The assay variance is larger than the nugget, which should contain it. Check both.</source>
   <translation>La varianza analítica es mayor que el efecto pepita, que debería contenerla. Revise ambos.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Intervals near a multiple of {period} resonate with the cycle. More increments do not average it out there, so they are never recommended.</source>
   <translation>Los intervalos cercanos a un múltiplo de {period} resuenan con el ciclo. Allí, más incrementos no lo compensan, así que nunca se recomiendan.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Intervals longer than the lot are not listed.</source>
   <translation>No se listan los intervalos más largos que el lote.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The variogram is shorter than the lot, so it was extended. That matters most for random selection.</source>
   <translation>El variograma es más corto que el lote, así que se prolongó. Eso pesa más en la selección aleatoria.</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>A belt's model has one range for each structure, in minutes, as in 0.01 nug + 0.6 sph(40).</source>
   <translation>El modelo de una correa tiene un alcance por estructura, en minutos, como 0.01 nug + 0.6 sph(40).</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>The lower contract limit ({lower:g}) must be below the upper one ({upper:g}).</source>
   <translation>El límite inferior del contrato ({lower:g}) debe ser menor que el superior ({upper:g}).</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>Correct the lower limit</source>
   <translation>Corrija el límite inferior</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>Correct the upper limit</source>
   <translation>Corrija el límite superior</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>A sample of {mass:g} kg is heavier than the {lot:g} kg that it is taken from. Check the masses and their unit.</source>
   <translation>Una muestra de {mass:g} kg pesa más que los {lot:g} kg de los que se toma. Revise las masas y su unidad.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>A stage of the protocol is coarser than the one before. List them from the first to the last, as size/mass.</source>
   <translation>Una etapa del protocolo es más gruesa que la anterior. Indíquelas de la primera a la última, como tamaño/masa.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>No top size gives that error with these masses.</source>
   <translation>Ningún tamaño máximo da ese error con estas masas.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>Check the mass of the sample</source>
   <translation>Revise la masa de la muestra</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>Check the acceptable error</source>
   <translation>Revise el error aceptable</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>If the ore was calibrated, check alpha</source>
   <translation>Si el mineral se calibró, revise alfa</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>Each top size needs several samples, and {size:g} mm has one.</source>
   <translation>Cada tamaño máximo necesita varias muestras, y {size:g} mm tiene una.</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>If the rows are variances already, choose their column</source>
   <translation>Si las filas ya son varianzas, elija su columna</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>K and alpha need two or more top sizes whose variance is above the analytical one.</source>
   <translation>K y alfa necesitan dos o más tamaños máximos con varianza superior a la analítica.</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>The mean grade</source>
   <translation>La ley media</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>sampling</source>
   <translation>muestreo</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>sampling and preparation</source>
   <translation>muestreo y preparación</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>preparation</source>
   <translation>preparación</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>preparation and assay</source>
   <translation>preparación y análisis</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>assay</source>
   <translation>análisis</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>No lot has a second split or a repeated assay beside its two gross samples, so the error cannot be split. Put all of a lot's results in one row.</source>
   <translation>Ningún lote tiene una segunda porción o un análisis repetido además de sus dos muestras brutas, así que el error no se puede dividir. Ponga todos los resultados de un lote en una fila.</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>Too few lots to split the error: {stage} has {count} {count:pair|pairs}. It needs at least {least}, and about {enough} to be of use.</source>
   <translation>Muy pocos lotes para dividir el error: la etapa de {stage} tiene {count} {count:par|pares}. Se necesitan al menos {least}, y unos {enough} para que sea útil.</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>{count} pairs of duplicates are few. Take 20 or more.</source>
   <translation>{count} pares de duplicados son pocos. Tome 20 o más.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The wanted precision was given both in grade units and as a percentage.</source>
   <translation>La precisión deseada se indicó tanto en unidades de ley como en porcentaje.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The increments are spaced by time, and the length of a lot is not known.</source>
   <translation>Los incrementos están espaciados por tiempo, y no se conoce la duración de un lote.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>Give the length of a lot</source>
   <translation>Indique la duración de un lote</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The increments are spaced by tonnes, and the tonnes of a lot are not known.</source>
   <translation>Los incrementos están espaciados por toneladas, y no se conocen las toneladas de un lote.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>Give the tonnes of a lot</source>
   <translation>Indique las toneladas de un lote</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>A relative variogram needs a mean grade above zero.</source>
   <translation>Un variograma relativo necesita una ley media mayor que cero.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Use the absolute form</source>
   <translation>Use la forma absoluta</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>All increments have the same time.</source>
   <translation>Todos los incrementos tienen la misma hora.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Choose another time column</source>
   <translation>Elija otra columna de tiempo</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Choose the unit of the times</source>
   <translation>Elija la unidad de los tiempos</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>{count} {count:increment is|increments are} too few for a variogram. It needs at least {least}, and 60 or more to be reliable.</source>
   <translation>{count} {count:incremento es poco|incrementos son pocos} para un variograma. Se necesitan al menos {least}, y 60 o más para que sea confiable.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>The series is constant ({grade:g}), so it has no variogram. Check the column, and the analyser.</source>
   <translation>La serie es constante ({grade:g}) y no tiene variograma. Revise la columna y el analizador.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>The interval of {interval} is far shorter than the steps between increments.</source>
   <translation>El intervalo de {interval} es mucho menor que la separación entre los incrementos.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Too few pairs of increments are a multiple of {interval} apart.</source>
   <translation>Muy pocos pares de incrementos están separados por un múltiplo de {interval}.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Check the time column</source>
   <translation>Revise la columna de tiempo</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Give the usual tonnes between increments</source>
   <translation>Indique las toneladas habituales entre incrementos</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Give the usual minutes between increments</source>
   <translation>Indique los minutos habituales entre incrementos</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>A parcel must fit inside its panel, and both need the same two or three sides.</source>
   <translation>Una parcela debe caber en su panel, y ambos necesitan los mismos dos o tres lados.</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>Correct the size of a parcel</source>
   <translation>Corrija el tamaño de la parcela</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>Correct the size of a panel</source>
   <translation>Corrija el tamaño del panel</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>Read them as a running total</source>
   <translation>Léalas como un total acumulado</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>Read them as the tonnes since the last increment</source>
   <translation>Léalas como las toneladas desde el último incremento</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes keep rising, so they are a running total.</source>
   <translation>Las toneladas suben siempre, así que son un total acumulado.</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes often fall, so they are not a running total.</source>
   <translation>Las toneladas bajan a menudo, así que no son un total acumulado.</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes mostly rise, as a running total does, but also fall without being reset.</source>
   <translation>Las toneladas casi siempre suben, como un total acumulado, pero también bajan sin ponerse a cero.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The scheduler at {address} has no workers. Start some.</source>
   <translation>El planificador en {address} no tiene workers. Inicie algunos.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The cluster at {address} failed ({reason}). Check it.</source>
   <translation>El clúster en {address} falló ({reason}). Revíselo.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>Run on this computer instead</source>
   <translation>O ejecute en este equipo</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>A scheduler needs Dask. Install it with “python -m pip install distributed”.</source>
   <translation>Un planificador necesita Dask. Instálelo con “python -m pip install distributed”.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>No Dask scheduler answers at {address}. Check the address, as in tcp://host:8786.</source>
   <translation>Ningún planificador de Dask responde en {address}. Revise la dirección, como tcp://host:8786.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The cluster's workers need the Python package {name}. Install it on each of them.</source>
   <translation>Los workers del clúster necesitan el paquete de Python {name}. Instálelo en cada uno.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The name or a coordinate is missing.</source>
   <translation>Falta el nombre o una coordenada.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The hole has several collars that disagree, and was left out.</source>
   <translation>El sondaje tiene varios collares que no concuerdan y se excluyó.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>Repeats row {row}.</source>
   <translation>Repite la fila {row}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The collar lies far from all the others. Check its coordinates.</source>
   <translation>El collar está lejos de todos los demás. Revise sus coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>X and Y look swapped: at ({place}) it would lie among the rest.</source>
   <translation>X e Y parecen intercambiados: en ({place}) quedaría entre los demás.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>A decimal point looks lost: at ({place}) it would lie among the rest.</source>
   <translation>Parece faltar un separador decimal: en ({place}) quedaría entre los demás.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/composites.py" />
   <source>A length of {length:g} would make {count:,.0f} composites, and the limit is {limit:,}. Check the depth of the deepest interval.</source>
   <translation>Un largo de {length:g} generaría {count:,.0f} compósitos, y el límite es {limit:,}. Revise la profundidad del intervalo más profundo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/composites.py" />
   <source>Use longer composites</source>
   <translation>Use compósitos más largos</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>UPWARD_HOLES names no collar: {names}.</source>
   <translation>UPWARD_HOLES nombra sondajes sin collar: {names}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The hole has no rows in {table}.</source>
   <translation>El sondaje no tiene filas en {table}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The hole has no survey, and was taken as vertical.</source>
   <translation>El sondaje no tiene medición de desviación y se tomó como vertical.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Most holes are nearly level, as happens when angles from the vertical are read as dips.</source>
   <translation>La mayoría de los sondajes son casi horizontales, como ocurre cuando los ángulos desde la vertical se leen como inclinaciones desde la horizontal.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>These holes climb into the air, up to {height:.0f} above the collars around them: {names}. Their dips may have the wrong sign.</source>
   <translation>Estos sondajes suben al aire, hasta {height:.0f} sobre los collares vecinos: {names}. Sus inclinaciones pueden tener el signo equivocado.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>FROM and TO must be depths, with FROM the smaller.</source>
   <translation>FROM y TO deben ser profundidades, con FROM menor.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The interval repeats, or lies within, row {row}.</source>
   <translation>El intervalo repite la fila {row} o está contenido en ella.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Overlaps row {row}, and was cut to start at {depth:g}.</source>
   <translation>Se superpone con la fila {row} y se cortó para empezar en {depth:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Nothing is logged from {top:g} to {bottom:g}.</source>
   <translation>No hay nada registrado de {top:g} a {bottom:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The collar gives a hole length of {depth:g}.</source>
   <translation>El collar indica un largo de {depth:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{count:That row was|Those rows were} left out.</source>
   <translation>{count:Esa fila se excluyó|Esas filas se excluyeron}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{count:That row was|Those rows were} adjusted.</source>
   <translation>{count:Esa fila se ajustó|Esas filas se ajustaron}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>Nothing was changed.</source>
   <translation>No se modificó nada.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>The Problems table lists every case, starting with hole {hole} ({table}, row {row}): {detail}</source>
   <translation>La tabla de problemas enumera todos los casos, empezando por el sondaje {hole} ({table}, fila {row}): {detail}</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar lacks|collars lack} a name or a coordinate.</source>
   <translation>{n} {n:collar carece|collares carecen} de nombre o de una coordenada.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar repeats|collars repeat} a hole's name.</source>
   <translation>{n} {n:collar repite|collares repiten} el nombre de un sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar lies|collars lie} far from the rest.</source>
   <translation>{n} {n:collar está|collares están} lejos de los demás.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar seems|collars seem} to have X and Y swapped.</source>
   <translation>{n} {n:collar parece|collares parecen} tener X e Y intercambiados.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar seems|collars seem} to have lost a decimal point.</source>
   <translation>{n} {n:collar parece|collares parecen} haber perdido el separador decimal.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:row names|rows name} a hole that has no collar.</source>
   <translation>{n} {n:fila nombra|filas nombran} un sondaje que no tiene collar.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} hole {n:name is|names are} spelled unlike the collar's.</source>
   <translation>{n} {n:nombre de sondaje está escrito|nombres de sondaje están escritos} de otra forma que en el collar.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no assays.</source>
   <translation>{n} {n:sondaje no tiene|sondajes no tienen} ensayos.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no survey.</source>
   <translation>{n} {n:sondaje no tiene|sondajes no tienen} medición de desviación.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station is|stations are} incomplete or out of range.</source>
   <translation>{n} {n:estación de desviación está incompleta|estaciones de desviación están incompletas} o fuera de rango.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station repeats|stations repeat} a depth.</source>
   <translation>{n} {n:estación de desviación repite|estaciones de desviación repiten} una profundidad.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} survey stations out of order.</source>
   <translation>{n} {n:sondaje tiene|sondajes tienen} estaciones de desviación desordenadas.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no station at the collar.</source>
   <translation>{n} {n:sondaje no tiene|sondajes no tienen} estación en el collar.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:survey runs|surveys run} far past the hole's end.</source>
   <translation>{n} {n:medición de desviación va|mediciones de desviación van} mucho más allá del fondo del sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} dips of the wrong sign.</source>
   <translation>{n} {n:sondaje tiene|sondajes tienen} inclinaciones con el signo equivocado.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:dip differs|dips differ} in sign from the rest of the hole.</source>
   <translation>{n} {n:inclinación tiene|inclinaciones tienen} un signo distinto al del resto del sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole goes|holes go} upward.</source>
   <translation>{n} {n:sondaje es ascendente|sondajes son ascendentes}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station shows|stations show} a sharp turn.</source>
   <translation>{n} {n:estación de desviación muestra|estaciones de desviación muestran} un cambio brusco de dirección.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval has|intervals have} missing or reversed depths.</source>
   <translation>{n} {n:intervalo tiene|intervalos tienen} profundidades faltantes o invertidas.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval overlaps another|intervals overlap others}.</source>
   <translation>{n} {n:intervalo se superpone a otro|intervalos se superponen a otros}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval follows|intervals follow} a gap in the hole.</source>
   <translation>{n} {n:intervalo viene|intervalos vienen} después de un vacío en el sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval runs|intervals run} past the hole's end.</source>
   <translation>{n} {n:intervalo sobrepasa|intervalos sobrepasan} el fondo del sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} text, and not a number.</source>
   <translation>{n} {n:ensayo es texto, y no un número|ensayos son texto, y no números}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} beyond a detection limit.</source>
   <translation>{n} {n:ensayo está|ensayos están} fuera de los límites de detección.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} negative.</source>
   <translation>{n} {n:ensayo es negativo|ensayos son negativos}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/records.py" />
   <source>No single collar has this name.</source>
   <translation>No hay un collar único con este nombre.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/records.py" />
   <source>{count} {count:row was|rows were} matched to the collar {name}.</source>
   <translation>{count} {count:fila|filas} se {count:asoció|asociaron} al collar {name}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>no coordinates</source>
   <translation>sin coordenadas</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{table}: no row has both coordinates and a value in “{name}”. Choose another field.</source>
   <translation>{table}: ninguna fila tiene coordenadas y valor en “{name}”. Elija otro campo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{ore} of {total} samples {ore:is|are} ore ({rule}).</source>
   <translation>{ore} de {total} muestras {ore:es|son} mineral ({rule}).</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>All ore or no ore shows no contact. Check the rule: {contents}.</source>
   <translation>Solo mineral, o ninguno, no muestra contacto. Revise la regla: {contents}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{table}: samples with no hole name: {count}. Those that lie in a line are taken as one hole, and any other as a hole of its own, which makes {holes}.</source>
   <translation>{table}: muestras sin nombre de sondaje: {count}. Las que están alineadas se toman como un sondaje, y cada una de las demás como un sondaje propio, lo que da {holes}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>The samples have elevations but the blocks are 2D.</source>
   <translation>Las muestras tienen cotas, pero los bloques son 2D.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>Choose the column of elevations</source>
   <translation>Elija la columna de cotas</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>For a single bench, give the blocks a height</source>
   <translation>Para un solo banco, dé una altura a los bloques</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>The blocks are 3D but the samples have no elevation.</source>
   <translation>Los bloques son 3D, pero las muestras no tienen cota.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/samples.py" />
   <source>Every sample needs one value. Remove the rows that have none.</source>
   <translation>Toda muestra necesita un valor. Elimine las filas que no lo tienen.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/samples.py" />
   <source>{samples} coincident samples (within {distance} of another) were merged into {merged}, each with the mean of their values.</source>
   <translation>{samples} muestras coincidentes (a menos de {distance} de otra) se fusionaron en {merged}, cada una con la media de sus valores.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: inclinations are from the vertical, and 0 points down.</source>
   <translation>Convención de inclinación: se mide desde la vertical, y 0 apunta hacia abajo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: every hole goes down whatever its sign, except those listed as going upward.</source>
   <translation>Convención de inclinación: todo sondaje baja, sea cual sea su signo, salvo los indicados como ascendentes.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: negative dips point down.</source>
   <translation>Convención de inclinación: las negativas apuntan hacia abajo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: positive dips point down.</source>
   <translation>Convención de inclinación: las positivas apuntan hacia abajo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read negative dips as down</source>
   <translation>Lea las inclinaciones negativas como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read positive dips as down</source>
   <translation>Lea las inclinaciones positivas como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read both signs as down</source>
   <translation>Lea ambos signos como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read the angles from the vertical</source>
   <translation>Lea los ángulos desde la vertical</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>List any holes that really go upward</source>
   <translation>Enumere los sondajes que sí son ascendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>{table}: the inclinations are about {angle:g}°. As dips they would lay the holes nearly flat, so they may be measured from the vertical.</source>
   <translation>{table}: las inclinaciones son de unos {angle:g}°. Desde la horizontal dejarían los sondajes casi acostados, por lo que quizá se midan desde la vertical.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>{negative} {negative:hole has|holes have} negative dips and {positive} {positive:has|have} positive dips, so it is not clear which way is down.</source>
   <translation>{negative} {negative:sondaje tiene|sondajes tienen} inclinación negativa y {positive} positiva, y no está claro qué sentido es hacia abajo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The stations were sorted by depth.</source>
   <translation>Las estaciones se ordenaron por profundidad.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The depth, azimuth or dip is missing or out of range.</source>
   <translation>La profundidad, el azimut o la inclinación falta o está fuera de rango.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Row {row} has a station at the same depth.</source>
   <translation>La fila {row} tiene una estación a la misma profundidad.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The first station is at {depth:g}; its direction is used from the collar.</source>
   <translation>La primera estación está a {depth:g}; su dirección se usa desde el collar.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The station is far past the end of the hole, at {depth:g}.</source>
   <translation>La estación queda mucho más allá del fondo del sondaje, a {depth:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>upward</source>
   <translation>ascendente</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>downward</source>
   <translation>descendente</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The sign of the dip was overruled, and the hole taken as {way}.</source>
   <translation>Se ignoró el signo de la inclinación, y el sondaje se tomó como {way}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The dip has the opposite sign to the rest of the hole.</source>
   <translation>La inclinación tiene el signo opuesto al del resto del sondaje.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole goes upward. If it should not, mend the sign of its dips.</source>
   <translation>El sondaje sube. Si no debería, corrija el signo de sus inclinaciones.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole turns back on itself.</source>
   <translation>El sondaje vuelve sobre sí mismo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole turns {angle:.0f}° since the station before.</source>
   <translation>El sondaje se desvía {angle:.0f}° desde la estación anterior.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table}: “{name}” holds codes, not numbers.</source>
   <translation>{table}: “{name}” contiene códigos, y no números.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>List the rock codes that are ore</source>
   <translation>Enumere los códigos de roca que son mineral</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table} has no single column “{name}”. Choose one of: {names}.</source>
   <translation>{table} no tiene una columna única “{name}”. Elija una de estas: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table}: {count} of {total} rows left out, {reason} ({count:row|rows} {rows}).</source>
   <translation>{table}: {count} de {total} filas excluidas, {reason} ({count:fila|filas} {rows}).</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>“{text}” must be a hole, a depth within its intercept, a colon, and a body or none, as in {example}.</source>
   <translation>“{text}” debe tener un sondaje, una profundidad dentro de su intercepto, dos puntos y un cuerpo o none, como {example}.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>Every intercept has been left out.</source>
   <translation>Se excluyeron todos los interceptos.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>There is no body {number}. The last is {count}.</source>
   <translation>No existe el cuerpo {number}. El último es el {count}.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>This ore is not in thin bodies, so an intercept joins whatever ore is beside it. It can only be left out, with “none”.</source>
   <translation>Este mineral no está en cuerpos delgados, por lo que un intercepto se une al mineral que tenga al lado. Solo se puede excluir, con “none”.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>Hole {hole} has no intercept at {depth:g}. Its intercepts are: {listed}.</source>
   <translation>El sondaje {hole} no tiene intercepto en {depth:g}. Sus interceptos son: {listed}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>None of the {count} intercepts joins up with ore in another hole, so no orebody can be modelled. Check the ore rule, or drill between them.</source>
   <translation>Ninguno de los {count} interceptos se une al mineral de otro sondaje, por lo que no se puede modelar un cuerpo mineralizado. Revise la regla de mineral, o perfore entre ellos.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>{count} {count:hole meets|holes meet} ore, and an orebody needs at least {least}.</source>
   <translation>{count} {count:sondaje corta|sondajes cortan} mineral, y un cuerpo mineralizado necesita al menos {least}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>The highest assay is {grade:g}.</source>
   <translation>La mayor ley ensayada es {grade:g}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>Give your own solids</source>
   <translation>Indique sus propios sólidos</translation>
  </message>
  <message>
   <location filename="../core/geology/readings.py" />
   <source>The holes have no column “{name}”. They have: {names}.</source>
   <translation>Los sondajes no tienen la columna “{name}”. Tienen: {names}.</translation>
  </message>
  <message>
   <location filename="../core/geology/readings.py" />
   <source>Choose the column</source>
   <translation>Elija la columna</translation>
  </message>
  <message>
   <location filename="../core/geometry/fold.py" />
   <source>The fold's surface is overturned, closed or in several sheets, and cannot be unfolded. Give one sheet, or estimate each limb as a domain of its own.</source>
   <translation>La superficie del pliegue está volcada, es cerrada o tiene varias hojas, y no se puede desplegar. Indique una sola hoja, o estime cada flanco como un dominio propio.</translation>
  </message>
  <message>
   <location filename="../core/geometry/fold.py" />
   <source>The fold's surface does not cover the samples. Check that they share a coordinate system.</source>
   <translation>La superficie del pliegue no cubre las muestras. Compruebe que usan el mismo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>The raster would have {count:,.0f} cells, and the limit is {limit:,}.</source>
   <translation>El ráster tendría {count:,.0f} celdas, y el límite es {limit:,}.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>Use larger cells</source>
   <translation>Use celdas más grandes</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>There are {count:,} points, and the limit is {limit:,}. Thin them.</source>
   <translation>Hay {count:,} puntos, y el límite es {limit:,}. Redúzcalos.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>In plan, the input covers no area. A surface needs three points that are not in line.</source>
   <translation>En planta, la entrada no cubre ningún área. Una superficie requiere tres puntos no alineados.</translation>
  </message>
  <message>
   <location filename="../core/geometry/solids.py" />
   <source>Nothing lies inside the solids. They are centred on ({solids}), and the input on ({rows}). Check that both are on one grid and in one unit, with easting first and Z up.</source>
   <translation>Nada está dentro de los sólidos. Su centro es ({solids}), y el de la entrada es ({rows}). Revise que ambos tengan el mismo sistema y unidad, con el este primero y Z hacia arriba.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>The shapes lin and per are for belt series. For kriging, use sph, exp or gau.</source>
   <translation>Los tipos lin y per son para series de correa. Para kriging, use sph, exp o gau.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>The model's sill is zero. Give it a contribution above zero.</source>
   <translation>La meseta del modelo es cero. Dele una contribución mayor que cero.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>DISCRETIZATION is the number of points along each side of a block, at most {limit} in all. 4x4x2 is usually enough.</source>
   <translation>DISCRETIZATION es el número de puntos en cada lado de un bloque, como máximo {limit} en total. 4x4x2 suele bastar.</translation>
  </message>
  <message>
   <location filename="../core/kriging/cross_validation.py" />
   <source>No sample has enough others within the search.</source>
   <translation>Ninguna muestra tiene suficientes vecinas dentro de la búsqueda.</translation>
  </message>
  <message>
   <location filename="../core/kriging/cross_validation.py" />
   <source>Widen the search</source>
   <translation>Amplíe la búsqueda</translation>
  </message>
  <message>
   <location filename="../core/kriging/engine.py" />
   <source>Choose only one of a mean, a drift and a secondary variable.</source>
   <translation>Elija solo uno entre media, deriva y variable secundaria.</translation>
  </message>
  <message>
   <location filename="../core/kriging/engine.py" />
   <source>There are no samples to krige from. Check the field and filters.</source>
   <translation>No hay muestras para el kriging. Revise el campo y los filtros.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>The search needs at least {least} samples but takes at most {most}, so no block could be estimated.</source>
   <translation>La búsqueda exige al menos {least} muestras, pero usa como máximo {most}, por lo que no se podría estimar ningún bloque.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Require fewer samples</source>
   <translation>Exija menos muestras</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Allow more samples</source>
   <translation>Permita más muestras</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>The search takes in {count} samples for one block, and the limit is {limit}.</source>
   <translation>La búsqueda abarca {count} muestras para un bloque, y el límite es {limit}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Limit the samples (24 to 48 is usual)</source>
   <translation>Limite las muestras (lo habitual es de 24 a 48)</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Narrow the search</source>
   <translation>Reduzca la búsqueda</translation>
  </message>
  <message>
   <location filename="../core/kriging/solver.py" />
   <source>Kriging is unstable with this model: it makes nearby samples indistinguishable, as a Gaussian structure with no nugget does. Add a nugget of about 1% of the sill, or use sph or exp.</source>
   <translation>El kriging es inestable con este modelo: vuelve indistinguibles las muestras cercanas, como hace una estructura gaussiana sin efecto pepita. Añada un efecto pepita de cerca del 1% de la meseta, o use sph o exp.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” could be thousands or decimals. Write it without the comma.</source>
   <translation>{what}: “{text}” puede ser miles o decimales. Escríbalo sin la coma.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” is not a number. Separate the items of a list with semicolons.</source>
   <translation>{what}: “{text}” no es un número. Separe los elementos de una lista con punto y coma.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” must be up to {most} numbers above zero, as in {example}.</source>
   <translation>{what}: “{text}” debe tener hasta {most} números mayores que cero, como {example}.</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>Spacing</source>
   <translation>Espaciamiento</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>List the spacings to compare, as in 200x200; 150x100; 100.</source>
   <translation>Indique las mallas que se comparan, como 200x200; 150x100; 100.</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>A spacing of {spacing} would make about {count:,.0f} composites, and the limit is {limit:,}. Use a wider spacing or longer composites, in the layer's own unit.</source>
   <translation>Una malla de {spacing} generaría cerca de {count:,.0f} compósitos, y el límite es {limit:,}. Use una malla más abierta o compósitos más largos, en la unidad de la capa.</translation>
  </message>
  <message>
   <location filename="../core/planning/ground.py" />
   <source>No ore block is half inside the solids, so no virtual hole would meet ore. Use smaller blocks.</source>
   <translation>Ningún bloque de mineral tiene la mitad dentro de los sólidos, y ningún sondaje virtual cortaría mineral. Use bloques más pequeños.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>No single hole is expected to upgrade any ore. It may be measured already; otherwise check the model's ranges and the class limits.</source>
   <translation>No se espera que ningún sondaje por sí solo recategorice mineral. Quizá ya sea medido; si no, revise los alcances del modelo y los límites de las clases.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>There is no allowed ground for a hole that could meet ore.</source>
   <translation>No hay terreno permitido para un sondaje que pueda cortar mineral.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Check the no-go areas</source>
   <translation>Revise las áreas prohibidas</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Allow collars closer together</source>
   <translation>Permita collares más cercanos entre sí</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>There are {count:,} candidate holes, and the limit is {limit:,}.</source>
   <translation>Hay {count:,} sondajes candidatos, y el límite es {limit:,}.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Space the candidate collars more widely</source>
   <translation>Separe más los collares candidatos</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>The budget buys a length of {allowed:.4g}, and the shortest hole is {shortest:.4g} long.</source>
   <translation>El presupuesto paga un largo de {allowed:.4g}, y el sondaje más corto mide {shortest:.4g}.</translation>
  </message>
  <message>
   <location filename="../core/planning/searched_study.py" />
   <source>No grid can be laid out. Longer composites may allow one.</source>
   <translation>No se puede trazar ninguna malla. Compósitos más largos quizá permitan una.</translation>
  </message>
  <message>
   <location filename="../core/planning/searched_study.py" />
   <source>List the spacings to compare</source>
   <translation>Enumere los espaciamientos que desea comparar</translation>
  </message>
  <message>
   <location filename="../core/planning/uncertainty.py" />
   <source>Blocks times spacings come to {count:,}, and the limit is {limit:,}. Use larger blocks or fewer spacings.</source>
   <translation>Bloques por mallas dan {count:,}, y el límite es {limit:,}. Use bloques más grandes o menos mallas.</translation>
  </message>
  <message>
   <location filename="../core/planning/virtual_holes.py" />
   <source>A dip of {dip}° is not a hole from the surface. Use -90 for vertical holes, up to -10 for the flattest.</source>
   <translation>Una inclinación de {dip}° no es un sondaje desde la superficie. Use -90 para sondajes verticales, hasta -10 para los más tendidos.</translation>
  </message>
  <message>
   <location filename="../core/planning/virtual_holes.py" />
   <source>The composite length and the hole depth must be above zero.</source>
   <translation>El largo del compósito y la profundidad del sondaje deben ser mayores que cero.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>number of blocks</source>
   <translation>número de bloques</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>volume</source>
   <translation>volumen</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>area</source>
   <translation>área</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>blocks</source>
   <translation>bloques</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>The density runs from {low:g} to {high:g} t/m³, which is no rock. Give it in t/m³, such as 2.7.</source>
   <translation>La densidad va de {low:g} a {high:g} t/m³, lo que no es roca. Indíquela en t/m³, como 2,7.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Give the density's unit</source>
   <translation>Indique la unidad de la densidad</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Lengths were taken as {chosen}, as given, but the input is marked as {known}.</source>
   <translation>Las longitudes se tomaron en {chosen}, como se indicó, pero la entrada está marcada como {known}.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>There is no reference system, so lengths are taken as metres.</source>
   <translation>No hay sistema de referencia, por lo que las longitudes se toman en metros.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Take the lengths as feet</source>
   <translation>Tome las longitudes en pies</translation>
  </message>
  <message>
   <location filename="../core/resources/back_test.py" />
   <source>A back-test needs at least {least} holes, and there {count:is|are} {count}.</source>
   <translation>La prueba necesita al menos {least} sondajes, y hay {count}.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>Blocks of {size} leave regular gaps, as if larger blocks lay among sub-blocks. At that one size, tonnes would be missed.</source>
   <translation>Los bloques de {size} dejan huecos regulares, como si hubiera bloques mayores entre subbloques. Con ese único tamaño, faltarían toneladas.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The block size along {axis} cannot be inferred, because all centroids share one {axis}.</source>
   <translation>No se puede deducir el tamaño del bloque en {axis}, pues todos los centroides tienen el mismo {axis}.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The centroids lie on a grid of {size}, but few blocks of that size would touch, as happens with sub-blocks.</source>
   <translation>Los centroides están en una grilla de {size}, pero pocos bloques de ese tamaño se tocarían, como ocurre con subbloques.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>{count} {count:block touches|blocks touch} no other at the inferred size. If the model has sub-blocks, its tonnes will be wrong.</source>
   <translation>{count} {count:bloque no toca|bloques no tocan} a ningún otro con el tamaño deducido. Si el modelo tiene subbloques, sus toneladas serán erróneas.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The block size cannot be inferred, because the centroids are not on one regular grid.</source>
   <translation>No se puede deducir el tamaño del bloque, pues los centroides no están en una sola grilla regular.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>Give the block size</source>
   <translation>Indique el tamaño del bloque</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>For sub-blocks, name the size columns, as in XINC; YINC; ZINC</source>
   <translation>Para subbloques, indique las columnas de tamaño, como XINC; YINC; ZINC</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table} has no p_ore and ik_var. Run Indicator kriging first.</source>
   <translation>{table} no tiene p_ore e ik_var. Ejecute antes Kriging de indicadores.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>p_ore must be a fraction from 0 to 1, and ik_var cannot be negative.</source>
   <translation>p_ore debe ser una fracción de 0 a 1, e ik_var no puede ser negativa.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table}: “{name}” is not a share from 0 to 1.</source>
   <translation>{table}: “{name}” no es una fracción de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>If it is a percentage, divide it by 100.</source>
   <translation>Si es un porcentaje, divídalo por 100.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>Every block counts whole.</source>
   <translation>Cada bloque cuenta entero.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table}: blocks with no value in “{name}”, taken as outside: {count}.</source>
   <translation>{table}: bloques sin valor en “{name}”, tomados como fuera: {count}.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The block model has no blocks. Check the layer and its filter.</source>
   <translation>El modelo de bloques no tiene bloques. Revise la capa y su filtro.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The centroids are not on a grid of {size} blocks, so the blocks overlap or leave gaps.</source>
   <translation>Los centroides no están en una grilla de bloques de {size}, y los bloques se superponen o dejan huecos.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>Check the block size</source>
   <translation>Revise el tamaño del bloque</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>Check the rotation of the block model</source>
   <translation>Revise la rotación del modelo de bloques</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The blocks are 3D, so their size needs three numbers, as in 25x25x10.</source>
   <translation>Los bloques son 3D, por lo que su tamaño necesita tres números, como 25x25x10.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>{count} {count:block has|blocks have} a size that is missing, zero or negative. Mend or remove {count:it|them}.</source>
   <translation>{count} {count:bloque tiene|bloques tienen} un tamaño ausente, nulo o negativo. {count:Corríjalo o elimínelo|Corríjalos o elimínelos}.</translation>
  </message>
  <message>
   <location filename="../core/resources/coverage_fields.py" />
   <source>n_holes, hole_dist and drill_sp cannot be negative. Run Indicator kriging again.</source>
   <translation>n_holes, hole_dist y drill_sp no pueden ser negativos. Ejecute de nuevo el Kriging de indicadores.</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Measured</source>
   <translation>Medido</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Indicated</source>
   <translation>Indicado</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Inferred</source>
   <translation>Inferido</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Unclassified</source>
   <translation>Sin clasificar</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Low risk</source>
   <translation>Riesgo bajo</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Sparse drilling</source>
   <translation>Sondajes escasos</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Near the contact</source>
   <translation>Cerca del contacto</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Sparse and near the contact</source>
   <translation>Escasos y cerca del contacto</translation>
  </message>
  <message>
   <location filename="../core/resources/new_blocks.py" />
   <source>Blocks of {size} would number more than the limit of {limit:,}, over ground that measures {extent}. Use larger blocks or a smaller area.</source>
   <translation>Los bloques de {size} superarían el límite de {limit:,}, en un terreno que mide {extent}. Use bloques más grandes o un área menor.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>Ore is defined by a cut-off or by rock codes. Give one, not both.</source>
   <translation>El mineral se define por una ley de corte o por códigos de roca. Indique uno de los dos, no ambos.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>{table}: say what counts as ore; {contents}.</source>
   <translation>{table}: diga qué cuenta como mineral; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>“{name}” runs from {low:g} to {high:g}</source>
   <translation>“{name}” va de {low:g} a {high:g}</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>“{name}” holds: {codes}</source>
   <translation>“{name}” contiene: {codes}</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>no values</source>
   <translation>ningún valor</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>{table}: no row has the ore code {codes}; {contents}.</source>
   <translation>{table}: ninguna fila tiene el código de mineral {codes}; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>Give the cut-off</source>
   <translation>Indique la ley de corte</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>The limit for measured ({measured}) must be above zero, and no higher than that for indicated ({indicated}).</source>
   <translation>El límite para medido ({measured}) debe ser mayor que cero y no mayor que el límite para indicado ({indicated}).</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Change the limit for measured</source>
   <translation>Cambie el límite para medido</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Change the limit for indicated</source>
   <translation>Cambie el límite para indicado</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Indicator kriging takes samples coded 1 for ore and 0 for waste, but these run from {low:g} to {high:g}. If they are grades, code them at the cut-off first.</source>
   <translation>El kriging de indicadores usa muestras codificadas con 1 para mineral y 0 para estéril, pero estas van de {low:g} a {high:g}. Si son leyes, codifíquelas antes según la ley de corte.</translation>
  </message>
  <message>
   <location filename="../core/resources/rules.py" />
   <source>The rules for measured must be at least as strict as those for indicated, and those as the ones for inferred. Check the holes, distances and spacings.</source>
   <translation>Las reglas de medido deben ser al menos tan estrictas como las de indicado, y estas como las de inferido. Revise los sondajes, las distancias y los espaciamientos.</translation>
  </message>
  <message>
   <location filename="../core/resources/slices.py" />
   <source>The raster would have {count:,.0f} cells. Export polygons instead.</source>
   <translation>El ráster tendría {count:,.0f} celdas. Exporte polígonos.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>OMF, DXF and OBJ need a 3D model.</source>
   <translation>OMF, DXF y OBJ requieren un modelo 3D.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>As a full grid the model would have {count:,.0f} cells, and the limit is {limit:,}. Export a part of it, or export it as CSV.</source>
   <translation>Como malla completa, el modelo tendría {count:,.0f} celdas, y el límite es {limit:,}. Exporte una parte, o expórtelo como CSV.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>Some blocks overlap, so they make no grid. Remove any repeats.</source>
   <translation>Algunos bloques se superponen, y no forman una malla. Quite los repetidos, si los hay.</translation>
  </message>
  <message>
   <location filename="../core/simulation/deposits.py" />
   <source>The samples show no continuity, so no deposit can be simulated from them.</source>
   <translation>Las muestras no muestran continuidad, y no se puede simular un depósito con ellas.</translation>
  </message>
  <message>
   <location filename="../core/simulation/deposits.py" />
   <source>The samples are all ore or all waste, so no contact can be simulated. Check the ore rule.</source>
   <translation>Las muestras son todas mineral o todas estéril, y no se puede simular un contacto. Revise la regla de mineral.</translation>
  </message>
  <message>
   <location filename="../core/study/back_test.py" />
   <source>With some holes withheld: {reason}</source>
   <translation>Con algunos sondajes retirados: {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>There is nothing for the blocks to cover.</source>
   <translation>No hay nada que los bloques puedan cubrir.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>No block is left. Check the boundary, the topography, the distance from the samples and the elevations.</source>
   <translation>No queda ningún bloque. Revise el límite del área, la topografía, la distancia a las muestras y las cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Blocks in solids are 3D, and need three sizes, as in 25x25x10.</source>
   <translation>Los bloques en sólidos son 3D, y necesitan tres medidas, como 25x25x10.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the blocks a height</source>
   <translation>Dé una altura a los bloques</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>A 3D model needs a lowest elevation below its highest, or samples with elevations.</source>
   <translation>Un modelo 3D necesita una cota mínima por debajo de la máxima, o muestras con cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the lowest elevation</source>
   <translation>Indique la cota mínima</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the highest elevation</source>
   <translation>Indique la cota máxima</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>These holes lie far from the rest: {names}.</source>
   <translation>Estos sondajes están lejos de los demás: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Only blocks within {reach:g} of a sample were kept.</source>
   <translation>Solo se conservaron los bloques a no más de {reach:g} de una muestra.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give another distance</source>
   <translation>Indique otra distancia</translation>
  </message>
  <message>
   <location filename="../core/study/body_drilling.py" />
   <source>The grids lie in the body's own plane, with X along its strike. Their totals are for holes of the mean length, {length:g}. Each planned hole has its own.</source>
   <translation>Las mallas están en el plano del propio cuerpo, con X a lo largo de su rumbo. Su metraje corresponde a sondajes del largo medio, {length:g}. Cada sondaje planificado tiene su propio largo.</translation>
  </message>
  <message>
   <location filename="../core/study/body_preparation.py" />
   <source>Holes in the ore are usually {spacing:.0f} apart. A block is about a third of that wide, and carries the share of it that is in the body.</source>
   <translation>El espaciamiento habitual de los sondajes en el mineral es {spacing:.0f}. Un bloque tiene cerca de un tercio de eso de ancho, y registra su fracción que queda dentro del cuerpo.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>It is the first grade in the assays.</source>
   <translation>Es la primera ley de los ensayos.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>It is the column that holds those codes.</source>
   <translation>Es la columna que contiene esos códigos.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>As given, or as saved.</source>
   <translation>Como se indicó, o como se guardó.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>The files have no density column.</source>
   <translation>Los archivos no tienen columna de densidad.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Give a density</source>
   <translation>Indique una densidad</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Say what counts as ore: a grade and its cut-off, or some rock codes. The holes have these columns: {names}.</source>
   <translation>Diga qué cuenta como mineral: una ley y su ley de corte, o algunos códigos de roca. Los sondajes tienen estas columnas: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>The assays have no “{name}”. They have: {names}.</source>
   <translation>Los ensayos no tienen “{name}”. Tienen: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Choose among those grades</source>
   <translation>Elija entre esas leyes</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>No file states its unit. Assays are usually {length:g} long, and holes {depth:.0f} deep.</source>
   <translation>Ningún archivo declara su unidad. Los ensayos suelen medir {length:g}, y los sondajes {depth:.0f} de profundidad.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Take the lengths as metres</source>
   <translation>Tome las longitudes en metros</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Lengths were taken as feet.</source>
   <translation>Las longitudes se tomaron en pies.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Lengths were taken as metres.</source>
   <translation>Las longitudes se tomaron en metros.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>Classes by drill spacing need the fields hole_dist, drill_sp and ik_range. Run Indicator kriging again to add them.</source>
   <translation>Las clases por espaciamiento necesitan los campos hole_dist, drill_sp e ik_range. Ejecute de nuevo el Kriging de indicadores para crearlos.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>{share:.1%} of the ore is farther from the holes than the variogram's continuity reaches. It is inferred only because it is inside the solids.</source>
   <translation>El {share:.1%} del mineral está más lejos de los sondajes que la continuidad que muestra el variograma. Es inferido solo porque está dentro de los sólidos.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>These blocks do not record their distance from the holes, so the rules on distance and spacing could not be applied. Run Indicator kriging again to add it.</source>
   <translation>Estos bloques no registran su distancia a los sondajes, así que no se pudieron aplicar las reglas de distancia y espaciamiento. Ejecute de nuevo el Kriging de indicadores para incluirla.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>CUTOFF and ORE_CODES apply to ORE_FIELD. Choose that field too.</source>
   <translation>CUTOFF y ORE_CODES se aplican a ORE_FIELD. Elija también ese campo.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>{count} {count:block has|blocks have} no value in “{name}” and {count:is|are} unclassified.</source>
   <translation>{count} {count:bloque no tiene|bloques no tienen} valor en “{name}” y {count:queda|quedan} sin clasificar.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>No composite is sampled well enough.</source>
   <translation>Ningún compósito está suficientemente muestreado.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Accept composites that are less well sampled</source>
   <translation>Acepte compósitos menos muestreados</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Use shorter composites</source>
   <translation>Use compósitos más cortos</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>No interval has a grade, so no composite length can be proposed.</source>
   <translation>Ningún intervalo tiene ley, por lo que no se puede proponer un largo de compósito.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Give the composite length</source>
   <translation>Indique el largo del compósito</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>To break at contacts, one column must be the rock code. The columns of codes are: {names}.</source>
   <translation>Para cortar en los contactos, una columna debe ser el código de roca. Las columnas de códigos son: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Choose the column of rock codes</source>
   <translation>Elija la columna de códigos de roca</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Give the lithology table</source>
   <translation>Indique la tabla de litología</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>{name}: the composites hold {share:.2%} of the assayed metal.</source>
   <translation>{name}: los compósitos contienen el {share:.2%} del metal ensayado.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Holes that were left out hold {share:.2%}.</source>
   <translation>Los sondajes descartados contienen {share:.2%}.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was followed.</source>
   <translation>Se siguió el pliegue.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>A fold can be followed only in 3D, and the samples have no elevations.</source>
   <translation>Un pliegue solo se puede seguir en 3D, y las muestras no tienen cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Do not follow the fold</source>
   <translation>No siga el pliegue</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was not followed, since its surface needs at least {count} holes that meet the ore.</source>
   <translation>No se siguió el pliegue, pues su superficie necesita al menos {count} sondajes que corten el mineral.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Give the fold's surface</source>
   <translation>Indique la superficie del pliegue</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Following the fold explains {followed:.0%} of the variance in withheld holes, against {plain:.0%} without.</source>
   <translation>Seguir el pliegue explica {followed:.0%} de la varianza en los sondajes retirados, frente a {plain:.0%} sin seguirlo.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The holes differ so much that this gain may be chance.</source>
   <translation>Los sondajes difieren tanto que esa ganancia puede ser azar.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>That is about as good, and the gain may lie between the rows of holes.</source>
   <translation>Es casi lo mismo, y la ganancia puede estar entre las líneas de sondajes.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>{count} of {total} holes meet the ore more than once, as in several separate bands or an overturned fold. Give each band or limb a domain and a surface of its own.</source>
   <translation>{count} de {total} sondajes cortan el mineral más de una vez, como en varias capas separadas o en un pliegue volcado. Dé a cada capa o flanco un dominio y una superficie propios.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was not followed, since that does not predict clearly better.</source>
   <translation>No se siguió el pliegue, pues eso no predice claramente mejor.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Samples beyond the edge of the fold's surface: {count} of {total}. There it was carried on unbent, and counts as doubtful.</source>
   <translation>Muestras más allá del borde de la superficie del pliegue: {count} de {total}. Allí se prolongó sin curvatura, y cuenta como incierta.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>BLOCK_DOMAIN_FIELD needs DOMAIN_FIELD too.</source>
   <translation>BLOCK_DOMAIN_FIELD necesita también DOMAIN_FIELD.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>outside the solids</source>
   <translation>fuera de los sólidos</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>no domain, or none that the blocks have</source>
   <translation>sin dominio, o con uno que los bloques no tienen</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>{count} {count:block|blocks} of the domain “{name}” {count:has|have} no samples, and {count:was|were} left empty.</source>
   <translation>{count} {count:bloque|bloques} del dominio “{name}” no {count:tiene|tienen} muestras y {count:quedó vacío|quedaron vacíos}.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>Blocks outside the solids, which were left empty: {count}.</source>
   <translation>Bloques fuera de los sólidos, que quedaron vacíos: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>The blocks have domains and the samples have none, so samples from anywhere were used. To keep the domains apart, code the samples in the same way.</source>
   <translation>Los bloques tienen dominios y las muestras no, por lo que se usaron muestras de cualquier lugar. Para separar los dominios, codifique las muestras del mismo modo.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>{parameter}: “{text}” must start with one of these and a colon: {names}.</source>
   <translation>{parameter}: “{text}” debe empezar con uno de estos y dos puntos: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” is not a grade by mass, so it has no metal.</source>
   <translation>“{name}” no es una ley en masa, por lo que no tiene metal.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” is in {unit}, as the data say.</source>
   <translation>“{name}” está en {unit}, como dicen los datos.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>What unit is “{name}” in? The data give none, so it was taken as percent. If it is in g/t or ppm, the metal is 10,000 times too much.</source>
   <translation>¿En qué unidad está “{name}”? Los datos no dan ninguna, por lo que se tomó como porcentaje. Si está en g/t o ppm, el metal es 10.000 veces excesivo.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>The data give no unit for “{name}”. It was inferred to be {unit}, from the name and from values around {usual:g}.</source>
   <translation>Los datos no dan la unidad de “{name}”. Se dedujo que es {unit}, por el nombre y por valores en torno a {usual:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>What unit is “{name}” in? The data give none, and neither its name nor its values, which reach {high:g}, settle it. Until you say, it is stated with no unit and no metal.</source>
   <translation>¿Cuál es la unidad de “{name}”? Los datos no la dan, y ni el nombre ni los valores, que llegan a {high:g}, la definen. Hasta que la indique, se declara sin unidad y sin metal.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” reaches {high:g}, which is more than pure metal in {unit}.</source>
   <translation>“{name}” llega a {high:g}, más que el metal puro en {unit}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” does not look like a grade, but was given a metal.</source>
   <translation>“{name}” no parece una ley, pero se le dio metal contenido.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” was taken as {unit}, but a grade around {usual:g} {unit} is hard to believe. Check the unit, since the metal depends on it.</source>
   <translation>“{name}” se tomó como {unit}, pero una ley en torno a {usual:g} {unit} es difícil de creer. Revise la unidad, pues el metal depende de ella.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>Take “{name}” as no grade</source>
   <translation>No trate “{name}” como una ley</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>Take “{name}” as {unit}</source>
   <translation>Considere “{name}” en {unit}</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>OTHER_UNITS needs one unit for each of OTHER_FIELDS, out of: {units}.</source>
   <translation>OTHER_UNITS requiere una unidad por cada uno de OTHER_FIELDS, entre: {units}.</translation>
  </message>
  <message>
   <location filename="../core/study/estimation.py" />
   <source>{name}: the back-test supports a risk index of up to {limit:g}, and the class goes up to {used:g}.</source>
   <translation>{name}: la prueba con sondajes retirados respalda un índice de riesgo de hasta {limit:g}, y la clase llega hasta {used:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/estimation.py" />
   <source>{name}: lower the limit to {limit:g}</source>
   <translation>{name}: baje el límite a {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>With fewer than {least} samples, no model was fitted.</source>
   <translation>Con menos de {least} muestras, no se ajustó ningún modelo.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Only {count} of the {total} samples, drawn at random, were paired.</source>
   <translation>Solo se emparejaron {count} de las {total} muestras, elegidas al azar.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>No pairs lie in the direction {name}.</source>
   <translation>No hay pares en la dirección {name}.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Use a longer lag</source>
   <translation>Use un paso mayor</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Widen the angular tolerance</source>
   <translation>Amplíe la tolerancia angular</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>ESTIMATE_NAME cannot be “{name}”, which is another output.</source>
   <translation>ESTIMATE_NAME no puede ser “{name}”, que es otra salida.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>The input's estimate was kept as “{name}”.</source>
   <translation>La columna estimate de la entrada se conservó como “{name}”.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>In {count} {count:block|blocks} the samples cannot support the drift, as when they lie in one hole. {count:That was|Those were} estimated by ordinary kriging, and {count:is|are} marked no_drift.</source>
   <translation>En {count} {count:bloque|bloques} las muestras no sustentan la deriva, como cuando están todas en un sondaje. Se {count:estimó|estimaron} por kriging ordinario y {count:está marcado|están marcados} en no_drift.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>below {limit:g}</source>
   <translation>por debajo de {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>below zero</source>
   <translation>por debajo de cero</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>above {limit:g}</source>
   <translation>por encima de {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>{count} {count:estimate is|estimates are} {side}, from negative weights.</source>
   <translation>{count} {count:estimación está|estimaciones están} {side}, por pesos negativos.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Each was set to that limit.</source>
   <translation>Cada una se llevó a ese límite.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Each was kept. A top cut or fewer samples would make them rarer.</source>
   <translation>Se conservó cada una. Un tope o menos muestras las harían menos frecuentes.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Blocks in which {names} add up to over 101: {count}. If they are all percentages of the rock, give them one model, so that they share their weights.</source>
   <translation>Bloques en que {names} suman más de 101: {count}. Si todas son porcentajes de la roca, deles un solo modelo, para que compartan los pesos.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_settings.py" />
   <source>MEAN is for simple kriging. Choose that METHOD, or leave it empty.</source>
   <translation>MEAN es para el kriging simple. Elija ese METHOD o déjelo vacío.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The model's sill is {sill:.4g} but the samples' variance is {variance:.4g}. Check that the model is in the grade's unit squared.</source>
   <translation>La meseta del modelo es {sill:.4g}, pero la varianza de las muestras es {variance:.4g}. Revise que el modelo esté en la unidad de la ley al cuadrado.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>no density above zero in “{name}”</source>
   <translation>sin densidad mayor que cero en “{name}”</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>No domain has both blocks and enough samples of “{name}”.</source>
   <translation>Ningún dominio tiene bloques y suficientes muestras de “{name}”.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Choose a column of domain codes</source>
   <translation>Elija una columna de códigos de dominio</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Choose the blocks' column of domains</source>
   <translation>Elija la columna de dominios de los bloques</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>It has no samples, so its blocks were left empty.</source>
   <translation>No tiene muestras, y sus bloques quedaron vacíos.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The declustered mean is {mean:.6g}.</source>
   <translation>La media desagrupada es {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The kriged mean differs from the nearest-neighbour mean by {bias:+.1f}%. Look in the swaths for ground that is far from the samples, or was not assayed.</source>
   <translation>La media del kriging difiere de la del vecino más cercano en {bias:+.1f}%. Busque en las franjas terreno lejos de las muestras, o sin analizar.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>No variogram could be fitted, so {model} was assumed.</source>
   <translation>No se pudo ajustar un variograma, por lo que se supuso {model}.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Type its variogram model</source>
   <translation>Escriba su modelo de variograma</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Its blocks were left empty. {reason}</source>
   <translation>Sus bloques quedaron vacíos. {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>A top cut of {cap:g} lowered {count} {count:sample|samples}, and took out {share:.1%} of the declustered metal.</source>
   <translation>Un tope de {cap:g} rebajó la ley de {count} {count:muestra|muestras} y quitó el {share:.1%} del metal desagrupado.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Give another top cut</source>
   <translation>Indique otro tope</translation>
  </message>
  <message>
   <location filename="../core/study/in_plane.py" />
   <source>Nearly every hole meets the ore, so the variogram is that of its thickness.</source>
   <translation>Casi todos los sondajes cortan el mineral, por lo que el variograma es el de su espesor.</translation>
  </message>
  <message>
   <location filename="../core/study/in_plane.py" />
   <source>The intercepts are too few or too alike for a variogram, so a range of {range:g} was assumed, which is {count} hole spacings. The classes rest on that.</source>
   <translation>Los interceptos son muy pocos o demasiado parecidos para un variograma, por lo que se supuso un alcance de {range:g}, que es {count} veces el espaciamiento de los sondajes. Las categorías dependen de eso.</translation>
  </message>
  <message>
   <location filename="../core/study/journal.py" />
   <source>en</source>
   <translation>es</translation>
  </message>
  <message>
   <location filename="../core/study/journal.py" />
   <source>This step could not be done. {reason}</source>
   <translation>Este paso no se pudo hacer. {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>Blocks estimated in each pass of the search: {counts}.</source>
   <translation>Bloques estimados en cada pasada de la búsqueda: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>No block has {least} samples within the search ellipsoid. The samples are centred on {samples} and the blocks on {blocks}. Check that they share a coordinate system.</source>
   <translation>Ningún bloque tiene {least} muestras dentro del elipsoide de búsqueda. Las muestras están centradas en {samples} y los bloques en {blocks}. Revise que usen el mismo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>{count} of {total} blocks {count:has|have} too few samples within the search ellipsoid, and {count:was|were} left empty.</source>
   <translation>{count} de {total} bloques {count:tiene|tienen} muy pocas muestras dentro del elipsoide de búsqueda y {count:quedó vacío|quedaron vacíos}.</translation>
  </message>
  <message>
   <location filename="../core/study/method.py" />
   <source>The search takes too few samples to reach the holes that measured ore needs, so no block can be measured.</source>
   <translation>El máximo de muestras de la búsqueda es menor que el número de sondajes exigido para mineral medido, por lo que ningún bloque puede clasificarse como medido.</translation>
  </message>
  <message>
   <location filename="../core/study/method.py" />
   <source>Ask for fewer holes</source>
   <translation>Exija menos sondajes</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>{count} {count:intercept joins|intercepts join} no body, and {count:is|are} not in the statement. {count:It holds|They hold} {share:.1%} of the ore that was drilled.</source>
   <translation>{count} {count:intercepto no se une|interceptos no se unen} a ningún cuerpo y no {count:entra|entran} en la declaración de recursos. {count:Contiene|Contienen} el {share:.1%} del mineral perforado.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Of the drilling, {waste:.1%} has no value and was taken as waste that nobody sampled. Another {unknown:.1%} was taken as unknown: lost core, or not assayed for this element.</source>
   <translation>De lo perforado, el {waste:.1%} no tiene valor de ensayo y se tomó como estéril no muestreado. Otro {unknown:.1%} se tomó como desconocido: pérdida de testigo, o sin ensayo para este elemento.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>In {count} {count:hole|holes}, ground with no value could be waste or could be unsampled ore. The orebody's volume is about {low:,.0f} if it is waste, and {high:,.0f} if it is unknown. The {used} was used.</source>
   <translation>En {count} {count:sondaje|sondajes}, los tramos sin valor pueden ser estéril o mineral no muestreado. El volumen del cuerpo mineralizado es de cerca de {low:,.0f} si son estéril, y de {high:,.0f} si son desconocidos. Se usó el {used}.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>smaller</source>
   <translation>menor</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>larger</source>
   <translation>mayor</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Take all blank ground as waste</source>
   <translation>Tomar todo tramo sin valor como estéril</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Take all blank ground as unknown</source>
   <translation>Tomar todo tramo sin valor como desconocido</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>Assays are usually {length:.3g} long. A composite holds two or more, and there are at most about 15 000.</source>
   <translation>Los ensayos suelen medir {length:.3g}. Un compósito contiene dos o más, y hay como máximo unos 15 000.</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>To keep their number down, the blocks are wider than the holes are apart, which blurs narrow ore.</source>
   <translation>Para limitar su número, los bloques son más anchos que la distancia entre sondajes, lo que diluye el mineral angosto.</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>For a final model, use smaller blocks</source>
   <translation>Para un modelo final, use bloques más pequeños</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>Holes are usually {spacing:.0f} apart. A block is at least a third of that wide and whole composites high, and there are at most about 300 000.</source>
   <translation>Los sondajes suelen distar {spacing:.0f}. Un bloque mide de ancho al menos un tercio de eso, y de alto compósitos enteros, y hay como máximo unos 300 000.</translation>
  </message>
  <message>
   <location filename="../core/study/production.py" />
   <source>Only {count} {count:hole lies|holes lie} amid the ore, so the spacings for measured and indicated are rough.</source>
   <translation>Solo {count} {count:sondaje queda|sondajes quedan} en medio del mineral, así que los espaciamientos para medido e indicado son aproximados.</translation>
  </message>
  <message>
   <location filename="../core/study/production.py" />
   <source>The spacing limits need the ore's density, between {light:g} and {heavy:g} t/m³.</source>
   <translation>Los límites de espaciamiento necesitan la densidad del mineral, entre {light:g} y {heavy:g} t/m³.</translation>
  </message>
  <message>
   <location filename="../core/study/resource_study.py" />
   <source>No orebody was modelled. Ore is the whole blocks that are more likely ore than waste, which can be wrong by many times for thin ore, or where waste was not assayed.</source>
   <translation>No se modeló ningún cuerpo mineralizado. El mineral son los bloques enteros que son más probablemente mineral que estéril, lo que puede errar por un factor de varias veces en mineral delgado, o donde el estéril no se ensayó.</translation>
  </message>
  <message>
   <location filename="../core/study/resource_study.py" />
   <source>An orebody needs 3D blocks in the reference system of the holes.</source>
   <translation>Un cuerpo mineralizado necesita bloques 3D en el sistema de referencia de los sondajes.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>The rest lies beyond the model, and is in no total.</source>
   <translation>El resto queda fuera del modelo, y no entra en ningún total.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Look for blocks that overlap, and for faults in the solid.</source>
   <translation>Busque bloques superpuestos y defectos en el sólido.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>The blocks hold {share:.1%} of its volume.</source>
   <translation>Los bloques contienen el {share:.1%} de su volumen.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>{share:.1%} of it also lies in a stronger solid, which takes that ground.</source>
   <translation>El {share:.1%} también está en un sólido más fuerte, que se queda con ese terreno.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Samples in more than one solid: {count}.</source>
   <translation>Muestras en más de un sólido: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Where solids overlap, the smaller one wins.</source>
   <translation>Donde los sólidos se superponen, prevalece el menor.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>List the solids that win, the strongest first</source>
   <translation>Enumere los sólidos que prevalecen, el más fuerte primero</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Solids need rows with elevations.</source>
   <translation>Los sólidos necesitan filas con cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>The costs of mistakes are by the tonne.</source>
   <translation>Los costos de los errores son por tonelada.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>No hole meets the blocks. Check the spacing, the origin and the boundary.</source>
   <translation>Ningún sondaje corta los bloques. Revise el espaciamiento, el origen y el límite del área.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>The variogram was fitted to the block model, which is smoother than real samples, so the measured shares are likely to be optimistic.</source>
   <translation>El variograma se ajustó al modelo de bloques, que es más suave que las muestras reales, y las proporciones de medido tienden a ser optimistas.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>Give the existing samples</source>
   <translation>Indique las muestras existentes</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>Type the samples' variogram model</source>
   <translation>Escriba el modelo de variograma de las muestras</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>inside the solids</source>
   <translation>dentro de los sólidos</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>inside the pit shell</source>
   <translation>dentro del rajo</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>below the topography</source>
   <translation>bajo la topografía</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>A statement needs tonnes.</source>
   <translation>Una declaración de recursos necesita toneladas.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>No block is both classified and estimated. Check the grade and the class.</source>
   <translation>Ningún bloque está a la vez clasificado y estimado. Revise la ley y la clase.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Check the pit shell and the topography too.</source>
   <translation>Revise también el rajo y la topografía.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>{count} classified {count:block has|blocks have} no grade, and {count:is|are} not in the statement. {count:It holds|They hold} {tonnes:,.0f} t. Krige the grade into the classified blocks, with the default search.</source>
   <translation>{count} {count:bloque clasificado no tiene|bloques clasificados no tienen} ley y {count:queda|quedan} fuera de la declaración. Son {tonnes:,.0f} t. Estime la ley en los bloques clasificados, con la búsqueda predeterminada.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>{name} is missing in {count} {count:block|blocks}, or {share:.1%} of the tonnes. Its grade and metal are those of the other blocks alone.</source>
   <translation>Falta {name} en {count} {count:bloque|bloques}, o el {share:.1%} de las toneladas. Su ley y su metal son solo los de los demás bloques.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>The blocks have no res_class, so these are tonnes and grades, and not a mineral resource.</source>
   <translation>Los bloques no tienen res_class: estos son tonelajes y leyes, y no un recurso mineral.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Choose the column of classes</source>
   <translation>Elija la columna de clases</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>“{name}” holds {values}. A class must be measured, indicated, inferred, unclassified or waste.</source>
   <translation>“{name}” contiene {values}. Una clase debe ser medido, indicado, inferido, sin clasificar o estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Blocks that are classed as waste, but estimated above the cut-off, hold {share:.0%} of the metal above it. They are not in the statement. To count them, classify with the grade as the ore, or use Resource study.</source>
   <translation>Los bloques clasificados como estéril, pero estimados sobre la ley de corte, contienen el {share:.0%} del metal sobre ella. No entran en la declaración de recursos. Para contarlos, clasifique definiendo el mineral por la ley, o use Estudio de recursos.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>The table has no coordinates, so it was not declustered.</source>
   <translation>La tabla no tiene coordenadas, por lo que no se desagrupó.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>The assays have no grade to describe.</source>
   <translation>Los ensayos no tienen ninguna ley que describir.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>{table}: “{name}” has no values.</source>
   <translation>{table}: “{name}” no tiene valores.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>“{name}” has over {limit} values, which are too many for domains.</source>
   <translation>“{name}” tiene más de {limit} valores, demasiados para dominios.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>No cell has its centre on the surface.</source>
   <translation>Ninguna celda tiene su centro sobre la superficie.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Use smaller cells</source>
   <translation>Use celdas más pequeñas</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Lines and points beside the triangles, which were not used: {count}.</source>
   <translation>Líneas y puntos además de los triángulos, que no se usaron: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Over {share:.1%} of its area, the wireframe has two sides or more.</source>
   <translation>En el {share:.1%} de su área, el wireframe tiene dos lados o más.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Choose among its parts: {names}</source>
   <translation>Elija entre sus partes: {names}</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>The top was taken.</source>
   <translation>Se usó el techo.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Vertices at an elevation of exactly 0, far below the rest: {count}. If they are of a frame or a grid, leave those lines out.</source>
   <translation>Vértices con cota exactamente 0, muy por debajo del resto: {count}. Si son de un marco o una cuadrícula, quite esas líneas.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Spots with more than one elevation: {count}, differing by up to {most:.1f}. Each was given the mean.</source>
   <translation>Lugares con más de una cota: {count}, con diferencias de hasta {most:.1f}. Cada uno recibió la media.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so the ground was taken as a surface through the collars (at the surface: {count}; underground: {underground}).</source>
   <translation>No hay topografía, así que el terreno se tomó como una superficie por los collares (en superficie: {count}; subterráneos: {underground}).</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so the ground was taken as a surface through the top of each hole's samples. The holes may start higher.</source>
   <translation>No hay topografía, así que el terreno se tomó como una superficie por el tope de las muestras de cada sondaje. Los sondajes pueden empezar más arriba.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Give a topography</source>
   <translation>Indique una topografía</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The topography does not cover the blocks. Check that they share a coordinate system.</source>
   <translation>La topografía no cubre los bloques. Revise que usen el mismo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The topography misses {count} of {total} columns of blocks. There, the top of the blocks is the surface.</source>
   <translation>La topografía no cubre {count} de {total} columnas de bloques. Allí, el techo de los bloques es la superficie.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Blocks above the ground: {count}. They are marked in_air, and will not be classified as ore.</source>
   <translation>Bloques sobre el terreno: {count}. Quedan marcados en in_air y no se clasificarán como mineral.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The model is 2D, so the topography is not used.</source>
   <translation>El modelo es 2D, por lo que no se usa la topografía.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so new holes start at the top of the blocks.</source>
   <translation>No hay topografía, así que los nuevos sondajes empiezan en el techo de los bloques.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>A pit shell or a topography needs a 3D model, and these blocks are 2D.</source>
   <translation>Un rajo o una topografía requiere un modelo 3D, y estos bloques son 2D.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>No block is inside the pit shell. Check its elevations and unit.</source>
   <translation>Ningún bloque está dentro del rajo. Revise sus cotas y la unidad.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Blocks above the topography: {count}. They give no samples but count in the totals; filter them out if they are mined.</source>
   <translation>Bloques sobre la topografía: {count}. No dan muestras, pero cuentan en los totales; fíltrelos si ya se explotaron.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>All the ore is above the topography. Check its elevations and unit.</source>
   <translation>Todo el mineral está sobre la topografía. Revise sus cotas y su unidad.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The pit shell does not cover the blocks. Check that they share a coordinate system.</source>
   <translation>El rajo no cubre los bloques. Revise que compartan el sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Columns of blocks beyond the edge of the pit shell, which are outside the pit: {count} of {total}.</source>
   <translation>Columnas de bloques más allá del borde de la superficie del rajo, que quedan fuera de él: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Choose the column of densities</source>
   <translation>Elija la columna de densidades</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Choose the column of tonnes</source>
   <translation>Elija la columna de toneladas</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Each block counts for its share in “{name}”, which averages {share:.1%}.</source>
   <translation>Cada bloque cuenta por su fracción en “{name}”, cuya media es {share:.1%}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The model is 2D: tonnes are for a thickness of {length:g}.</source>
   <translation>El modelo es 2D: las toneladas valen para un espesor de {length:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Give the blocks' thickness</source>
   <translation>Indique el espesor de los bloques</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Blocks with a density under {light:g} or over {heavy:g} t/m³, which few rocks have: {count}. Check the density and its unit.</source>
   <translation>Bloques con densidad bajo {light:g} o sobre {heavy:g} t/m³, que pocas rocas tienen: {count}. Revise la densidad y su unidad.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” gives {count} {count:block|blocks} a density over {heavy:g} t/m³. Check its unit, and that sub-blocks do not carry their parent's tonnes.</source>
   <translation>“{name}” da a {count} {count:bloque|bloques} una densidad mayor que {heavy:g} t/m³. Revise la unidad, y que los subbloques no lleven las toneladas del bloque padre.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Give a density in its place</source>
   <translation>Indique una densidad en su lugar</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” adds up to {total:,.0f} t, but the blocks' sizes and density give {tonnes:,.0f} t, which was used.</source>
   <translation>“{name}” suma {total:,.0f} t, pero los tamaños y la densidad de los bloques dan {tonnes:,.0f} t, el valor usado.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>{count} {count:block has|blocks have} no density of {count:its|their} own, and {count:takes|take} the one that was given.</source>
   <translation>{count} {count:bloque no tiene|bloques no tienen} densidad propia y {count:toma|toman} la que se indicó.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>They are short tons</source>
   <translation>Son toneladas cortas</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“Tons” were taken as metric tonnes.</source>
   <translation>“Tons” se tomó como toneladas métricas.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The values were converted from {unit}, as the header says.</source>
   <translation>Los valores se convirtieron desde {unit}, como dice el encabezado.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The unit was taken as {chosen}, as given, but the header says {unit}.</source>
   <translation>La unidad se tomó como {chosen}, según se indicó, pero el encabezado dice {unit}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” is missing or negative in {count} {count:block|blocks}. Fill those in.</source>
   <translation>“{name}” falta o es negativo en {count} {count:bloque|bloques}. {count:Complételo|Complételos}.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>The model holds {share:.0%} of the metal that nearest neighbour finds in the same holes.</source>
   <translation>El modelo contiene el {share:.0%} del metal que el vecino más cercano encuentra en los mismos sondajes.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>Its grade is {share:.0%} of that estimate's. Look for rich holes that reach too far, and at the grade's variogram.</source>
   <translation>Su ley es el {share:.0%} de la del vecino más cercano. Busque unos pocos sondajes ricos cuya influencia llegue demasiado lejos, y revise el variograma de la ley.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>Its volume is {share:.0%} of that estimate's. Look in section for intercepts that were joined wrongly or left out, and check that the blocks cover the body.</source>
   <translation>Su volumen es el {share:.0%} del volumen del vecino más cercano. Busque en las secciones interceptos mal unidos o excluidos, y revise que los bloques cubran el cuerpo.</translation>
  </message>
  <message>
   <location filename="../core/study/validation.py" />
   <source>{count} {count:sample has|samples have} too few others within the search, and {count:is|are} not scored.</source>
   <translation>{count} {count:muestra tiene|muestras tienen} muy pocas vecinas dentro de la búsqueda y no se {count:evaluó|evaluaron}.</translation>
  </message>
  <message>
   <location filename="../core/study/variograms.py" />
   <source>The variogram model was fitted automatically. Check it in the report.</source>
   <translation>El modelo de variograma se ajustó automáticamente. Revíselo en el informe.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Every block with a value is ore, so the {count} with none {count:was|were} taken as waste.</source>
   <translation>Todo bloque con valor es mineral, así que {count} sin valor se {count:tomó|tomaron} como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Leave the ground outside the blocks unsampled</source>
   <translation>Deje sin muestrear el terreno fuera de los bloques</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>No block is ore under the rule {rule}; {contents}.</source>
   <translation>Ningún bloque es mineral según la regla {rule}; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Nothing shows where the ground is, so new holes start in waste at an elevation of {level:g}, just above the highest ore. Under deeper cover they are longer.</source>
   <translation>Nada muestra dónde está el terreno; los nuevos sondajes empiezan en estéril en la cota {level:g}, justo encima del mineral más alto. Bajo una cobertura más gruesa son más largos.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The model has waste blocks, so ground outside it is not sampled.</source>
   <translation>El modelo tiene bloques de estéril, por lo que el terreno fuera de él no se muestrea.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The blocks cover only the solids, so the ground around them is taken as waste.</source>
   <translation>Los bloques cubren solo los sólidos, por lo que el terreno que los rodea se toma como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Every block is ore, so the ground around the blocks is taken as waste.</source>
   <translation>Todos los bloques son mineral, por lo que el terreno que los rodea se toma como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>“{name}” holds the blocks' estimate of {field}.</source>
   <translation>“{name}” contiene la estimación de {field} en los bloques.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The model is 2D, so each hole gives one sample. Lengths and costs assume holes {depth:g} long.</source>
   <translation>El modelo es 2D, y cada sondaje da una muestra. Los largos y costos suponen sondajes de {depth:g} de largo.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Give the holes' length</source>
   <translation>Indique el largo de los sondajes</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>DIRECTIONS needs an azimuth and a dip for each, as in 0/-90; 90/-60.</source>
   <translation>DIRECTIONS necesita azimut e inclinación en cada una, como 0/-90; 90/-60.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>{table} has no column “{name}”, so its samples take the block model's value.</source>
   <translation>{table} no tiene la columna “{name}”, por lo que sus muestras toman el valor del modelo de bloques.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Choose the samples' own column</source>
   <translation>Elija la columna propia de las muestras</translation>
  </message>
  <message>
   <location filename="../core/study/without_body.py" />
   <source>Of the drilling, {share:.0%} has no value and gives no composite. If it is waste that nobody sampled, kriging will spread ore through it, and the tonnes can be many times too high. A resource study tells such waste from lost core.</source>
   <translation>De lo perforado, el {share:.0%} no tiene valor de ensayo y no genera compósito. Si es estéril no muestreado, el kriging extenderá mineral por él, y el tonelaje puede resultar varias veces mayor que el real. Un estudio de recursos distingue ese estéril de la pérdida de testigo.</translation>
  </message>
  <message>
   <location filename="../core/study/without_body.py" />
   <source>The ore is thinner than the blocks, or patchy. Whole blocks that are more likely ore than waste can then give tonnes that are wrong by many times. Use Resource study, or make the blocks within the solids from Model orebody.</source>
   <translation>El mineral es más delgado que los bloques, o discontinuo. Los bloques enteros que son más probablemente mineral que estéril pueden dar entonces un tonelaje errado por un factor de varias veces. Use Estudio de recursos, o cree los bloques dentro de los sólidos de Modelar cuerpo mineralizado.</translation>
  </message>
  <message>
   <location filename="../core/variography/choice.py" />
   <source>The fitted model explains {skill:.0%} of the variance in withheld holes. It is the simplest of those that predict as well.</source>
   <translation>El modelo ajustado explica {skill:.0%} de la varianza en sondajes retirados. Es el más simple de los que predicen igual de bien.</translation>
  </message>
  <message>
   <location filename="../core/variography/choice.py" />
   <source>No model predicts withheld holes clearly better than the mean does, so no continuity is shown between holes about {spacing:g} apart. The ranges were kept short of that, and ore drilled at that spacing will be inferred at best.</source>
   <translation>Ningún modelo predice los sondajes retirados claramente mejor que la media, así que no hay continuidad demostrada entre sondajes a unos {spacing:g} de distancia. Los alcances se mantuvieron por debajo de eso, y el mineral perforado a ese espaciamiento será a lo sumo inferido.</translation>
  </message>
  <message>
   <location filename="../core/variography/coregionalisation.py" />
   <source>The coregionalisation is invalid: for {structure}, the cross contribution {cross:g} is beyond ±{limit:.4g}, the root of the product of the other two models' contributions. All three must use the same shapes and ranges.</source>
   <translation>La corregionalización no es válida: en {structure}, la contribución cruzada {cross:g} excede ±{limit:.4g}, la raíz del producto de las contribuciones de los otros dos modelos. Los tres deben usar los mismos tipos y alcances.</translation>
  </message>
  <message>
   <location filename="../core/variography/coregionalisation.py" />
   <source>The models make the two variables perfectly correlated, which cokriging cannot solve. Lower the cross contributions a little.</source>
   <translation>Los modelos hacen que las dos variables estén perfectamente correlacionadas, lo que el cokriging no puede resolver. Reduzca un poco las contribuciones cruzadas.</translation>
  </message>
  <message>
   <location filename="../core/variography/cross_fitting.py" />
   <source>The secondary variable has too few samples, or is constant. Krige the primary alone.</source>
   <translation>La variable secundaria tiene muy pocas muestras o es constante. Estime solo la primaria.</translation>
  </message>
  <message>
   <location filename="../core/variography/cross_fitting.py" />
   <source>Few places have both variables, so the cross model was fitted to their covariance between places, and its nugget is unknown and taken as zero.</source>
   <translation>Pocos lugares tienen ambas variables, por lo que el modelo cruzado se ajustó a su covarianza entre lugares, y su efecto pepita, desconocido, se tomó como cero.</translation>
  </message>
  <message>
   <location filename="../core/variography/experimental.py" />
   <source>DIRECTIONS: “{text}” must be omni, downhole, an azimuth or azimuth/dip.</source>
   <translation>DIRECTIONS: “{text}” debe ser omni, downhole, un azimut o azimut/inclinación.</translation>
  </message>
  <message>
   <location filename="../core/variography/experimental.py" />
   <source>A downhole variogram needs the hole names.</source>
   <translation>Un variograma a lo largo del sondaje necesita los nombres de los sondajes.</translation>
  </message>
  <message>
   <location filename="../core/variography/extremes.py" />
   <source>Samples above {fence:.3g} stand far apart from the rest, and were not used to fit the variogram: {count}. They are still kriged, so consider a top cut or a domain of their own.</source>
   <translation>Las muestras sobre {fence:.3g} se apartan mucho de las demás y no se usaron para ajustar el variograma: {count}. Siguen en el kriging; considere un tope de leyes altas o un dominio propio.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>Too few pairs of samples lie within {reach:g}.</source>
   <translation>Hay muy pocos pares de muestras a menos de {reach:g}.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>There are too few holes to test the fitted model between them. Its range is mostly that down the holes, taken as the same in every direction.</source>
   <translation>Hay muy pocos sondajes para probar el modelo ajustado entre ellos. Su alcance es sobre todo el medido a lo largo de los sondajes, tomado como igual en todas las direcciones.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>A variogram cannot be fitted to {count} {count:sample|samples}; it needs at least {least}.</source>
   <translation>No se puede ajustar un variograma a {count} {count:muestra|muestras}; se necesitan al menos {least}.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>All samples have the same value (all ore, or no ore), so there is no variogram to fit. Check the field and the ore rule.</source>
   <translation>Todas las muestras tienen el mismo valor (solo mineral, o ninguno), y no hay variograma que ajustar. Revise el campo y la regla de mineral.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>The fitted model is nearly all nugget: the samples show little continuity at their spacing.</source>
   <translation>El modelo ajustado es casi todo efecto pepita: las muestras muestran poca continuidad a su espaciamiento.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>Across the holes, the fitted range is shorter than the hole spacing (about {spacing:g}). Blocks between holes get little more than the local mean.</source>
   <translation>Entre sondajes, el alcance ajustado es menor que el espaciamiento (unos {spacing:g}). Los bloques entre sondajes reciben poco más que la media local.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>{count} holes are too few to be sure of the range and direction between them. Classes made with this fit rely on no more than {range:g} of it. Check the model against the geology. To have it trusted in full, type it in without the square brackets at its end.</source>
   <translation>{count} sondajes son pocos para tener certeza del alcance y la dirección entre ellos. Las clases hechas con este ajuste cuentan con no más de {range:g} de ese alcance. Contraste el modelo con la geología. Para que se acepte por completo, escríbalo sin la parte entre corchetes del final.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>This needs the GSTools package, which does not ship with QGIS. Install it with “python -m pip install gstools” (on Windows, in the OSGeo4W Shell), then restart QGIS.</source>
   <translation>Esto necesita el paquete GSTools, que no viene con QGIS. Instálelo con “python -m pip install gstools” (en Windows, en OSGeo4W Shell) y reinicie QGIS.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>GSTools has no equivalent of {what} in {dim}D.</source>
   <translation>GSTools no tiene equivalente de {what} en {dim}D.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>OreRisk has no shape like GSTools' {name}.</source>
   <translation>OreRisk no tiene un tipo como el {name} de GSTools.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>For a list of distances, use gamma_along.</source>
   <translation>Para una lista de distancias, use gamma_along.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>A lag is a vector of X, Y and Z.</source>
   <translation>Un paso es un vector de X, Y y Z.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>The three numbers were taken as one lag, in X, Y and Z.</source>
   <translation>Los tres números se tomaron como un solo paso, en X, Y y Z.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>The model is a pure nugget, so it has no range for the search to follow. Add a structure, as in 0.1 nug + 0.9 sph(300).</source>
   <translation>El modelo es efecto pepita puro y no tiene alcance que la búsqueda pueda seguir. Añada una estructura, como 0.1 nug + 0.9 sph(300).</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>To keep a pure nugget, give the search ellipsoid</source>
   <translation>Para mantener el efecto pepita puro, indique el elipsoide de búsqueda</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>{what}: {problem} at character {position}: “{marked}”. Example: {example}</source>
   <translation>{what}: {problem} en el carácter {position}: “{marked}”. Ejemplo: {example}</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a contribution</source>
   <translation>se esperaba una contribución</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>a contribution cannot be negative</source>
   <translation>una contribución no puede ser negativa</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a range in brackets</source>
   <translation>se esperaba un alcance entre paréntesis</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a closing bracket</source>
   <translation>se esperaba un paréntesis de cierre</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a shape ({shapes})</source>
   <translation>se esperaba un tipo ({shapes})</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected + between structures</source>
   <translation>se esperaba + entre las estructuras</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected the fit's record, such as {example}</source>
   <translation>se esperaba el registro del ajuste, como {example}</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>{name} is from a newer OreRisk. Update the plugin to open it.</source>
   <translation>{name} es de un OreRisk más nuevo. Actualice el complemento para abrirlo.</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>Search ellipsoid</source>
   <translation>Elipsoide de búsqueda</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected azimuth, dip or rake</source>
   <translation>se esperaba azimuth, dip o rake</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a range</source>
   <translation>se esperaba un alcance</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>a range must be above zero</source>
   <translation>un alcance debe ser mayor que cero</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>this angle is given twice</source>
   <translation>este ángulo aparece dos veces</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected = and an angle</source>
   <translation>se esperaba = y un ángulo</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected an angle in degrees</source>
   <translation>se esperaba un ángulo en grados</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>this angle is out of range</source>
   <translation>este ángulo está fuera de rango</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table}: the block position “{word}” is not understood. Export the model from Micromine with the block origin at the centre, or write Centre there.</source>
   <translation>{table}: no se entiende la posición del bloque “{word}”. Exporte el modelo desde Micromine con el origen del bloque en el centro, o escriba Centre allí.</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table} is rotated, and gives the blocks' corners. Export it with the block origin at the centre.</source>
   <translation>{table} está rotado y da las esquinas de los bloques. Expórtelo con el origen del bloque en el centro.</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table} is a tilted block model ({angles}), and OreRisk takes only upright blocks. Export it on a grid that is turned about the vertical alone.</source>
   <translation>{table} es un modelo de bloques inclinado ({angles}), y OreRisk solo acepta bloques verticales. Expórtelo en una grilla girada solo en torno a la vertical.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>A wireframe needs PID, XP, YP and ZP in its pt file, and PID1 to PID3 in its tr file.</source>
   <translation>Un wireframe requiere PID, XP, YP y ZP en el archivo pt, y PID1 a PID3 en el archivo tr.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>It has over {limit} fields, and the layout of such files is not known. Export fewer fields, or export it as CSV.</source>
   <translation>Tiene más de {limit} campos, y no se conoce la estructura de esos archivos. Exporte menos campos, o expórtelo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>It is a rotated Datamine model, whose centres are not world coordinates. Export it as CSV with the centres in world coordinates.</source>
   <translation>Es un modelo Datamine rotado, cuyos centros no son coordenadas reales. Expórtelo como CSV con los centros en coordenadas reales.</translation>
  </message>
  <message>
   <location filename="../layers/formats/drawings.py" />
   <source>It has more than the limit of {limit:,} triangles, vertices, rows or cells. Simplify it or split it, or export it again if it is damaged.</source>
   <translation>Supera el límite de {limit:,} triángulos, vértices, filas o celdas. Simplifíquelo o divídalo, o expórtelo de nuevo si está dañado.</translation>
  </message>
  <message>
   <location filename="../layers/formats/drawings.py" />
   <source>A face has over {limit} corners. Export it as triangles.</source>
   <translation>Una cara tiene más de {limit} vértices. Expórtela como triángulos.</translation>
  </message>
  <message>
   <location filename="../layers/formats/dxf.py" />
   <source>It is a binary DXF. Save it as ASCII DXF.</source>
   <translation>Es un DXF binario. Guárdelo como DXF ASCII.</translation>
  </message>
  <message>
   <location filename="../layers/formats/geotiff.py" />
   <source>Outside QGIS, a raster must be a north-up GeoTIFF of whole numbers or single precision, and {name} is not. Save it as one, or as a table of X, Y and Z.</source>
   <translation>Fuera de QGIS, un ráster debe ser un GeoTIFF orientado al norte, de números enteros o de precisión simple, y {name} no lo es. Guárdelo así, o como una tabla de X, Y y Z.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>It is OMF 2, which OreRisk cannot read. Export it as OMF 1.</source>
   <translation>Es OMF 2, que OreRisk no lee. Expórtelo como OMF 1.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>One of its arrays expands to more than the {limit:,} numbers that it may hold. Export it again, or split it.</source>
   <translation>Una de sus matrices se expande más allá de los {limit:,} números que puede contener. Expórtelo de nuevo, o divídalo.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>grid surface “{name}”</source>
   <translation>superficie en grilla “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>“{name}” is not a number or a code for each row, and was not read.</source>
   <translation>“{name}” no es un número o código por fila, y no se leyó.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>It holds no block model, points or lines. Export one of those.</source>
   <translation>No contiene modelo de bloques, puntos ni líneas. Exporte uno de ellos.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>Its tables are: {names}. Name one of them in Import table, as the sheet.</source>
   <translation>Sus tablas son: {names}. Indique una de ellas en Importar tabla, como la hoja.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>Cells with no value in any field, which are not blocks: {count}.</source>
   <translation>Celdas sin valor en ningún campo, que no son bloques: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>{name} is in single precision, which rounds its coordinates to {step:g}. If that matters, export it as DXF, CSV or OMF 1.</source>
   <translation>{name} está en precisión simple, que redondea las coordenadas a {step:g}. Si eso importa, expórtelo como DXF, CSV u OMF 1.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>{name} is written with too few digits, which rounds its coordinates to {step:g}. If that matters, export it in double precision, with three decimals.</source>
   <translation>{name} está escrito con muy pocos dígitos, lo que redondea las coordenadas a {step:g}. Si eso importa, expórtelo en precisión doble, con tres decimales.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>The volume of “{name}” may be out by up to {share:.1%}.</source>
   <translation>El volumen de “{name}” puede errar hasta en {share:.1%}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>{table}: {count} {count:cell has|cells have} no data and {count:is no block|are not blocks}.</source>
   <translation>{table}: {count} {count:celda no tiene|celdas no tienen} datos y no {count:es un bloque|son bloques}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>{file} holds {count} {count:table|tables}, which a raster would replace. Save the raster as .tif, or in a GeoPackage of its own.</source>
   <translation>{file} contiene {count} {count:tabla|tablas}, que un ráster reemplazaría. Guarde el ráster como .tif, o en un GeoPackage propio.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>A VRT file only points to other rasters. Save the raster as .tif.</source>
   <translation>Un archivo VRT solo apunta a otros rásteres. Guarde el ráster como .tif.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>The format {name} cannot hold these values. Save the raster as .tif.</source>
   <translation>El formato {name} no admite estos valores. Guarde el ráster como .tif.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is in {kind} format, despite its name. Rename it to end in {suffix}.</source>
   <translation>{name} está en formato {kind}, pese a su nombre. Renómbrelo para que termine en {suffix}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is in {kind} format, which OreRisk does not read. Ask for an export as one of: {formats}.</source>
   <translation>{name} está en formato {kind}, que OreRisk no lee. Pida una exportación en uno de estos: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is a compressed archive. Unpack it first.</source>
   <translation>{name} es un archivo comprimido. Descomprímalo primero.</translation>
  </message>
  <message>
   <location filename="../layers/formats/solids.py" />
   <source>The name of the solids' file must end in .dxf or .obj.</source>
   <translation>El nombre del archivo de los sólidos debe terminar en .dxf o .obj.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is too large for a workbook. Save it as CSV.</source>
   <translation>{name} es demasiado grande para un libro. Guárdelo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} could not be opened. Close it in other programs, remove any password, or save it as CSV.</source>
   <translation>No se pudo abrir {name}. Ciérrelo en otros programas, quite la contraseña o guárdelo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} has no sheet “{sheet}” with data. Its sheets are: {sheets}.</source>
   <translation>{name} no tiene la hoja “{sheet}” con datos. Sus hojas son: {sheets}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name}: the sheet “{sheet}” is hidden in the workbook. Check that it is the one you meant.</source>
   <translation>{name}: la hoja “{sheet}” está oculta en el libro. Revise que sea la que quería.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} has several sheets, and “{sheet}” was read. For another, add that sheet to the project and choose its layer.</source>
   <translation>{name} tiene varias hojas, y se leyó “{sheet}”. Para otra, añada esa hoja al proyecto y elija su capa.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is in the old xls format, which needs GDAL. Save it as xlsx.</source>
   <translation>{name} está en el antiguo formato xls, que necesita GDAL. Guárdelo como xlsx.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is in the old xls format, whose percentages read as fractions and whose hidden sheets cannot be told. Save it as xlsx to have it read as it shows.</source>
   <translation>{name} está en el antiguo formato xls, cuyos porcentajes se leen como fracciones y cuyas hojas ocultas no se distinguen. Guárdelo como xlsx para que se lea como se ve.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is over 1 GB. Split it, or convert it to a GeoPackage.</source>
   <translation>{name} supera 1 GB. Divídalo o conviértalo en GeoPackage.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is not a table that OreRisk can read. Save it as CSV or xlsx.</source>
   <translation>{name} no es una tabla que OreRisk pueda leer. Guárdela como CSV o xlsx.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is empty, or has a quotation mark that is never closed.</source>
   <translation>{name} está vacío o tiene comillas que nunca se cierran.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name}, row {row}: runs of tabs line up the columns, so it cannot be told which of this row's cells is empty. Write NA in it, or save the file as CSV.</source>
   <translation>{name}, fila {row}: varias tabulaciones alinean las columnas, y no se sabe qué celda de esta fila está vacía. Escriba NA en ella, o guarde el archivo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/metadata.py" />
   <source>{table}: its record of how it was made is damaged, or from a newer OreRisk, and was not used. Check the block size and the unit; earlier warnings are not shown.</source>
   <translation>{table}: su registro de cómo se hizo está dañado, o es de un OreRisk más nuevo, y no se usó. Revise el tamaño del bloque y la unidad; no se muestran los avisos anteriores.</translation>
  </message>
  <message>
   <location filename="../layers/optional.py" />
   <source>A layer could not be given all of its style. Its data are not affected.</source>
   <translation>No se pudo aplicar todo el estilo a una capa. Sus datos no se ven afectados.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>{table} is not a summary from Duplicate precision.</source>
   <translation>{table} no es un resumen de Precisión de duplicados.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>Give the summary of a check of the sampler</source>
   <translation>Indique el resumen de una verificación del muestreador</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>{table} has no single row for “{name}” in its column “field”, so no check was used for that grade.</source>
   <translation>{table} no tiene una única fila para “{name}” en su columna “field”, así que no se usó ninguna verificación para esa ley.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>Preparation, assay and bias are from the check of “{name}”.</source>
   <translation>La preparación, el análisis y el sesgo vienen de la verificación de “{name}”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>The original and the duplicate are the same column. Choose two.</source>
   <translation>El original y el duplicado son la misma columna. Elija dos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>“{name}” has a duplicate in {count} {count:row|rows}.</source>
   <translation>“{name}” tiene duplicado en {count} {count:fila|filas}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>not a pair of duplicates</source>
   <translation>no forman un par de duplicados</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>a pair that is zero or negative</source>
   <translation>par nulo o negativo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>{table} has no row with both an original and a duplicate.</source>
   <translation>{table} no tiene ninguna fila con original y duplicado.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>One column was chosen for two results. Give each its own.</source>
   <translation>Se eligió una columna para dos resultados. Dé a cada uno la suya.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>empty or negative, so the lot counts without it</source>
   <translation>sin valor o con valor negativo, y el lote cuenta sin ese resultado</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_grades.py" />
   <source>“{name}” has over {limit} values, which is too many for lots.</source>
   <translation>“{name}” tiene más de {limit} valores, demasiados para lotes.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_grades.py" />
   <source>Choose a column of codes</source>
   <translation>Elija una columna de códigos</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>a zero in “{name}”, taken for a stopped belt</source>
   <translation>un cero en “{name}”, tomado como correa detenida</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>The mass-weighted form needs the mass of each increment.</source>
   <translation>La forma ponderada por masa necesita la masa de cada incremento.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose the column of masses</source>
   <translation>Elija la columna de masas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose another form</source>
   <translation>Elija otra forma</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>no mass</source>
   <translation>sin masa</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>{table}: no row has both a time and a value in “{name}”.</source>
   <translation>{table}: ninguna fila tiene hora y valor en “{name}”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>{table} has no time column.</source>
   <translation>{table} no tiene columna de tiempo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose the time column</source>
   <translation>Elija la columna de tiempo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>For evenly spaced rows, give the minutes between them</source>
   <translation>Para filas equiespaciadas, indique los minutos entre ellas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>The rows were sorted by time.</source>
   <translation>Las filas se ordenaron por hora.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>There are no times, so the rows were taken as {interval:g} minutes apart.</source>
   <translation>No hay horas, por lo que las filas se tomaron cada {interval:g} minutos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>no time</source>
   <translation>sin hora</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: “{name}” is on a 12-hour clock with no AM or PM, and the order of the rows does not tell morning from afternoon. Export it with a 24-hour clock.</source>
   <translation>{table}: “{name}” está en reloj de 12 horas sin AM ni PM, y el orden de las filas no distingue la mañana de la tarde. Exporte con reloj de 24 horas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>cut to the minute, and given seconds from the order of the rows</source>
   <translation>sin los segundos, que se repusieron según el orden de las filas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>in one stretch of repeated times, and kept as duplicates. If two exports overlap there, delete the rows of one</source>
   <translation>en un solo tramo de horas repetidas, con uso como duplicados. Si dos exportaciones se superponen allí, borre las filas de una</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: “{name}” is on a 12-hour clock with no AM or PM. Morning and afternoon were told from the order of the rows.</source>
   <translation>{table}: “{name}” está en reloj de 12 horas sin AM ni PM. La mañana y la tarde se distinguieron por el orden de las filas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>far from the other times, and placed between the rows above and below</source>
   <translation>lejos de las demás horas, con posición tomada de las filas anterior y siguiente</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>a time far from all the others</source>
   <translation>una hora alejada de todas las demás</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>a copy of another row, as where exports overlap</source>
   <translation>copia de otra fila, como cuando las exportaciones se superponen</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>given other values by an overlapping export, which were used instead</source>
   <translation>con otros valores en una exportación superpuesta, que fueron los usados</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: the clock went back {size:g} minutes at {example}.</source>
   <translation>{table}: el reloj se atrasó {size:g} minutos en {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: the clock went forward {size:g} minutes at {example}.</source>
   <translation>{table}: el reloj se adelantó {size:g} minutos en {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>moved to keep one clock throughout</source>
   <translation>con la hora ajustada para mantener un solo reloj</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as Unix time.</source>
   <translation>{table}: “{name}” se leyó como tiempo Unix.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” holds no times that can be read, such as {example}.</source>
   <translation>{table}: “{name}” no contiene horas legibles; vea {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: the dates look like production days, which run past midnight. Rows moved to the next calendar day: {count}, from row {row}.</source>
   <translation>{table}: las fechas parecen días de producción, que pasan de la medianoche. Filas llevadas al día calendario siguiente: {count}, desde la fila {row}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” runs on from day to day by itself, so the date column was not used.</source>
   <translation>{table}: “{name}” ya avanza de un día a otro, por lo que no se usó la columna de fechas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: {count} {count:row|rows} with no date {count:takes|take} that of the row above.</source>
   <translation>{table}: {count} {count:fila|filas} sin fecha {count:toma|toman} la de la fila anterior.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as hours and minutes, so that 0630 is 06:30.</source>
   <translation>{table}: “{name}” se leyó como horas y minutos, de modo que 0630 es 06:30.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as the hour of the day.</source>
   <translation>{table}: “{name}” se leyó como la hora del día.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” could be spreadsheet dates or minutes.</source>
   <translation>{table}: “{name}” puede contener fechas de planilla o minutos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>spreadsheet dates or times</source>
   <translation>fechas u horas de planilla</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: the numbers in “{name}” were taken as {unit}.</source>
   <translation>{table}: los números de “{name}” se tomaron como {unit}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are minutes, say so</source>
   <translation>Si son minutos, indíquelo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are hours, say so</source>
   <translation>Si son horas, indíquelo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are seconds, say so</source>
   <translation>Si son segundos, indíquelo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are days or spreadsheet dates, say so</source>
   <translation>Si son días o fechas de planilla, indíquelo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: sampling by tonnes needs the tonnes, or a flow and times.</source>
   <translation>{table}: el muestreo por masa necesita las toneladas, o un flujo y horas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>Choose the column of flows</source>
   <translation>Elija la columna de flujos</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>For cuts every so many tonnes, give those tonnes</source>
   <translation>Para cortes cada tantas toneladas, indique esas toneladas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: no tonnes pass between the increments. Check the column.</source>
   <translation>{table}: no pasa ninguna tonelada entre los incrementos. Revise la columna.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>no ore passed</source>
   <translation>sin paso de mineral</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>The flow in “{name}” often strays more than 20% from its mean, so equal times hold unequal tonnes.</source>
   <translation>El flujo en “{name}” se aparta a menudo más del 20% de su media, así que tiempos iguales contienen toneladas desiguales.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>Sample by tonnes</source>
   <translation>Muestree por masa</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>“{name}” was read as the tonnes since the last increment.</source>
   <translation>“{name}” se leyó como las toneladas desde el último incremento.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>without tonnes, and taken as the usual</source>
   <translation>sin toneladas, y se usó el valor habitual</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>out of step with the running total, and taken from the rows above and below</source>
   <translation>en desacuerdo con el total acumulado, con valor tomado de las filas anterior y siguiente</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>after a jump in the running total, which was bridged at the usual flow</source>
   <translation>tras un salto en el total acumulado, que se cubrió con el flujo habitual</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>“{name}” was read as a running total. Resets: {count}.</source>
   <translation>“{name}” se leyó como un total acumulado. Puestas a cero: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: by its header, “{name}” is not in {unit}, and must be converted to be used.</source>
   <translation>{table}: según su encabezado, “{name}” no está en {unit}, y debe convertirse para poder usarla.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} {count:block is|blocks are} listed more than once, and each row counts for its own tonnes. Check that they are parts of the block.</source>
   <translation>{table}: {count} {count:bloque aparece|bloques aparecen} más de una vez, y cada fila cuenta por sus toneladas. Revise que sean partes del bloque.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>Count each block for its volume in “{name}”</source>
   <translation>Cuente cada bloque por su volumen en “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: “{name}” adds up to {total:,.0f}, but the blocks' sizes give a volume of {volume:,.0f}. The sizes were used.</source>
   <translation>{table}: “{name}” suma {total:,.0f}, pero los tamaños de los bloques dan un volumen de {volume:,.0f}. Se usaron los tamaños.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} of {total} blocks overlap others, so their ground would count twice (rows {rows}).</source>
   <translation>{table}: {count} de {total} bloques se superponen a otros, y su volumen contaría dos veces (filas {rows}).</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>If parent blocks are listed beside their sub-blocks, remove the parents.</source>
   <translation>Si los bloques padre aparecen junto a sus subbloques, quite los padres.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>All were given one size. If the model has sub-blocks, export it with the size of each.</source>
   <translation>Todos recibieron un solo tamaño. Si el modelo tiene subbloques, expórtelo con el tamaño de cada uno.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} {count:row repeats|rows repeat} an earlier block ({count:row|rows} {rows}), so blocks overlap and would count twice. Remove the repeats. If they are parts of one block, each needs its share, from 0 to 1, in a column named “inside”.</source>
   <translation>{table}: {count} {count:fila repite|filas repiten} un bloque anterior ({count:fila|filas} {rows}), y los bloques superpuestos contarían dos veces. Quite las repeticiones. Si son partes de un bloque, cada una necesita su fracción, de 0 a 1, en una columna llamada “inside”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>Count each row for its share in “{name}”</source>
   <translation>Cuente cada fila por su fracción en “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>If the model is 3D, choose the column of elevations</source>
   <translation>Si el modelo es 3D, elija la columna de cotas</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>All blocks share one elevation, so the model is taken as 2D.</source>
   <translation>Todos los bloques tienen la misma cota, por lo que el modelo se toma como 2D.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table} has sub-blocks, so their sizes come from {names}, and are not all {size}.</source>
   <translation>{table} tiene subbloques, por lo que los tamaños vienen de {names}, y no son todos {size}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: the blocks' sizes were worked out from their centroids and {names}.</source>
   <translation>{table}: los tamaños de los bloques se dedujeron de los centroides y de {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: “{name}” was taken as a size of the blocks. If it is a grade, the tonnes are wrong.</source>
   <translation>{table}: “{name}” se tomó como un tamaño de los bloques. Si es una ley, las toneladas están mal.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>If it is a grade, give the block size</source>
   <translation>Si es una ley, indique el tamaño del bloque</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: the blocks' sizes cannot be worked out from their centroids and {names}. Export the model with its sizes along all three axes.</source>
   <translation>{table}: los tamaños de los bloques no se pueden deducir de los centroides y de {names}. Exporte el modelo con los tamaños en los tres ejes.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_table.py" />
   <source>{table} is a tilted block model, and OreRisk takes only upright blocks. Export it on a grid that is turned about the vertical alone.</source>
   <translation>{table} es un modelo de bloques inclinado, y OreRisk solo acepta bloques verticales. Expórtelo en una malla girada solo en torno a la vertical.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: the column “{name}” was taken as {what}.</source>
   <translation>{table}: la columna “{name}” se tomó como {what}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>It was known by its contents.</source>
   <translation>Se reconoció por su contenido.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: no column was recognised as {what}. The columns are: {names}.</source>
   <translation>{table}: no se reconoció ninguna columna como {what}. Las columnas son: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: {what} could be any of the columns {names}.</source>
   <translation>{table}: cualquiera de las columnas {names} puede contener {what}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>Take “{name}” as {what}</source>
   <translation>Tome “{name}” como {what}</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>Take the holes as vertical</source>
   <translation>Tome los sondajes como verticales</translation>
  </message>
  <message>
   <location filename="../layers/reading/contours.py" />
   <source>{table}: no row has coordinates.</source>
   <translation>{table}: ninguna fila tiene coordenadas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table}: “{y}” does not go with “{x}”, and may be an assay.</source>
   <translation>{table}: “{y}” no corresponde a “{x}” y puede ser un ensayo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>Choose the column of northings</source>
   <translation>Elija la columna de la coordenada norte</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table}: “{name}” was converted from {source} to {target}, the unit of the coordinates.</source>
   <translation>{table}: “{name}” se convirtió de {source} a {target}, la unidad de las coordenadas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table} is labelled as degrees ({crs}), but its coordinates cannot be. It was read as a mine grid.</source>
   <translation>{table} está marcada como en grados ({crs}), pero sus coordenadas no pueden serlo. Se leyó como coordenadas locales de la mina.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table} has coordinates in degrees, in which distances cannot be measured. Reproject it to a projected system such as UTM, with the Reproject layer tool.</source>
   <translation>{table} tiene coordenadas en grados, en las que no se miden distancias. Reproyéctela a un sistema proyectado, como UTM, con la herramienta Reproyectar capa.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>The samples' coordinates are marked as {samples}, and the blocks' as {blocks}. Convert one of them.</source>
   <translation>Las coordenadas de las muestras están marcadas como {samples}, y las de los bloques como {blocks}. Convierta unas u otras.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>No assay belongs to a usable collar. The collars have names like “{collar}” and the assays like “{assay}”; check the hole name columns.</source>
   <translation>Ningún ensayo pertenece a un collar utilizable. Los collares tienen nombres como “{collar}” y los ensayos como “{assay}”; revise las columnas de nombre del sondaje.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>There are no surveys, so all holes are vertical.</source>
   <translation>No hay mediciones de desviación, por lo que todos los sondajes son verticales.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>{table} has no column to composite.</source>
   <translation>{table} no tiene ninguna columna que compositar.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>Choose the assay columns</source>
   <translation>Elija las columnas de ensayos</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>The depths are marked with units ({columns}), but the collars are not. Add (m) or (ft) to the header of their X, and the depths will be converted.</source>
   <translation>Las profundidades tienen unidades ({columns}), pero los collares no. Añada (m) o (ft) al encabezado de su X, y las profundidades se convertirán.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>The depths are in feet, and the collars' coordinates were taken to be too. If they are in metres, add (m) to the header of their X.</source>
   <translation>Las profundidades están en pies, y las coordenadas de los collares se tomaron también en pies. Si están en metros, añada (m) al encabezado de su X.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>Both sheets have “{name}”; it is taken from {table}.</source>
   <translation>Ambas planillas tienen “{name}”; se toma el de {table}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{table}: the collars have no elevation.</source>
   <translation>{table}: los collares no tienen cota.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{table}: “{name}” is empty or free text, and was not composited.</source>
   <translation>{table}: “{name}” está vacía o es texto libre, y no se compositó.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>missing</source>
   <translation>ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{name} is “{cell}”, and was taken as {value}.</source>
   <translation>{name} es “{cell}” y se tomó como {value}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table}: {count} {count:row is|rows are} not data: {reason}.</source>
   <translation>{table}: {count} {count:fila no es dato|filas no son datos}: {reason}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} is a tilted block model. Its centres were read as points, and cannot serve as blocks.</source>
   <translation>{table} es un modelo de bloques inclinado. Sus centros se leyeron como puntos, y no sirven como bloques.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>marked with a missing-value code</source>
   <translation>código de valor faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} gives the blocks' corners, which were moved to their centres.</source>
   <translation>{table} da las esquinas de los bloques, que se llevaron a sus centros.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} has {count:,} rows, and the limit is {limit:,}. Filter or split it.</source>
   <translation>{table} tiene {count:,} filas, y el límite es {limit:,}. Fíltrela o divídala.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} has no rows. Check the file, filter or selection.</source>
   <translation>{table} no tiene filas. Revise el archivo, el filtro o la selección.</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>{table}, column “{name}”: {count} values, or {share:.0%}, are exactly {value}, far more than the values around it explain. Is it a filler for ground that was not assayed? It was kept, and makes up {metal:.0%} of the metal in these rows. Their mean is {mean:g} with it, and {without:g} without.</source>
   <translation>{table}, columna “{name}”: {count} valores, o {share:.0%}, son exactamente {value}, muchos más de lo que explican los valores vecinos. ¿Es un valor de relleno para tramos sin ensayar? Se mantuvo, y aporta el {metal:.0%} del metal de estas filas. La media es {mean:g} con él, y {without:g} sin él.</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>Treat {value} as missing</source>
   <translation>Trate {value} como faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>Keep {value} as a grade</source>
   <translation>Mantenga {value} como ley</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the easting</source>
   <translation>la coordenada este</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the northing</source>
   <translation>la coordenada norte</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the elevation</source>
   <translation>la cota</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the hole name</source>
   <translation>el nombre del sondaje</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the start of the interval</source>
   <translation>el inicio del intervalo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the end of the interval</source>
   <translation>el fin del intervalo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the survey depth</source>
   <translation>la profundidad de la medición de desviación</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the hole length</source>
   <translation>el largo del sondaje</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the azimuth</source>
   <translation>el azimut</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the dip</source>
   <translation>la inclinación</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the time</source>
   <translation>el tiempo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the mass</source>
   <translation>la masa</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the tonnes</source>
   <translation>las toneladas</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the flow</source>
   <translation>el flujo</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It has over {limit:,} named parts. Merge them, or export fewer.</source>
   <translation>Tiene más de {limit:,} partes con nombre. Únalas, o exporte menos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>OreRisk does not read {kinds}. If they are needed, explode them or export them as triangles.</source>
   <translation>OreRisk no lee {kinds}. Si hacen falta, descompóngalos o expórtelos como triángulos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It holds no triangles, lines or points. Export it again.</source>
   <translation>No contiene triángulos, líneas ni puntos. Expórtelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is a {kind} file, a closed format. Ask for an export as one of: {formats}.</source>
   <translation>Es un archivo {kind}, un formato cerrado. Pida una exportación en uno de estos: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name} is damaged, cut short, or not what its extension says. Export it again.</source>
   <translation>{name} está dañado, truncado, o no es lo que dice su extensión. Expórtelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name} could not be read ({reason}). Close it in other programs and try again.</source>
   <translation>No se pudo leer {name} ({reason}). Ciérrelo en otros programas e inténtelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is not a wireframe that OreRisk reads. Export it as one of: {formats}.</source>
   <translation>No es un wireframe que OreRisk lea. Expórtelo en uno de estos: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>A Datamine wireframe is two files, such as orept.dm and oretr.dm. Put both in one folder.</source>
   <translation>Un wireframe Datamine son dos archivos, como orept.dm y oretr.dm. Ponga ambos en la misma carpeta.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>The strings' triangles were read from {name}.</source>
   <translation>Los triángulos de las líneas se leyeron de {name}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is over the limit of 1 GB. Simplify it or split it.</source>
   <translation>Supera el límite de 1 GB. Simplifíquelo o divídalo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Its points are in {name}. Put that in the same folder.</source>
   <translation>Sus puntos están en {name}. Póngalo en la misma carpeta.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name}: {count:a layer that is|layers that are} switched off or frozen {count:was|were} read with the rest: {names}.</source>
   <translation>{name}: {count:una capa apagada o inutilizada|capas apagadas o inutilizadas} {count:se leyó|se leyeron} con las demás: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Leave out the hidden layers</source>
   <translation>Deje fuera las capas ocultas</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Choose the parts to read</source>
   <translation>Elija las partes que leer</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{name} was not used.</source>
   <translation>{name} no se usó.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Each sample was taken as a vertical hole of its own.</source>
   <translation>Cada muestra se tomó como un sondaje vertical.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>The holes were traced through their samples.</source>
   <translation>Los sondajes se trazaron por sus muestras.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Give the length of a sample, or the height of a bench</source>
   <translation>Indique la longitud de una muestra, o la altura de un banco</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has X and Y but no elevations, so its samples enclose no volume. For grades in plan, use Krige grades or Indicator kriging, which work in 2D.</source>
   <translation>{table} tiene X e Y, pero no cotas, y sus muestras no definen un volumen. Para leyes en planta, use Kriging de leyes o Kriging de indicadores, que funcionan en 2D.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Take them as one level layer, and give its thickness</source>
   <translation>Tómelas como una capa horizontal, e indique su espesor</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has no elevations. It was taken as a level layer, {length:g} thick.</source>
   <translation>{table} no tiene cotas. Se tomó como una capa horizontal, de espesor {length:g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} repeats one position down each hole, which was taken as its collar.</source>
   <translation>{table} repite una posición a lo largo de cada sondaje, que se tomó como su collar.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: {count} {count:sample has|samples have} no hole name. Those that lie in a line were taken as one hole, which gave {holes}.</source>
   <translation>{table}: {count} {count:muestra no tiene|muestras no tienen} nombre de sondaje. Las que están alineadas se tomaron como un sondaje, lo que dio {holes}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} gives no lengths. Each sample was taken to reach half way to its neighbours in the hole, which makes it usually {length:.3g} long.</source>
   <translation>{table} no da longitudes. Cada muestra se extendió hasta medio camino de sus vecinas en el sondaje, lo que da una longitud usual de {length:.3g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} gives no depths, so each hole was taken to start at its highest sample and to end at its lowest. If barren samples were left out, the tonnes will be too high.</source>
   <translation>{table} no da profundidades, y cada sondaje se tomó de su muestra más alta a la más baja. Si se omitieron las muestras estériles, el tonelaje será demasiado alto.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has one sample a hole, and neither their lengths nor several benches to show how much ground each stands for.</source>
   <translation>{table} tiene una muestra por sondaje, sin longitudes ni varios bancos que muestren cuánto terreno representa cada una.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} was taken as blast holes on {count} benches, each {height:.3g} high.</source>
   <translation>{table} se tomó como pozos de tronadura en {count} bancos, de altura {height:.3g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: “{name}” was taken as the middle of each sample. If it is the top or the bottom of the hole, head it Z_collar or Z_toe.</source>
   <translation>{table}: “{name}” se tomó como el centro de cada muestra. Si es la boca o el fondo del pozo, llámela Z_collar o Z_toe.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: in {count} {count:hole|holes}, such as {name}, the samples do not lie along a line at their depths. Check the hole names, the coordinates, and that the depths are in the same unit.</source>
   <translation>{table}: en {count} {count:sondaje|sondajes}, como {name}, las muestras no se alinean a sus profundidades. Revise los nombres de los sondajes, las coordenadas, y que las profundidades estén en la misma unidad.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>above the header</source>
   <translation>sobre el encabezado</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>part of the header</source>
   <translation>parte del encabezado</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>totals</source>
   <translation>totales</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>notes below the table</source>
   <translation>notas bajo la tabla</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>{name} has no header. Put a row of column names above the data.</source>
   <translation>{name} no tiene encabezado. Ponga una fila con los nombres de las columnas sobre los datos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>empty</source>
   <translation>vacías</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>comments</source>
   <translation>comentarios</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>repeated headers</source>
   <translation>encabezados repetidos</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>units</source>
   <translation>unidades</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>{name}, row {row}: there are {cells} cells, but the header has {columns}. Mend the row. If numbers have decimal commas, save the file with semicolons.</source>
   <translation>{name}, fila {row}: hay {cells} celdas, pero el encabezado tiene {columns}. Corrija la fila. Si los números tienen coma decimal, guarde el archivo con punto y coma.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>LEAVE_OUT_SOLIDS leaves no solid. List fewer.</source>
   <translation>LEAVE_OUT_SOLIDS no deja ningún sólido. Liste menos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{parameter}: no part is named “{name}”. The parts are: {names}.</source>
   <translation>{parameter}: ninguna parte se llama “{name}”. Las partes son: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{name} holds only lines or points. Triangulate them into a closed solid, and export that.</source>
   <translation>{name} contiene solo líneas o puntos. Triangúlelos en un sólido cerrado, y expórtelo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{names} close only together, and make one solid.</source>
   <translation>{names} solo cierran en conjunto, y forman un sólido.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{file}: {names} {count:is an open surface|are open surfaces}, not a closed solid. Close it in your modelling package. For a topography or a pit shell, use Make surface.</source>
   <translation>{file}: {names} {count:es una superficie abierta|son superficies abiertas}, y no un sólido cerrado. Ciérrelo en su programa de modelamiento. Para una topografía o un rajo, use Crear superficie.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{file}: open surfaces, which were left out: {names}.</source>
   <translation>{file}: superficies abiertas, que se excluyeron: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Faces that repeat another, and were dropped: {count}.</source>
   <translation>Caras que repiten otra, y se descartaron: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Its holes were closed: {count} open edges, and {share:.3%} of its area.</source>
   <translation>Se cerraron sus huecos: {count} aristas abiertas, y el {share:.3%} de su área.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Loose faces that enclose nothing, and were dropped: {count}.</source>
   <translation>Caras sueltas que no encierran nada, y se descartaron: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Shells that lie wholly inside it, and were taken as cavities: {count}. If they are bodies of their own, give them names of their own.</source>
   <translation>Envolventes enteramente dentro de él, tomadas como cavidades: {count}. Si son cuerpos propios, deles nombres propios.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surface_sources.py" />
   <source>{table} has no elevations.</source>
   <translation>{table} no tiene cotas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surface_sources.py" />
   <source>far below the collars around, and taken as underground</source>
   <translation>muy por debajo de los collares vecinos, y tomadas como subterráneas</translation>
  </message>
  <message>
   <location filename="../layers/reading/surfaces.py" />
   <source>The raster could not be read as numbers. Check that it opens in QGIS.</source>
   <translation>No se pudo leer el ráster como números. Revise que se abra en QGIS.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surfaces.py" />
   <source>{table} has no polygons. Draw one, or leave it out.</source>
   <translation>{table} no tiene polígonos. Dibuje uno u omítala.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Use the column “{name}”</source>
   <translation>Use la columna “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}: the column “{name}” holds text, not numbers ({example}). Choose another column, or mend those cells.</source>
   <translation>{table}: la columna “{name}” contiene texto, y no números ({example}). Elija otra columna o corrija esas celdas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>If these are rock codes, list those that are ore</source>
   <translation>Si son códigos de roca, enumere los que son mineral</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>taken as a code for missing</source>
   <translation>valor tomado como código de faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below zero, and kept</source>
   <translation>valor bajo cero, que se conservó</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: the values fall in two groups a power of ten apart, near {low:g} and {high:g}. Look for a lost decimal mark or a mix of units.</source>
   <translation>{table}, columna “{name}”: los valores forman dos grupos separados por una potencia de diez, cerca de {low:g} y {high:g}. Busque un separador decimal perdido o una mezcla de unidades.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>far above the rest, and kept</source>
   <translation>valor muy por encima del resto, que se conservó</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: day and month cannot be told apart, as in {example}.</source>
   <translation>{table}, columna “{name}”: no se puede distinguir el día del mes, como en {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the day first</source>
   <translation>Lea primero el día</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the month first</source>
   <translation>Lea primero el mes</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: {example} could be thousands or decimals.</source>
   <translation>{table}, columna “{name}”: {example} puede ser miles o decimales.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>“{cell}” in row {row}</source>
   <translation>“{cell}” en la fila {row}</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: the cells mix the units {units}. Write them all in one.</source>
   <translation>{table}, columna “{name}”: las celdas mezclan las unidades {units}. Escríbalas todas en una sola.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below a detection limit, read as missing</source>
   <translation>valor bajo un límite de detección, leído como faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below a detection limit, read as {share:g} times the limit</source>
   <translation>valor bajo un límite de detección, leído como {share:g} veces el límite</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below an unstated detection limit, read as zero</source>
   <translation>valor bajo un límite de detección no indicado, leído como cero</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>text, read as missing</source>
   <translation>texto, leído como faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>above an upper limit, read as the limit</source>
   <translation>valor sobre un límite superior, leído como el límite</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>read as thousands</source>
   <translation>valor leído como miles</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: {count} {count:cell is|cells are} {what}, such as {example}.</source>
   <translation>{table}, columna “{name}”: {count} {count:celda|celdas} con {what}, como {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>List your own codes for missing values</source>
   <translation>Enumere sus propios códigos de valor faltante</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the point as the decimal mark</source>
   <translation>Lea el punto como separador decimal</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the comma as the decimal mark</source>
   <translation>Lea la coma como separador decimal</translation>
  </message>
  <message>
   <location filename="../layers/reference_systems.py" />
   <source>Coordinates could not be transformed from {source} to {target}. Check the layers' reference systems.</source>
   <translation>No se pudieron transformar las coordenadas de {source} a {target}. Revise los sistemas de referencia de las capas.</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Checks</source>
   <translation>Revisión</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Ore</source>
   <translation>Mineral</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Drilling</source>
   <translation>Perforación</translation>
  </message>
  <message>
   <location filename="../layers/study/kinship.py" />
   <source>It holds samples, but there are assays too.</source>
   <translation>Contiene muestras, pero hay también una tabla de leyes.</translation>
  </message>
  <message>
   <location filename="../layers/study/readers.py" />
   <source>It can be read only in QGIS. Export it as CSV.</source>
   <translation>Ese archivo solo se puede leer en QGIS. Expórtelo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It is a result of OreRisk.</source>
   <translation>Es un resultado de OreRisk.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>Its columns are not those of collars, surveys, assays or logs.</source>
   <translation>Sus columnas no son de collares, desviaciones, ensayos ni registros.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It holds densities alone. Join them to the assays.</source>
   <translation>Contiene solo densidades. Únalas a los ensayos.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It has neither hole names nor X, Y and Z.</source>
   <translation>No tiene nombres de sondajes ni X, Y y Z.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>Its points are neither blocks nor a bare surface.</source>
   <translation>Sus puntos no son bloques ni una simple superficie.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Several files could be “{label}”: {names}.</source>
   <translation>Varios archivos podrían ser “{label}”: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Use {name}</source>
   <translation>Use {name}</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{name} may hold the holes' surveys.</source>
   <translation>{name} puede contener las desviaciones de los sondajes.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Go on with no surveys</source>
   <translation>Continúe sin desviaciones</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{place} has nothing that looks like: {roles}. Collars need a hole name, X, Y and Z; assays a hole name, from, to and a grade. Subfolders are not searched.</source>
   <translation>{place} no tiene nada que parezca: {roles}. Los collares necesitan nombre del sondaje, X, Y y Z; los ensayos, nombre del sondaje, desde, hasta y una ley. No se buscan las subcarpetas.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{name} looks like a block model, and not like samples.</source>
   <translation>{name} parece un modelo de bloques, y no muestras.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{role}: “{name}” is not one of the study's files. They are: {names}.</source>
   <translation>{role}: “{name}” no es uno de los archivos del estudio. Son: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>{name} does not exist. Choose the folder again.</source>
   <translation>{name} no existe. Elija la carpeta de nuevo.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>It is not a grid of elevations.</source>
   <translation>No es una grilla de cotas.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>It has no triangles.</source>
   <translation>No tiene triángulos.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_data.py" />
   <source>It is the height of a bench.</source>
   <translation>Es la altura de un banco.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_data.py" />
   <source>No drilling is planned from blast holes. Their pattern is set by the blast, and they tell only of the benches that they pass through.</source>
   <translation>No se planifican sondajes a partir de pozos de tronadura. Su malla la fija la tronadura, y solo informan de los bancos que atraviesan.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>The study's file {name} is not in {folder}. Put it back, or choose the folder where the files are now. If it has another name, choose it as “{role}” too.</source>
   <translation>El archivo {name} del estudio no está en {folder}. Repóngalo, o elija la carpeta donde están ahora los archivos. Si tiene otro nombre, elíjalo también como “{role}”.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} has changed since the study was saved.</source>
   <translation>{name} cambió desde que se guardó el estudio.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>The study file has choices that are not known: {names}.</source>
   <translation>El archivo del estudio tiene elecciones desconocidas: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} could not be read ({reason}).</source>
   <translation>No se pudo leer {name} ({reason}).</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} is damaged, or is not a study file. Restore it from a copy, or start again from the data.</source>
   <translation>{name} está dañado, o no es un archivo de estudio. Restáurelo desde una copia, o empiece de nuevo desde los datos.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} is another kind of study. Open it with {tool}.</source>
   <translation>{name} es otro tipo de estudio. Ábralo con {tool}.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>An output has more rows, or longer cells, than Excel can open. Save it as a GeoPackage or as CSV.</source>
   <translation>Una salida tiene más filas, o celdas más largas, de lo que Excel puede abrir. Guárdela como GeoPackage o como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>A Shapefile holds 254 letters in a cell, so longer text was cut in: {names}. A GeoPackage keeps all of it.</source>
   <translation>Un Shapefile admite 254 letras por celda, por lo que los textos más largos se cortaron en: {names}. Un GeoPackage los conserva enteros.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>A Shapefile holds ten letters of a column's name, so these were renamed: {names}. A GeoPackage keeps the whole names.</source>
   <translation>Un Shapefile admite diez letras del nombre de una columna, por lo que estas se renombraron: {names}. Un GeoPackage conserva los nombres enteros.</translation>
  </message>
  <message>
   <location filename="../layers/writing/sinks.py" />
   <source>some rows are missing from it</source>
   <translation>le faltan filas</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>You may not write in that folder. Choose another one.</source>
   <translation>No tiene permiso para escribir en esa carpeta. Elija otra.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>It is read-only. Allow writing to it, or choose another file.</source>
   <translation>Es de solo lectura. Permita escribir en él, o elija otro archivo.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>{file} could not be written ({reason}).</source>
   <translation>No se pudo escribir {file} ({reason}).</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>No file was changed.</source>
   <translation>No se modificó ningún archivo.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Its path is too long. Choose a shorter name, or a folder nearer the drive's top.</source>
   <translation>Su ruta es demasiado larga. Elija un nombre más corto, o una carpeta más cerca de la raíz de la unidad.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Check that the drive or the network folder is connected.</source>
   <translation>Compruebe que la unidad o la carpeta de red esté conectada.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Close it in other programs, or choose another file.</source>
   <translation>Ciérrelo en otros programas o elija otro archivo.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>The disk is full. Free some space, or choose another disk.</source>
   <translation>El disco está lleno. Libere espacio o elija otro disco.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Check the free space, or choose another file or format.</source>
   <translation>Revise el espacio libre, o elija otro archivo o formato.</translation>
  </message>
  <message>
   <location filename="../layers/writing/styles.py" />
   <source>Stage {number}</source>
   <translation>Etapa {number}</translation>
  </message>
  <message>
   <location filename="../layers/writing/writer.py" />
   <source>The output replaces the input's columns {names}.</source>
   <translation>La salida reemplaza las columnas {names} de la entrada.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Treat this as provisional: the data for {names} are too few or hold repeated values.</source>
   <translation>Tómelo como provisional: los datos de {names} son pocos o tienen valores repetidos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Belt sampling study</source>
   <translation>Estudio de muestreo en correa</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each grade on its own</source>
   <translation>Cada ley por separado</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each lot on its own</source>
   <translation>Cada lote por separado</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>No interval suits every grade, because of {name}.</source>
   <translation>Ningún intervalo sirve para todas las leyes, a causa de {name}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>{name} sets that interval. With {confidence} confidence, the grade of a lot of {lot} is then known to: {errors}.</source>
   <translation>{name} fija ese intervalo. Con {confidence} de confianza, la ley de un lote de {lot} se conoce entonces con: {errors}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Longer ones do not suit this grade.</source>
   <translation>Los intervalos mayores no sirven para esta ley.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of a whole lot</source>
   <translation>Error de un lote entero</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Variability</source>
   <translation>Variabilidad</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each increment is weighted by its mass, so the variogram is relative.</source>
   <translation>Cada incremento se pondera por su masa, por lo que el variograma es relativo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of a single increment</source>
   <translation>Error de un solo incremento</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>From that model, the range of a single increment about the ore that it stands for:</source>
   <translation>Según ese modelo, el rango de un solo incremento en torno al mineral que representa:</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Control chart</source>
   <translation>Carta de control</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Check against the series</source>
   <translation>Contraste con la serie</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>{name}: at {interval}, the chance that a whole lot of mean grade assays outside the contract through sampling error is {chance}.</source>
   <translation>{name}: con {interval}, la probabilidad de que un lote entero de ley media resulte fuera del contrato por error de muestreo es {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Of the series' own {total} lots, the ore itself averaged outside it in {outside}.</source>
   <translation>De los {total} lotes de la propia serie, la media del mineral quedó fuera de él en {outside}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Lot</source>
   <translation>Lote</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Target</source>
   <translation>Meta</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>The series cannot check itself: that takes {count} whole lots without gaps, of several increments each.</source>
   <translation>La serie no puede contrastarse a sí misma: eso exige {count} lotes completos sin vacíos, de varios incrementos cada uno.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Predicted</source>
   <translation>Predicho</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of the lot's grade (±)</source>
   <translation>Error de la ley del lote (±)</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>The series, about {lots} lots long, was thinned systematically to each interval. The error observed was {low} to {high} times the error predicted.</source>
   <translation>La serie, de unos {lots} lotes, se submuestreó sistemáticamente a cada intervalo. El error observado fue de {low} a {high} veces el predicho.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Both are errors against the mean of all the lot's increments, which has an error of its own, so they are smaller than those above. Dots well over the line mean resonance.</source>
   <translation>Ambos son errores respecto de la media de todos los incrementos del lote, que tiene su propio error, y por eso son menores que los de arriba. Los puntos muy por encima de la línea indican resonancia.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>{count} increments, {interval} apart, average {mean}. The nugget is {nugget} ({source}), which is {share} of the variogram's mean level.</source>
   <translation>{count} incrementos, cada {interval}, promedian {mean}. El efecto pepita es {nugget} ({source}), o el {share} del nivel medio del variograma.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>as given</source>
   <translation>según lo indicado</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>from {count} pairs of duplicates</source>
   <translation>de {count} pares de duplicados</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>from a line through the first {count} lags</source>
   <translation>de una recta por los {count} primeros pasos</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Thousands of tonnes</source>
   <translation>Miles de toneladas</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Days</source>
   <translation>Días</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Mass-weighted γ</source>
   <translation>γ ponderado por masa</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Relative γ</source>
   <translation>γ relativo</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Above, the series and its mean. Below, its variogram, with the nugget as a diamond and the model as a curve.</source>
   <translation>Arriba, la serie y su media. Abajo, su variograma, con el efecto pepita como rombo y el modelo como curva.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>The model, in the grade's unit squared and with ranges in {unit}:</source>
   <translation>El modelo, en la unidad de la ley al cuadrado y con alcances en {unit}:</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>{count} increments of {name}, {interval} apart, average {mean}.</source>
   <translation>{count} incrementos de {name}, cada {interval}, promedian {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>The series and its mean.</source>
   <translation>La serie y su media.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Chronovariogram of {name}</source>
   <translation>Cronovariograma de {name}</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget has risen from {before} to {now}, more than chance allows. Check the cutter, the preparation and the assay.</source>
   <translation>{name}: el efecto pepita subió de {before} a {now}, más de lo que explica el azar. Revise el cortador, la preparación y el análisis.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget has fallen from {before} to {now}, more than chance allows.</source>
   <translation>{name}: el efecto pepita bajó de {before} a {now}, más de lo que explica el azar.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget was {before} and is {now}, which could be chance. These campaigns can only show a change of over {margin}.</source>
   <translation>{name}: el efecto pepita era {before} y es {now}, lo que puede ser azar. Estas campañas solo revelan un cambio mayor que {margin}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the mean was {before} and is {now}. Increments beyond the earlier campaign's alarm limits: {share}, where an unchanged process gives about {rate}.</source>
   <translation>{name}: la media era {before} y es {now}. Incrementos fuera de los límites de alarma de la campaña anterior: {share}, cuando un proceso sin cambios da cerca de {rate}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The process has changed.</source>
   <translation>El proceso ha cambiado.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Sampling noise explains a reading within ±{noise} of the mean. Beyond that lie {share} of the increments, where noise alone would put {rate}. There the grade itself has moved, unless the noise has grown.</source>
   <translation>El ruido de muestreo explica una lectura a menos de ±{noise} de la media. Más allá queda el {share} de los incrementos, donde el ruido solo pondría el {rate}. Allí la propia ley cambió, salvo que el ruido haya crecido.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Sampling noise</source>
   <translation>Ruido de muestreo</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Change between increments</source>
   <translation>Variación entre incrementos</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Cycle</source>
   <translation>Ciclo</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Slow drift</source>
   <translation>Deriva lenta</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Alarm</source>
   <translation>Alarma</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>What explains the reading</source>
   <translation>Qué explica la lectura</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Limits</source>
   <translation>Límites</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Share</source>
   <translation>Proporción</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The mean and the limits are those of the earlier campaign.</source>
   <translation>La media y los límites son los de la campaña anterior.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The mean and the limits come from this series itself.</source>
   <translation>La media y los límites vienen de esta misma serie.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Beyond the red lines, the process is doing what it does not usually do. They allow for a skewed grade. The bands take the noise as normal.</source>
   <translation>Más allá de las líneas rojas, el proceso hace lo que no suele hacer. Estas consideran la asimetría de la ley. Las bandas toman el ruido como normal.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>One result has a precision (CV) of {cv}, from {count} {count:pair|pairs}.</source>
   <translation>Un resultado tiene una precisión (CV) de {cv}, a partir de {count} {count:par|pares}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>The duplicates are biased by {bias} against the originals (p = {p}).</source>
   <translation>Los duplicados tienen un sesgo de {bias} respecto de los originales (p = {p}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Their means differ by {bias}, which could be chance (p = {p}).</source>
   <translation>Sus medias difieren en {bias}, lo que puede deberse al azar (p = {p}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>But one side is the higher more often than chance allows, so look at the plot.</source>
   <translation>Pero un lado es el mayor más veces de lo que explica el azar; mire el gráfico.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Original</source>
   <translation>Original</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Duplicate</source>
   <translation>Duplicado</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Pairs, ranked (%)</source>
   <translation>Pares, ordenados (%)</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>HARD is half a pair's difference as a share of its mean. Dashed lines mark 10%.</source>
   <translation>HARD es la mitad de la diferencia de un par, en proporción de su media. Las líneas segmentadas marcan el 10%.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Mean of the originals</source>
   <translation>Media de los originales</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Mean of the duplicates</source>
   <translation>Media de los duplicados</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Pairs with HARD up to 10%</source>
   <translation>Pares con HARD de hasta 10%</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>p-value of the paired t test</source>
   <translation>Valor p de la prueba t pareada</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>p-value of the sign test</source>
   <translation>Valor p de la prueba de los signos</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Representativeness (bias² + variance)</source>
   <translation>Representatividad (sesgo² + varianza)</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Every {minutes:g} minutes, one increment reads {span} ({confidence}).</source>
   <translation>Cada {minutes:g} minutos, un incremento da de {span} ({confidence}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Its chance of breaching the contract is {chance}.</source>
   <translation>Su probabilidad de incumplir el contrato es {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Total variance</source>
   <translation>Varianza total</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>One increment</source>
   <translation>Un incremento</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Single increment off contract</source>
   <translation>Un solo incremento fuera de contrato</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Lot composite</source>
   <translation>Compósito del lote</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Whole lot off contract</source>
   <translation>Lote entero fuera de contrato</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Interval (minutes)</source>
   <translation>Intervalo (minutos)</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Where a result can fall when the ore is at its mean grade. Red lines are contract limits.</source>
   <translation>Dónde puede caer un resultado cuando el mineral está en su ley media. Las líneas rojas son los límites del contrato.</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>An increment in the middle of its interval T has an extension variance of 2 χ(T/2) − F(T), where F is gammabar. Duplicates and preparation are added to it, and errors are taken as normal. The model was:</source>
   <translation>Un incremento en el medio de su intervalo T tiene una varianza de extensión de 2 χ(T/2) − F(T), donde F es gamma barra. Se le suman los duplicados y la preparación, y los errores se toman como normales. El modelo fue:</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>A sample of {mass} kg at {size} mm has a fundamental error of {error} (one standard deviation).</source>
   <translation>Una muestra de {mass} kg a {size} mm tiene un error fundamental de {error} (una desviación estándar).</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>The protocol's fundamental error is {error} (one standard deviation). Stage {number}, {mass} kg at {size} mm, is the weakest, with {share} of the variance: keep more there, or crush finer first.</source>
   <translation>El error fundamental del protocolo es {error} (una desviación estándar). La etapa {number}, {mass} kg a {size} mm, es la más débil, con el {share} de la varianza: conserve más masa allí o triture más fino antes.</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Stage</source>
   <translation>Etapa</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>All</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Splitting climbs the line of one top size, and crushing drops to the next. The weakest stage is red.</source>
   <translation>El cuarteo sube por la línea de un tamaño máximo, y la trituración baja a la siguiente. La etapa más débil está en rojo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Equipment</source>
   <translation>Equipo</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Limit</source>
   <translation>Límite</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Passes</source>
   <translation>Cumple</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>The fundamental error is a lower bound. It leaves out segregation, the extension error and the assay's own.</source>
   <translation>El error fundamental es una cota inferior. No incluye la segregación, el error de extensión ni el error analítico.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>K is {k} and alpha is {alpha:.2f}. The relative variance of a sample is K × d^alpha / mass, in centimetres and grams.</source>
   <translation>K es {k} y alfa es {alpha:.2f}. La varianza relativa de una muestra es K × d^alfa / masa, en centímetros y gramos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Variance × mass (g)</source>
   <translation>Varianza × masa (g)</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>The line holds only between the sizes tested, and at their grade.</source>
   <translation>La recta solo vale entre los tamaños ensayados, y a su ley.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>The constant of heterogeneity is {constant} g (S1 = {s1} g/cm³, S2 = {s2} cm³). At this top size, an error of 1% takes a sample of {mass} kg.</source>
   <translation>La constante de heterogeneidad es {constant} g (S1 = {s1} g/cm³, S2 = {s2} cm³). A este tamaño máximo, un error del 1% exige una muestra de {mass} kg.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Fragments, ranked</source>
   <translation>Fragmentos, ordenados</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Each fragment's share of the constant. If one or two hold most of it, test more fragments.</source>
   <translation>La parte de cada fragmento en la constante. Si uno o dos concentran la mayor parte, ensaye más fragmentos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The grade of a lot of {lot} is then known to {error}, with {confidence} confidence.</source>
   <translation>La ley de un lote de {lot} se conoce entonces con {error}, con {confidence} de confianza.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>Cut an increment every {interval}.</source>
   <translation>Corte un incremento cada {interval}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>At the mean flow of {flow} t/h, that is every {minutes:g} minutes.</source>
   <translation>Al flujo medio de {flow} t/h, eso es cada {minutes:g} minutos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>In practice, take {count} {count:increment|increments} a lot: one every {step}, and the first after {first}. Off the middle of their intervals, they err more.</source>
   <translation>En la práctica, tome {count} {count:incremento|incrementos} por lote: uno cada {step}, y el primero tras {first}. Fuera del centro de sus intervalos, el error es mayor.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No target was set, so this is the bend of the curve: more sample buys little, and less costs much.</source>
   <translation>No se fijó una meta, por lo que este es el codo de la curva: más muestra rinde poco, y menos cuesta mucho.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>From {count} increments, the error may lie from {span}.</source>
   <translation>Con {count} incrementos, el error puede ir de {span}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>It is the longest interval studied that meets the target of ±{target:g}.</source>
   <translation>Es el mayor intervalo estudiado que cumple la meta de ±{target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>From {count} increments, it is the longest interval that is {sure} sure to meet the target of ±{target:g}.</source>
   <translation>Con {count} incrementos, es el mayor intervalo con {sure} de certeza de cumplir la meta de ±{target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval meets the target of ±{target:g}: preparation and assay alone err by ±{error}. Improve those first.</source>
   <translation>Ningún intervalo cumple la meta de ±{target:g}: solo la preparación y el análisis ya dan un error de ±{error}. Mejórelos primero.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval meets the target: even every {interval}, a lot's grade is only known to {error}. Take larger increments, or sample more often than this series did.</source>
   <translation>Ningún intervalo cumple la meta: incluso cada {interval}, la ley de un lote solo se conoce con {error}. Tome incrementos mayores, o muestree más a menudo que en esta serie.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval is {sure} sure to meet the target. Every {interval}, the error is probably {error}, but from {count} increments it may be up to ±{most}.</source>
   <translation>Ningún intervalo tiene {sure} de certeza de cumplir la meta. Cada {interval}, el error probable es {error}, pero con {count} incrementos puede llegar a ±{most}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The sampler's check has not yet shown its bias to be tolerable.</source>
   <translation>La verificación del muestreador aún no ha demostrado que su sesgo sea tolerable.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The sampler's check found a bias of {bias:.2g}%, which no interval mends.</source>
   <translation>La verificación del muestreador encontró un sesgo de {bias:.2g}%, que ningún intervalo corrige.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>About {more} more increments would confirm {interval}, if the variogram holds.</source>
   <translation>Unos {more} incrementos más confirmarían {interval}, si el variograma se mantiene.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The series is too short to judge longer intervals.</source>
   <translation>La serie es demasiado corta para juzgar intervalos mayores.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>More increments would hardly lengthen it.</source>
   <translation>Más incrementos apenas lo alargarían.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>{count} {count:pair differs|pairs differ} far more than the rest, for the grade ({count:row|rows} {rows}). All were kept: remove one only if you find a mistake in it.</source>
   <translation>{count} {count:par difiere|pares difieren} mucho más que el resto, para su ley ({count:fila|filas} {rows}). Se conservaron todos: quite uno solo si encuentra una equivocación en él.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>One gross sample reads higher than the other, which counts as sampling error. They should be alternate increments from one sampler.</source>
   <translation>Una muestra bruta da valores mayores que la otra, lo que cuenta como error de muestreo. Deben ser incrementos alternos de un solo muestreador.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The variance of {stage} came out negative ({variance}), and was taken as zero. It is too small to be seen behind the later stages: add lots, or check that the columns are in their right places.</source>
   <translation>La varianza de {stage} resultó negativa ({variance}) y se tomó como cero. Es demasiado pequeña para verse tras las etapas siguientes: añada lotes, o revise que las columnas estén en su lugar.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Only {count} lots have a pair for {stage}. Take 20 or more.</source>
   <translation>Solo {count} lotes tienen un par de {stage}. Tome 20 o más.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Where the error arises</source>
   <translation>Dónde surge el error</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Bias</source>
   <translation>Sesgo</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Outlying pairs</source>
   <translation>Pares atípicos</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Row</source>
   <translation>Fila</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Without the outlying pairs, the verdict would be: {verdict}.</source>
   <translation>Sin los pares atípicos, el veredicto sería: {verdict}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Without the outlying pairs, the stage to improve would be: {stage}.</source>
   <translation>Sin los pares atípicos, la etapa a mejorar sería: {stage}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>acceptable</source>
   <translation>aceptable</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>biased</source>
   <translation>sesgado</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>undecided</source>
   <translation>indeciso</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The duplicates less the originals average {mean:+.3g} ({bias:+.1f}%). The true bias lies from {span}, with {confidence} confidence at each end.</source>
   <translation>Los duplicados menos los originales promedian {mean:+.3g} ({bias:+.1f}%). El sesgo verdadero va de {span}, con {confidence} de confianza en cada extremo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The bias is acceptable: it is within ±{tolerance}.</source>
   <translation>El sesgo es aceptable: está dentro de ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The sampler is biased by more than ±{tolerance}.</source>
   <translation>El muestreador tiene un sesgo mayor que ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>It is undecided whether the bias is within ±{tolerance}.</source>
   <translation>Aún no se sabe si el sesgo está dentro de ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The estimate is so near the limit that, if it holds, {count} more pairs would not settle it.</source>
   <translation>La estimación está tan cerca del límite que, si se mantiene, {count} pares más no lo decidirían.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>About {count} more {count:pair|pairs} should settle it.</source>
   <translation>Cerca de {count} {count:par|pares} más {count:debería|deberían} decidirlo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>For a verdict, give the bias that you can tolerate.</source>
   <translation>Para un veredicto, indique el sesgo tolerable.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Duplicate less original</source>
   <translation>Duplicado menos original</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Left, each pair, ringed if it is an outlier for its grade. Right, the bias and its range.</source>
   <translation>A la izquierda, cada par, con un círculo si es atípico para su ley. A la derecha, el sesgo y su rango.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Green is tolerable.</source>
   <translation>Lo verde es tolerable.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>All the results of each lot are the same, so there is no error to split.</source>
   <translation>Todos los resultados de cada lote son iguales, así que no hay error que dividir.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The overall precision is ±{precision}, from {count} lots. Improve {stage} first: it makes {share} of the variance.</source>
   <translation>La precisión global es ±{precision}, a partir de {count} lotes. Mejore primero la etapa de {stage}: aporta el {share} de la varianza.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>From so few lots, {stages} could be as large.</source>
   <translation>Con tan pocos lotes, la de {stages} podría ser igual de grande.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Precision (± % of the grade)</source>
   <translation>Precisión (± % de la ley)</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>A precision is two standard deviations. Lines show its range, with {confidence} confidence at each end.</source>
   <translation>La precisión es de dos desviaciones estándar. Las líneas muestran su rango, con {confidence} de confianza en cada extremo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Its range</source>
   <translation>Su rango</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Resonant</source>
   <translation>Resonante</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Error by W/Q</source>
   <translation>Error por W/Q</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>kg an hour</source>
   <translation>kg por hora</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Interval (tonnes)</source>
   <translation>Intervalo (toneladas)</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Systematic</source>
   <translation>Sistemático</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Stratified</source>
   <translation>Estratificado</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Random</source>
   <translation>Aleatorio</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Sample (kg an hour)</source>
   <translation>Muestra (kg por hora)</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Increments in a lot</source>
   <translation>Incrementos por lote</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Errors are {deviations:g} standard deviations.</source>
   <translation>Los errores son de {deviations:g} desviaciones estándar.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The ring marks the recommended interval.</source>
   <translation>El círculo marca el intervalo recomendado.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The band is the range in which the true error lies, with {confidence} confidence at each edge.</source>
   <translation>La banda muestra dónde está el error verdadero, con {confidence} de confianza en cada borde.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Sampling</source>
   <translation>Muestreo</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Preparation</source>
   <translation>Preparación</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Assay</source>
   <translation>Análisis</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Error budget at {interval}</source>
   <translation>Balance de errores con {interval}</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error's range takes preparation and assay as exactly known.</source>
   <translation>El rango del error toma la preparación y el análisis como exactamente conocidos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The variance of a lot's grade is Gy's error generator W over the number of increments in the lot. W already holds the nugget, which is not added again. Systematic increments are taken in the middle of their intervals. A biased cutter is not seen by this method.</source>
   <translation>La varianza de la ley de un lote es el generador de error W de Gy dividido por el número de incrementos del lote. W ya contiene el efecto pepita, que no se vuelve a sumar. Los incrementos sistemáticos se toman en el medio de sus intervalos. Este método no detecta un cortador con sesgo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error is that of the lot's whole composite, integrated exactly over a smooth curve through the variogram. Gy's W over the number of increments Q approximates it, and is listed beside it. Systematic increments are taken in the middle of their intervals. A biased cutter is not seen by this method.</source>
   <translation>El error es el de todo el compósito del lote, integrado exactamente sobre una curva suave ajustada al variograma. El W de Gy sobre el número de incrementos Q lo aproxima, y figura al lado. Los incrementos sistemáticos se toman en el centro de sus intervalos. Este método no detecta un cortador sesgado.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error's range comes from simulating the campaign 400 times over. It assumes that the ore goes on varying as it did.</source>
   <translation>El rango del error viene de simular la campaña 400 veces. Supone que el mineral sigue variando como lo hizo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>With {layers} {layers:layer|layers}, the standard deviation within a pile falls from {before} to {after}. From pile to pile it is {between}.</source>
   <translation>Con {layers} {layers:capa|capas}, la desviación estándar dentro de la pila baja de {before} a {after}. De pila a pila es {between}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>The target of {target:g} takes {layers} {layers:layer|layers} or more.</source>
   <translation>La meta de {target:g} exige {layers} {layers:capa|capas} o más.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Not even {layers} layers reach the target of {target:g}.</source>
   <translation>Ni siquiera {layers} capas alcanzan la meta de {target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>The blend's grade has a standard deviation of {deviation}.</source>
   <translation>La ley de la mezcla tiene una desviación estándar de {deviation}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Contribution</source>
   <translation>Contribución</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Each panel adds its share squared, times its kriging variance plus the dispersion of a parcel within it. Their errors are taken as independent.</source>
   <translation>Cada panel suma el cuadrado de su proporción, por su varianza de kriging más la dispersión de una parcela dentro de él. Sus errores se toman como independientes.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Within a pile</source>
   <translation>Dentro de la pila</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Over the campaign</source>
   <translation>En toda la campaña</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Standard deviation</source>
   <translation>Desviación estándar</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Spikes are layer counts that fall in step with a cycle of the feed.</source>
   <translation>Los picos son números de capas que entran en fase con un ciclo de la alimentación.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Blending ratio</source>
   <translation>Razón de homogeneización</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Each reclaimed slice is taken to cut every layer evenly, and to be as thin as an increment. End cones and segregation add to a real pile's variation.</source>
   <translation>Se supone que cada tajada recuperada corta todas las capas por igual y es tan delgada como un incremento. Los conos de los extremos y la segregación aumentan la variación de una pila real.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>{holes} {holes:hole|holes} gave {count} {count:composite|composites}. Another {empty} {empty:was|were} too little sampled to have any value, and {empty:was|were} left out.</source>
   <translation>{holes} {holes:sondaje dio|sondajes dieron} {count} {count:compósito|compósitos}. {empty:Otro|Otros} {empty} {empty:estaba muy poco muestreado|estaban muy poco muestreados} para tener algún valor y se {empty:excluyó|excluyeron}.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Drillhole composites</source>
   <translation>Compósitos de los sondajes</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Plan</source>
   <translation>Planta</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Looking north</source>
   <translation>Vista hacia el norte</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Dots are collars. Check that the holes go the way that they were drilled.</source>
   <translation>Los puntos son collares. Revise que los sondajes vayan en el sentido en que se perforaron.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Top cuts of {name}</source>
   <translation>Topes de {name}</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Cumulative %</source>
   <translation>% acumulado</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Probability plot</source>
   <translation>Gráfico de probabilidad</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Metal lost</source>
   <translation>Metal perdido</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Cut where the upper tail breaks away from its line. A cut that takes more than about a tenth of the metal calls for a domain of its own.</source>
   <translation>Corte donde la cola superior se aparta de su línea. Un tope que quita más de un décimo del metal pide un dominio propio.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>none</source>
   <translation>ninguno</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Percentile</source>
   <translation>Percentil</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Samples cut</source>
   <translation>Muestras limitadas</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>{name} across contacts</source>
   <translation>{name} a través de los contactos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>No contact is crossed {count} times by holes with samples on both sides.</source>
   <translation>Ningún contacto es cruzado {count} veces por sondajes con muestras a ambos lados.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Sharp: keep the domains apart</source>
   <translation>Brusco: mantenga separados los dominios</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Gradual: a hard boundary overstates the contrast</source>
   <translation>Gradual: un límite duro exagera el contraste</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>No clear difference</source>
   <translation>Sin diferencia clara</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Contact</source>
   <translation>Contacto</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Change of grade</source>
   <translation>Cambio de ley</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Crossings</source>
   <translation>Cruces</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>At the contact</source>
   <translation>En el contacto</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Distance down the hole</source>
   <translation>Distancia a lo largo del sondaje</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>The mean at each distance from the contact, with two standard errors.</source>
   <translation>La media a cada distancia del contacto, con dos errores estándar.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>{name} averages {mean} over {count} {count:sample|samples}.</source>
   <translation>{name} promedia {mean} en {count} {count:muestra|muestras}.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>{name} averages {mean} over {count} {count:sample|samples}, and {declustered} declustered.</source>
   <translation>{name} promedia {mean} en {count} {count:muestra|muestras}, y {declustered} desagrupada.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Count</source>
   <translation>Cantidad</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Std. dev.</source>
   <translation>Desv. estándar</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Declustered mean</source>
   <translation>Media desagrupada</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Plots use the declustering weights, where there are any. On the probability plot a straight line is one population, and a kink may be a second or a place to cut.</source>
   <translation>Los gráficos usan los pesos de desagrupamiento, si los hay. En el gráfico de probabilidad, una recta es una población, y un quiebre puede ser una segunda o un punto de tope.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Histogram (the last bar holds the tail)</source>
   <translation>Histograma (la última barra contiene la cola)</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Histogram</source>
   <translation>Histograma</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>All samples</source>
   <translation>Todas las muestras</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Normal quantile</source>
   <translation>Cuantil normal</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Q-Q plot</source>
   <translation>Gráfico Q-Q</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Declustering</source>
   <translation>Desagrupamiento</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Correlation</source>
   <translation>Correlación</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Fields</source>
   <translation>Campos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Samples that have both values, without weights.</source>
   <translation>Muestras que tienen ambos valores, sin pesos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The {count:solid that was given holds|solids that were given hold} {volume}, and {holes} {holes:hole passes|holes pass} through.</source>
   <translation>{count:El sólido indicado contiene|Los sólidos indicados contienen} {volume}, y {holes} {holes:sondaje pasa|sondajes pasan} por {count:él|ellos}.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The orebody is {count} {count:solid|solids}, {volume} in all, from ore in {holes} holes.</source>
   <translation>El cuerpo mineralizado consta de {count} {count:sólido|sólidos}, con {volume} en total, a partir del mineral de {holes} sondajes.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>It is thin, usually {thickness} {unit} across, and is estimated in its own plane.</source>
   <translation>Es delgado, en general de {thickness} {unit} de espesor, y se estima en su propio plano.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Solid</source>
   <translation>Sólido</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Holes</source>
   <translation>Sondajes</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Volume</source>
   <translation>Volumen</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>True thickness</source>
   <translation>Espesor verdadero</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Dip</source>
   <translation>Inclinación</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Dip direction</source>
   <translation>Dirección de inclinación</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Nearest neighbour on the same intercepts gives {volume}, and the solids hold {share} of that. They end about midway to a barren hole, and a tenth of a spacing beyond the outermost holes.</source>
   <translation>El vecino más cercano, en los mismos interceptos, da {volume}, y los sólidos contienen el {share} de eso. Terminan cerca de la mitad del camino a un sondaje estéril, y un décimo del espaciamiento más allá de los sondajes más externos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The solids from above, and where the sections lie.</source>
   <translation>Los sólidos vistos desde arriba, y la ubicación de las secciones.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The outline of the solids, with the holes within {reach} of the section. Intercepts are red, other core with values is black, core with none is grey, and the ground is green.</source>
   <translation>El contorno de los sólidos, con los sondajes a no más de {reach} de la sección. Los interceptos van en rojo, el resto del testigo con valores en negro, el testigo sin valores en gris y el terreno en verde.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Grades come only from the samples inside.</source>
   <translation>Las leyes provienen solo de las muestras interiores.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Ore and waste alternate within it, so it is drawn at its sharp edge, at a grade of {shell:g}, and the cut-off is applied to the blocks.</source>
   <translation>Mineral y estéril se alternan dentro del cuerpo, por lo que se traza en su contacto neto, a una ley de {shell:g}, y la ley de corte se aplica a los bloques.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>It is drawn at the cut-off, where the grade drops to {step:.0%} of the ore's. Grades come only from the samples inside.</source>
   <translation>El cuerpo se traza en la ley de corte, donde la ley cae al {step:.0%} de la del mineral. Las leyes provienen solo de las muestras interiores.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The grade fades or is patchy, so the solids are a shell at {shell:g}. Samples outside it count too, and the cut-off is applied to the blocks.</source>
   <translation>La ley disminuye poco a poco o es irregular, por lo que los sólidos son una envolvente a una ley de {shell:g}. Las muestras fuera de ella también cuentan, y la ley de corte se aplica a los bloques.</translation>
  </message>
  <message>
   <location filename="../reports/geology/sections.py" />
   <source>Section {letter}, running towards {azimuth}°</source>
   <translation>Sección {letter}, orientada hacia {azimuth}°</translation>
  </message>
  <message>
   <location filename="../reports/geology/sections.py" />
   <source>, with heights stretched {count} times</source>
   <translation>, con exageración vertical de {count} veces</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Samples inside the solids: {count} of {total}.</source>
   <translation>Muestras dentro de los sólidos: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Blocks wholly or partly inside the solids: {count} of {total}. They hold {share} of the solids' volume of {volume}.</source>
   <translation>Bloques total o parcialmente dentro de los sólidos: {count} de {total}. Contienen el {share} del volumen de los sólidos, que es de {volume}.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>In the blocks</source>
   <translation>En los bloques</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Difference</source>
   <translation>Diferencia</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>After overlaps</source>
   <translation>Tras superposiciones</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>As coded</source>
   <translation>Según se codificó</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>The strongest solid is first. A block in two solids is coded as the one that holds more of it, and its whole share counts there.</source>
   <translation>El sólido más fuerte va primero. Un bloque en dos sólidos toma el código del que contiene más de él, y toda su fracción cuenta allí.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Lines are the solids. A block is paler the less of it is inside.</source>
   <translation>Las líneas son los sólidos. Un bloque es más claro cuanto menos de él queda dentro.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Lines are the solids. Samples within {reach} of the section are shown, so a few may seem to be on the wrong side.</source>
   <translation>Las líneas son los sólidos. Se muestran las muestras a menos de {reach} de la sección, y algunas pueden parecer del lado equivocado.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Outside</source>
   <translation>Fuera</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Blocks given a domain: {count} of {total}. In withheld holes the domain was right {kriged} of the time, against {nearest} for the nearest sample and {guess} for always naming the commonest.</source>
   <translation>Bloques con dominio: {count} de {total}. En sondajes retirados, el dominio acertó el {kriged} de las veces, frente al {nearest} de la muestra más cercana y el {guess} de nombrar siempre el más común.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Domains from the logs</source>
   <translation>Dominios a partir del mapeo</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Declustered</source>
   <translation>Desagrupado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Mean probability</source>
   <translation>Probabilidad media</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Found</source>
   <translation>Encontrado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Right</source>
   <translation>Correcto</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Found is the share of a domain's withheld samples that were given it. Right is the share of those given it that were. The likeliest domain takes the whole block, so a thin or rare one gets fewer blocks than its mean probability.</source>
   <translation>Encontrado es la fracción de las muestras retiradas de un dominio que lo recibieron. Correcto es la fracción de las que lo recibieron que de hecho lo eran. El dominio más probable toma el bloque entero, por lo que uno delgado o escaso recibe menos bloques que su probabilidad media.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>A block is paler the less sure its domain is. Dots are the samples within a block's width.</source>
   <translation>Un bloque es más claro cuanto menos seguro es su dominio. Los puntos son las muestras a menos de un ancho de bloque.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>The likeliest domain of each block.</source>
   <translation>El dominio más probable de cada bloque.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The blocks average {blocks}, against {samples} for the declustered samples ({gap}) and {nearest} by nearest neighbour ({bias}).</source>
   <translation>La media de los bloques es {blocks}, frente a {samples} de las muestras desagrupadas ({gap}) y {nearest} del vecino más cercano ({bias}).</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The widest gap is in {name}.</source>
   <translation>La mayor diferencia está en {name}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated.</source>
   <translation>De {total} {total:bloque|bloques}, se {estimated:estimó|estimaron} {estimated}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Nearest neighbour</source>
   <translation>Vecino más cercano</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriged</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriging efficiency</source>
   <translation>Eficiencia de kriging</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Slope of regression</source>
   <translation>Pendiente de regresión</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The difference is from the nearest-neighbour mean, and should be within {limit}%. Kriging efficiency and slope of regression are the medians of the blocks.</source>
   <translation>La diferencia es respecto de la media del vecino más cercano, y debe quedar dentro del {limit}%. La eficiencia de kriging y la pendiente de regresión son las medianas de los bloques.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>In plan: the mean of each column of blocks.</source>
   <translation>En planta: la media de cada columna de bloques.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Swaths: the mean in each slice. Samples are declustered, and larger dots hold more of them.</source>
   <translation>Análisis de deriva: la media en cada franja. Las muestras están desagrupadas, y los puntos más grandes reúnen más.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Most samples</source>
   <translation>Máximo de muestras</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>From one hole</source>
   <translation>De un sondaje</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Samples used</source>
   <translation>Muestras usadas</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Negative weights</source>
   <translation>Pesos negativos</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Blocks filled</source>
   <translation>Bloques estimados</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Other neighbourhoods, with the one that was used marked. These are means over a sample of the blocks. Add samples while the slope still rises and the negative weights stay under about 5%.</source>
   <translation>Otras vecindades, con la usada destacada. Son medias de una muestra de los bloques. Agregue muestras mientras la pendiente suba y los pesos negativos queden bajo un 5%.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriging of {name}</source>
   <translation>Kriging de {name}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Check against the samples</source>
   <translation>Contraste con las muestras</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Cokriging of {name} with {other}</source>
   <translation>Cokriging de {name} con {other}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Variogram of {name}</source>
   <translation>Variograma de {name}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Cross-variogram</source>
   <translation>Variograma cruzado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/indicator.py" />
   <source>Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated, and {ore} {ore:is|are} more likely ore than waste.</source>
   <translation>De {total} {total:bloque|bloques}, se {estimated:estimó|estimaron} {estimated}, y {ore} {ore:es|son} más probablemente mineral que estéril.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/indicator.py" />
   <source>Probability of ore</source>
   <translation>Probabilidad de mineral</translation>
  </message>
  <message>
   <location filename="../reports/kriging/indicator.py" />
   <source>In plan: the highest probability and the lowest variance in each column of blocks.</source>
   <translation>En planta: la mayor probabilidad y la menor varianza de cada columna de bloques.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>The Brier score is {brier}, against {plain} for always quoting the share of ore. {right} of the samples are rightly called ore or waste.</source>
   <translation>El puntaje de Brier es {brier}, frente a {plain} de citar siempre la proporción de mineral. El {right} de las muestras se señala correctamente como mineral o estéril.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Kriging explains {skill} of the variance. The mean error is {bias} and the root mean squared error {rmse}, on a mean of {mean}.</source>
   <translation>El kriging explica el {skill} de la varianza. El error medio es {bias} y la raíz del error cuadrático medio es {rmse}, para una media de {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Cross-validation of {name}</source>
   <translation>Validación cruzada de {name}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Kriged probability</source>
   <translation>Probabilidad estimada</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Share that was ore</source>
   <translation>Proporción que era mineral</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Reliability</source>
   <translation>Confiabilidad</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>On the diagonal, probabilities mean what they say. The numbers are samples.</source>
   <translation>En la diagonal, las probabilidades valen lo que dicen. Los números son muestras.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Estimate</source>
   <translation>Estimación</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Sample</source>
   <translation>Muestra</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Error over the kriging standard deviation</source>
   <translation>Error sobre la desviación estándar de kriging</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>The standardised errors have a variance of {variance}; it is 1 when the kriging variance is the right size, and the curve shows that case. The slope of sample on estimate is {slope}, and is 1 without conditional bias.</source>
   <translation>Los errores estandarizados tienen una varianza de {variance}; es 1 cuando la varianza de kriging tiene el tamaño correcto, y la curva muestra ese caso. La pendiente de la muestra sobre la estimación es {slope}, y es 1 sin sesgo condicional.</translation>
  </message>
  <message>
   <location filename="../reports/maps.py" />
   <source>North is up, and coordinates are in {unit}.</source>
   <translation>El norte está arriba, y las coordenadas van en {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/maps.py" />
   <source>Each column of blocks shows the class that holds most of its ore.</source>
   <translation>Cada columna de bloques muestra la clase que contiene la mayor parte de su mineral.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Warnings from earlier steps</source>
   <translation>Avisos de pasos anteriores</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Earlier steps gave warnings too: {count}. They are listed below.</source>
   <translation>Los pasos anteriores también dieron avisos: {count}. Se listan más abajo.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>How the input was read</source>
   <translation>Cómo se leyó la entrada</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Parameters</source>
   <translation>Parámetros</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Left empty: {names}.</source>
   <translation>Dejados vacíos: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Name</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Only {count} holes meet the ore, which is too few to plan a grid on. Step out from the best intercepts first, to find its size.</source>
   <translation>Solo {count} sondajes cortan el mineral, que son muy pocos para planificar una malla. Avance primero desde los mejores interceptos, para hallar su tamaño.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The ore is drilled at about {spacing}.</source>
   <translation>El mineral está perforado a unos {spacing}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Most of the ore is out of reach of the holes.</source>
   <translation>La mayor parte del mineral está fuera del alcance de los sondajes.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Of it, {sure} is indicated or better, and {measured} is measured.</source>
   <translation>De él, el {sure} es indicado o mejor, y el {measured} es medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>No more drilling is needed, since most of the ore is measured.</source>
   <translation>No hace falta perforar más, pues la mayor parte del mineral es medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>No grid is recommended.</source>
   <translation>No se recomienda ninguna malla.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for indicated next, but start around the best intercepts and run the study again: from holes this far apart, the body's shape is mostly a guess.</source>
   <translation>Perfore ahora para indicado, pero empiece alrededor de las mejores intersecciones y repita el estudio: con sondajes tan separados, la forma del cuerpo es en gran parte una suposición.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for indicated next.</source>
   <translation>Perfore ahora para llegar a indicado.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for measured next or, on a smaller budget, for the rest of indicated.</source>
   <translation>Perfore ahora para medido o, con un presupuesto menor, para el resto del indicado.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for measured next.</source>
   <translation>Perfore ahora para llegar a medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>How tightly to drill</source>
   <translation>Con qué espaciamiento perforar</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>After stage</source>
   <translation>Tras la etapa</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drilled</source>
   <translation>Perforado</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Now</source>
   <translation>Ahora</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Cost</source>
   <translation>Costo</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>New holes go only where ore is expected and lacks the class, and end just past it. The grid is closer than the limit, which the new holes will move. The shares allow for that, and for holes that find waste, but not for new ore. Run the study again after each stage.</source>
   <translation>Los nuevos sondajes van solo adonde se espera mineral que aún no tiene la clase, y terminan justo después de él. La malla es más cerrada que el límite, que los nuevos sondajes cambiarán. Las proporciones lo tienen en cuenta, y también los sondajes que encuentran estéril, pero no el mineral nuevo. Repita el estudio tras cada etapa.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The limits say how well the holes can know a period's ore. Here the grade fades, so the smooth block estimates can be further out than that, with too many tonnes at too low a grade.</source>
   <translation>Los límites dicen qué tan bien pueden los sondajes conocer el mineral de un período. Aquí la ley decae gradualmente, y las estimaciones suavizadas de los bloques pueden errar más que eso, con demasiadas toneladas a una ley demasiado baja.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Indicated needs holes {limit} apart or closer</source>
   <translation>El indicado exige sondajes a {limit} o menos entre sí</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Measured needs holes {limit} apart or closer</source>
   <translation>El medido exige sondajes a {limit} o menos entre sí</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>{holes} new {holes:hole|holes} on a {spacing} grid, or {length} of drilling, would bring {share} of the ore to it</source>
   <translation>{holes} {holes:sondaje nuevo|sondajes nuevos} en malla de {spacing}, o {length} de perforación, llevarían el {share} del mineral a esa clase</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>, at a cost of about {cost}</source>
   <translation>, a un costo de cerca de {cost}</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>nearly all of the ore has that</source>
   <translation>casi todo el mineral ya lo tiene</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>the holes are too far apart to show that a grid would pay, so first drill a few close holes around the best intercepts</source>
   <translation>los sondajes están demasiado separados para mostrar que una malla compensaría, así que haga primero unos pocos sondajes cercanos alrededor de los mejores interceptos</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>over the whole deposit that is grade control, to be drilled ahead of mining</source>
   <translation>en todo el yacimiento eso es control de leyes, que se perfora por delante de la explotación</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>more holes would not pay, since the rest is drilled that closely already, but lies near a contact or does not carry from hole to hole</source>
   <translation>más sondajes no compensarían, pues el resto ya está perforado así, pero queda cerca de un contacto o no tiene continuidad entre sondajes</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>more holes would not pay, since the rest is too thin or patchy to be proved</source>
   <translation>más sondajes no compensarían, pues el resto es demasiado delgado o irregular para comprobarlo</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The planned holes from above, by stage.</source>
   <translation>Los sondajes planificados vistos desde arriba, por etapa.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>A section, with the planned holes that are near it dashed.</source>
   <translation>Una sección, con los sondajes planificados cercanos en línea de trazos.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>staggered</source>
   <translation>al tresbolillo</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>aligned</source>
   <translation>alineada</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>turned {angle:g}°</source>
   <translation>girada {angle:g}°</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Holes are {along:g} {unit} apart along rows that run at azimuth {azimuth:g}°, and the rows are {across:g} {unit} apart.</source>
   <translation>Los sondajes quedan a {along:g} {unit} entre sí en filas de azimut {azimuth:g}°, y las filas quedan a {across:g} {unit} entre sí.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Every other row is shifted by half a spacing.</source>
   <translation>Las filas alternas se desplazan medio espaciamiento.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Holes dip {dip:g}° towards {azimuth:g}°.</source>
   <translation>Los sondajes se inclinan {dip:g}° hacia {azimuth:g}°.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Drill {holes} {holes:hole|holes}, {length} {unit} in all. The measured share is expected to go from {before} to about {after}.</source>
   <translation>Perfore {holes} {holes:sondaje|sondajes}, {length} {unit} en total. Se espera que la proporción de medido pase de {before} a cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>This plan of {holes} {holes:hole|holes}, {length} {unit} in all, does not pay: it adds next to no measured ore. The measured share is expected to go from {before} to about {after}.</source>
   <translation>Este plan de {holes} {holes:sondaje|sondajes}, {length} {unit} en total, no compensa: casi no añade mineral medido. Se espera que la proporción medida pase de {before} a cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Measured and indicated together are expected to go from {before} to about {after}.</source>
   <translation>Se espera que medido e indicado, juntos, pasen de {before} a cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>It costs about {cost}.</source>
   <translation>Cuesta cerca de {cost}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>The best regular grid that costs no more, {grid}, would reach about {share}.</source>
   <translation>La mejor malla regular que no cuesta más, {grid}, llegaría a cerca de {share}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Allow more holes, or keep them closer together inside a boundary. Compare drill spacings shows how close they must be, or that the variogram allows no measured ore.</source>
   <translation>Permita más sondajes, o concéntrelos dentro de un límite de área. Comparar mallas de sondajes muestra cuán cerca deben estar, o que el variograma no permite mineral medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>After hole {count}, drilling returns less than half of what it did at first.</source>
   <translation>Después del sondaje {count}, la perforación rinde menos de la mitad que al principio.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Infill drilling plan</source>
   <translation>Plan de sondajes de relleno</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Where to drill</source>
   <translation>Dónde perforar</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Today's classes, with the planned holes by rank.</source>
   <translation>Las clases de hoy, con los sondajes planificados por orden.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>What the drilling buys</source>
   <translation>Qué rinde la perforación</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Ore that becomes measured counts in full, and ore that only becomes indicated by a tenth.</source>
   <translation>El mineral que pasa a medido cuenta completo, y el que solo pasa a indicado, por un décimo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Of {count} candidates, each hole in turn is the one expected to upgrade most ore for its length. Each is then exchanged for a better one, if there is any. Only the existing samples are used. A hole lowers the kriging variance by a known amount; what it will find is averaged over ore and waste. The indicator variogram is:</source>
   <translation>De {count} candidatos, cada sondaje, a su turno, es el que debería recategorizar más mineral por su longitud. Luego cada uno se cambia por otro mejor, si lo hay. Solo se usan las muestras existentes. Un sondaje reduce la varianza de kriging en un valor conocido; lo que encontrará se promedia entre mineral y estéril. El variograma del indicador es:</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Existing holes</source>
   <translation>Sondajes existentes</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Regular grid, {grid}</source>
   <translation>Malla regular, {grid}</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>New holes</source>
   <translation>Sondajes nuevos</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Length ({unit})</source>
   <translation>Largo ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Stages add up, and shares are by {basis}. They are averages over what the holes might find, and one campaign can differ from them by ten points or more.</source>
   <translation>Las etapas son acumulativas, y las proporciones van en {basis}. Son promedios de lo que los sondajes pueden encontrar, y una campaña puede diferir de ellos en diez puntos o más.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Shares are of the ore alone. The map also shows {amount} of unclassified ground that is not counted as ore, and so is not in this table.</source>
   <translation>Las proporciones son solo del mineral. El mapa también muestra {amount} de terreno sin clasificar, que no cuenta como mineral y por eso no está en esta tabla.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Hole</source>
   <translation>Sondaje</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Azimuth</source>
   <translation>Azimut</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Ore upgraded ({unit})</source>
   <translation>Mineral recategorizado ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>At {rate} t a year, indicated needs holes {indicated} apart or closer, and measured {measured}.</source>
   <translation>Con {rate} t al año, el indicado exige sondajes a {indicated} o menos, y el medido a {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Where the limits come from</source>
   <translation>De dónde vienen los límites</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Ore is measured where a quarter's tonnes and metal are known within 15%, nine times in ten, and indicated where a year's are. They also need at least {many} and {few} holes across the ore, and must pass the risk index. The production is {rate} t a year.</source>
   <translation>El mineral es medido donde las toneladas y el metal de un trimestre se conocen al 15%, nueve de cada diez veces, e indicado donde se conocen los de un año. Esas clases también exigen al menos {many} y {few} sondajes en el mineral, y deben pasar el índice de riesgo. La producción es de {rate} t al año.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>That is by Taylor's rule, since none was given.</source>
   <translation>Sigue la regla de Taylor, pues no se indicó ninguna.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>The error in a period's production, by spacing.</source>
   <translation>El error en la producción de un período, según el espaciamiento.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>A quarter</source>
   <translation>Un trimestre</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>A year</source>
   <translation>Un año</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Today's drilling</source>
   <translation>Perforación actual</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Drill spacing</source>
   <translation>Espaciamiento de sondajes</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Error, nine times in ten (%)</source>
   <translation>Error, nueve de cada diez veces (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Mistakes</source>
   <translation>Errores</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Both</source>
   <translation>Ambos</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Drilled ({unit})</source>
   <translation>Perforado ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Drill spacing study</source>
   <translation>Estudio de malla de sondajes</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Dots are the mean over the grid positions, and bars run from the lowest to the highest.</source>
   <translation>Los puntos son la media de las posiciones de la malla, y las barras van de la menor a la mayor.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Drilling against mistakes</source>
   <translation>Perforación frente a errores</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Every block is taken to be mined as this drilling calls it. Grade control would catch some of the mistakes, so give only the cost that it leaves.</source>
   <translation>Se supone que cada bloque se explota como lo clasifica esta perforación. El control de leyes detectaría parte de los errores, así que indique solo el costo que deja pasar.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Plan of each grid</source>
   <translation>Planta de cada malla</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>The first position of each grid is shown.</source>
   <translation>Se muestra la primera posición de cada malla.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Where the risk is</source>
   <translation>Dónde está el riesgo</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Classes by grid</source>
   <translation>Clases por malla</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Ore missed is the model's ore that kriging does not call ore (p below 0.5, or no estimate). Waste called ore is the reverse. Both are percentages of the model's ore.</source>
   <translation>Mineral perdido es el mineral del modelo que el kriging no señala como mineral (p menor que 0.5, o sin estimación). Estéril tomado por mineral es lo inverso. Ambos son porcentajes del mineral del modelo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>{count} grids were screened on a sample of the ore. The one recommended reaches the target at all {positions} positions, and so does a slightly tighter one, so it does not owe its share to falling in with the geology.</source>
   <translation>Se preseleccionaron {count} mallas sobre una muestra del mineral. La recomendada alcanza la meta en las {positions} posiciones, al igual que una algo más cerrada; por tanto, no debe su proporción a una coincidencia con la geología.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Square grids were tried down to the width of a block.</source>
   <translation>Se probaron mallas cuadradas hasta el ancho de un bloque.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Each grid was drilled virtually through the interpreted block model, and its composites were coded as ore or waste and kriged back into the blocks (Ribeiro and others, 2012), with this indicator variogram:</source>
   <translation>Cada malla se perforó virtualmente en el modelo de bloques interpretado, y sus compósitos se codificaron como mineral o estéril y se estimaron de vuelta en los bloques (Ribeiro y otros, 2012), con este variograma del indicador:</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>In stages</source>
   <translation>Por etapas</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Grid</source>
   <translation>Malla</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Each stage keeps every hole of the one before, and drills between them.</source>
   <translation>Cada etapa conserva todos los sondajes de la anterior, y perfora entre ellos.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Shares of the model's {total} {unit} of ore. Grid positions averaged: {count}.</source>
   <translation>Proporciones de las {total} {unit} de mineral del modelo. Posiciones de la malla promediadas: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Ore missed</source>
   <translation>Mineral perdido</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Waste called ore</source>
   <translation>Estéril tomado por mineral</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No more drilling is needed: the existing holes already make {measured} of the ore measured, against a target of {target}.</source>
   <translation>No hace falta perforar más: los sondajes existentes ya hacen medido el {measured} del mineral, frente a una meta de {target}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Drill at {grid}. It is the cheapest grid found that reaches the target of {target} at every position tried: {measured} of the ore would be measured.</source>
   <translation>Perfore a {grid}. Es la malla más barata hallada que alcanza la meta de {target} en todas las posiciones probadas: {measured} del mineral sería medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Drill at {grid}. It is the cheapest grid tried that reaches the target of {target}: {measured} of the ore would be measured.</source>
   <translation>Perfore con malla de {grid}. Es la malla más barata probada que alcanza la meta de {target}: el {measured} del mineral sería medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No grid reaches the target of {target}, nor makes any ore measured. The variogram shows too little continuity for blocks of this size.</source>
   <translation>Ninguna malla alcanza la meta de {target}, ni hace medido mineral alguno. El variograma muestra muy poca continuidad para bloques de este tamaño.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No grid reaches the target of {target} measured. The nearest is {grid}, with {measured}.</source>
   <translation>Ninguna malla alcanza la meta de {target} de medido. La más cercana es {grid}, con {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>It takes {holes} new {holes:hole|holes} and {length} {unit} of drilling</source>
   <translation>Se necesitan {holes} {holes:sondaje nuevo|sondajes nuevos} y {length} {unit} de perforación</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>The waste around the ore is too large to be judged, so mistakes were not costed.</source>
   <translation>El estéril alrededor del mineral es demasiado grande para evaluarlo, así que no se costearon los errores.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, no grid tried pays for itself.</source>
   <translation>Contando el costo de los errores, ninguna malla probada se paga sola.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, more drilling still pays at the tightest grid tried, {grid}: about {cost} in all.</source>
   <translation>Contando el costo de los errores, perforar más aún es rentable en la malla más cerrada probada, {grid}: cerca de {cost} en total.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, more drilling stops paying at {grid}: about {cost} in all.</source>
   <translation>Contando el costo de los errores, perforar más deja de ser rentable en {grid}: cerca de {cost} en total.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>It needs {share} less drilling than the best square grid, {grid}.</source>
   <translation>Necesita {share} menos perforación que la mejor malla cuadrada, {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Depending on where the {grid} grid is placed, {low} to {high} is measured.</source>
   <translation>Según dónde se ubique la malla de {grid}, de {low} a {high} es medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Some positions miss the target.</source>
   <translation>Algunas posiciones no alcanzan la meta.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>At that spacing, {sparse} of the ore falls short of measured for lack of holes, {contact} because it is near a contact, and {both} for both reasons. Ore near a contact responds slowly to more drilling.</source>
   <translation>Con esa malla, el {sparse} del mineral no llega a medido por falta de sondajes, el {contact} por estar cerca de un contacto y el {both} por ambos motivos. El mineral cercano a un contacto responde lentamente a más perforación.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>That spacing is under two blocks. The model holds no detail at that scale, so its result is optimistic.</source>
   <translation>Esa malla es menor que dos bloques. El modelo no tiene detalle a esa escala, y el resultado es optimista.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>The study is only as good as the interpreted model, which it takes as the truth. Drill in stages, and judge the risk again after each.</source>
   <translation>El estudio es tan bueno como el modelo interpretado, que toma como verdad. Perfore por etapas y vuelva a evaluar el riesgo tras cada una.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Share of the ore (%)</source>
   <translation>Proporción del mineral (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Other grids tried</source>
   <translation>Otras mallas probadas</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Measured and indicated</source>
   <translation>Medido e indicado</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>New collar</source>
   <translation>Collar nuevo</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Existing sample</source>
   <translation>Muestra existente</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The rule is within {tolerance:g}% at {confidence:g}% confidence, mining {amount} {unit} of ore a year.</source>
   <translation>La regla es quedar dentro del {tolerance:g}% con {confidence:g}% de confianza, extrayendo {amount} {unit} de mineral por año.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>For a quarter, as is customary for measured ore, drill at {grid}.</source>
   <translation>Para un trimestre, como es habitual para el medido, perfore con malla de {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>No spacing tried meets it for a quarter.</source>
   <translation>Ninguna malla probada la cumple para un trimestre.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>For a year, as is customary for indicated ore, drill at {grid}.</source>
   <translation>Para un año, como es habitual para el indicado, perfore con malla de {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>No spacing tried meets it for a year.</source>
   <translation>Ninguna malla probada la cumple para un año.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Risk index limits for this deposit</source>
   <translation>Límites del índice de riesgo para este depósito</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Volumes from every deposit and spacing, by the mean risk index of their ore. The limits hold for areas, not for single blocks.</source>
   <translation>Volúmenes de todos los depósitos y mallas, según el índice de riesgo medio de su mineral. Los límites valen para áreas, no para bloques aislados.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The simulated deposits</source>
   <translation>Los depósitos simulados</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Quarter</source>
   <translation>Trimestre</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Year</source>
   <translation>Año</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Metal</source>
   <translation>Metal</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Error of production</source>
   <translation>Error de la producción</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The error that {confidence:g}% of the production volumes stay within. The dashed line is the rule.</source>
   <translation>El error dentro del cual queda el {confidence:g}% de los volúmenes de producción. La línea segmentada es la regla.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Shares of each deposit's true ore. Dots are P50, and bars run from P10 to P90. The bars are a little short: in trials they held the truth about 7 times in 10, not 8.</source>
   <translation>Proporciones del mineral verdadero de cada yacimiento. Los puntos son el P50, y las barras van del P10 al P90. Las barras son algo cortas: en pruebas contuvieron la verdad unas 7 veces de 10, no 8.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Measured, but waste</source>
   <translation>Medido, pero estéril</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Each deposit was drilled and kriged with the existing samples. Its estimated ore was then cut into compact volumes of a quarter's and of a year's production, and each was compared with the truth. The samples' histogram and the variograms are taken as certain, so real errors may be larger.</source>
   <translation>Cada depósito se perforó y se estimó junto con las muestras existentes. Su mineral estimado se dividió luego en volúmenes compactos de la producción de un trimestre y de un año, y cada uno se comparó con la verdad. El histograma de las muestras y los variogramas se toman como ciertos, por lo que los errores reales pueden ser mayores.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Gaussian field for ore and waste</source>
   <translation>Campo gaussiano de mineral y estéril</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: no limit can be suggested. Try tighter spacings, or more deposits.</source>
   <translation>{name}: no se puede sugerir un límite. Pruebe mallas más cerradas o más depósitos.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: up to a risk index of about {limit:.2f}.</source>
   <translation>{name}: hasta un índice de riesgo de cerca de {limit:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: up to at least {limit:.2f}. The rule held for the riskiest volumes too, so try wider spacings.</source>
   <translation>{name}: hasta al menos {limit:.2f}. La regla se cumplió también en los volúmenes de mayor riesgo; pruebe mallas más abiertas.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Volumes within {tolerance:g}% (%)</source>
   <translation>Volúmenes dentro del {tolerance:g}% (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Share of ore</source>
   <translation>Proporción de mineral</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The first deposit, and the mean of them all, in plan.</source>
   <translation>El primer depósito y la media de todos, en planta.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Five deposits (lines) against the real samples (dots). They should agree where the samples cover the blocks evenly.</source>
   <translation>Cinco depósitos (líneas) frente a las muestras reales (puntos). Deben concordar donde las muestras cubren los bloques de manera uniforme.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Distance</source>
   <translation>Distancia</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>γ of the ore indicator</source>
   <translation>γ del indicador de mineral</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Share below (%)</source>
   <translation>Proporción por debajo (%)</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: no withheld drilling fell in this class, so it is untested.</source>
   <translation>{name}: ninguna perforación retirada cayó en esta clase, así que no se probó.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: in cross-validation, {share} of the samples were ore ({interval}), short of the {wanted} wanted.</source>
   <translation>{name}: en la validación cruzada, el {share} de las muestras era mineral ({interval}), por debajo del {wanted} deseado.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: in cross-validation, {share} of the samples were ore ({interval}).</source>
   <translation>{name}: en la validación cruzada, el {share} de las muestras era mineral ({interval}).</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>No limit on the risk index can be relied on to give {wanted} ore.</source>
   <translation>Ningún límite del índice de riesgo da un {wanted} de mineral de forma confiable.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>A limit of {limit:g} on the risk index can be relied on to give {wanted} ore.</source>
   <translation>Un límite de {limit:g} en el índice de riesgo da un {wanted} de mineral de forma confiable.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Back-test of the classes</source>
   <translation>Prueba de las clases con sondajes retirados</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Were ore</source>
   <translation>Eran mineral</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{level:.0%} interval</source>
   <translation>Intervalo de {level:.0%}</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Left: each class, with its interval and, dashed, the share wanted. Right: the samples that were predicted to be ore, in groups by their risk index, before any rule.</source>
   <translation>Izquierda: cada clase, con su intervalo y, en trazos, la fracción deseada. Derecha: las muestras predichas como mineral, agrupadas por su índice de riesgo, antes de cualquier regla.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>The holes were dealt into {folds} groups. Each group was withheld in turn, and a block around each of its samples was classified from the other holes. A withheld hole leaves a gap in the pattern, so less of it is measured than of the blocks between holes. Intervals take holes, not samples, as independent. A limit is suggested only if the low end of its interval reaches the share wanted.</source>
   <translation>Los sondajes se repartieron en {folds} grupos. Cada grupo se retiró por turno, y un bloque en torno a cada una de sus muestras se clasificó con los demás sondajes. Un sondaje retirado deja un hueco en la malla, así que hay en él menos medido que en los bloques entre sondajes. Los intervalos toman como independientes los sondajes, no las muestras. Un límite solo se sugiere si el extremo inferior de su intervalo alcanza la fracción deseada.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>A withheld sample that only this gap lowers to indicated counts as measured, as a block nearby would be with every hole in place. Its chance of ore still comes from the other holes alone.</source>
   <translation>Una muestra retirada que solo ese vacío rebaja a indicado cuenta como medido, como lo sería un bloque cercano con todos los sondajes presentes. Su probabilidad de mineral sigue viniendo solo de los demás sondajes.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>The variogram was fitted again each time, without the withheld holes.</source>
   <translation>El variograma se reajustó cada vez, sin los sondajes retirados.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>One model was used throughout. If it was fitted to these holes, the test flatters it, the more so the fewer they are.</source>
   <translation>Se usó un solo modelo en toda la prueba. Si se ajustó a estos sondajes, la prueba lo favorece, tanto más cuantos menos sean.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>No concentrate pays its freight at this price.</source>
   <translation>Ningún concentrado paga su flete a este precio.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>The most metal is {metal} t, in {mass} t of concentrate at {grade}. Give a price and a freight to find the optimum.</source>
   <translation>El máximo de metal es {metal} t, en {mass} t de concentrado con {grade}. Indique precio y flete para hallar el óptimo.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>Make {mass} t of concentrate at {grade}, holding {metal} t of metal. The margin is {margin}.</source>
   <translation>Produzca {mass} t de concentrado con {grade}, que contienen {metal} t de metal. El margen es {margin}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>Recoverable metal lost (%)</source>
   <translation>Metal recuperable perdido (%)</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>No mix of operating points lies above the first curve. A ring marks the optimum, where its slope is the freight over the price.</source>
   <translation>Ninguna combinación de puntos de operación queda sobre la primera curva. Un anillo marca el óptimo, donde su pendiente es el flete sobre el precio.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Too few holes</source>
   <translation>Muy pocos sondajes</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Too far from a hole</source>
   <translation>Demasiado lejos de un sondaje</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Holes too widely spaced</source>
   <translation>Sondajes demasiado espaciados</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Above the ground</source>
   <translation>Sobre el terreno</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Held back by the rules</source>
   <translation>Rebajado por las reglas</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Rule</source>
   <translation>Regla</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>By the class that the risk index alone would give.</source>
   <translation>Por la clase que daría solo el índice de riesgo.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>The two methods agree on {agreed} of the ore. Drill spacing alone gives a higher class to {higher}, since it does not see the ore's contacts, and a lower one to {lower}.</source>
   <translation>Los dos métodos coinciden en {agreed} del mineral. El espaciamiento por sí solo da una clase más alta a {higher}, pues no ve los contactos del mineral, y una más baja a {lower}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Risk index ↓, drill spacing →</source>
   <translation>Índice de riesgo ↓, espaciamiento →</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>By spacing alone, ore is measured up to {measured:g} and indicated up to {indicated:g}.</source>
   <translation>Solo por la malla, el mineral es medido hasta {measured:g} e indicado hasta {indicated:g}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Smoothing moved {up} up a class, and {down} down.</source>
   <translation>El suavizado subió {up} de clase y rebajó {down}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Smoothing</source>
   <translation>Suavizado</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Before ↓, after →</source>
   <translation>Antes ↓, después →</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Separate bodies</source>
   <translation>Cuerpos separados</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>After</source>
   <translation>Después</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>No rule on holes, distance or spacing was applied.</source>
   <translation>No se aplicó ninguna regla de sondajes, distancia o espaciamiento.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>automatic</source>
   <translation>automático</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Fewest holes</source>
   <translation>Mínimo de sondajes</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Farthest from a hole</source>
   <translation>Distancia máxima a un sondaje</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Widest drill spacing</source>
   <translation>Espaciamiento máximo de sondajes</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>The local drill spacing is √2 times the mean distance to the three nearest holes.</source>
   <translation>El espaciamiento local de sondajes es √2 veces la distancia media a los tres sondajes más cercanos.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Limits that were not typed follow the variogram's range across the holes, and the hole spacing.</source>
   <translation>Los límites no escritos siguen el alcance del variograma entre sondajes y el espaciamiento de los sondajes.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Here those are {range} and {spacing}.</source>
   <translation>Aquí son {range} y {spacing}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>By {basis}, {measured} of the ore is measured, {indicated} indicated and {inferred} inferred.</source>
   <translation>En {basis}, el {measured} del mineral es medido, el {indicated} indicado y el {inferred} inferido.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>The other {share} is too little drilled to be classified.</source>
   <translation>El otro {share} tiene muy poca perforación para clasificarse.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>No ore is drilled well enough to be classified.</source>
   <translation>Ningún mineral tiene suficiente perforación para clasificarse.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>No block is ore, so nothing was classified. Check the ore rule.</source>
   <translation>Ningún bloque es mineral, y no se clasificó nada. Revise la regla de mineral.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Apart from that, {amount} of ground is unclassified, and is not counted as ore.</source>
   <translation>Aparte de eso, {amount} de terreno quedan sin clasificar y no cuentan como mineral.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Area</source>
   <translation>Área</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Ore is what the interpreted model calls ore.</source>
   <translation>Mineral es lo que el modelo interpretado señala como mineral.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Ore is every block with a probability of 0.5 or more. Unclassified blocks have no estimate, or are too far from the drilling to be called ore.</source>
   <translation>Mineral es todo bloque con probabilidad de 0.5 o más. Los bloques sin clasificar no tienen estimación o están demasiado lejos de los sondajes para llamarse mineral.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Cause of risk</source>
   <translation>Causa del riesgo</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>The classes are by drill spacing alone, within the limits below.</source>
   <translation>Las clases se dan solo por el espaciamiento de sondajes, dentro de los límites siguientes.</translation>
  </message>
  <message>
   <location filename="../reports/resources/risk_plot.py" />
   <source>Each dot is an ore block ({most} at most, drawn at random), and its distance from the corner is its risk index. Dots far to the right need more drilling; dots high up lie near a contact.</source>
   <translation>Cada punto es un bloque de mineral (como máximo {most}, al azar), y su distancia a la esquina es su índice de riesgo. Los puntos muy a la derecha piden más sondajes; los de arriba están cerca de un contacto.</translation>
  </message>
  <message>
   <location filename="../reports/resources/risk_plot.py" />
   <source>The risk index is √((1 − p)² + (s²)²), with p the kriged probability of ore and s² its kriging variance under a sill of 1 (Amorim and Ribeiro, 1996). Ore is measured up to {measured:g}, indicated up to {indicated:g} and inferred above that. These limits were set for this run and are not taken from the paper. The classes support a Competent Person's judgement and do not replace it.</source>
   <translation>El índice de riesgo es √((1 − p)² + (s²)²), con p la probabilidad estimada de mineral y s² su varianza de kriging con meseta 1 (Amorim y Ribeiro, 1996). El mineral es medido hasta {measured:g}, indicado hasta {indicated:g} e inferido por encima. Estos límites se fijaron para esta ejecución y no provienen del artículo. Las clases apoyan el juicio de una Persona Competente y no lo sustituyen.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Measured + indicated</source>
   <translation>Medido + indicado</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Not classified</source>
   <translation>Sin clasificación</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out for having no grade: {tonnes}.</source>
   <translation>Excluido por no tener ley: {tonnes}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out for having no grade: {tonnes}, or {share} of the classified tonnes.</source>
   <translation>Fuera por no tener ley: {tonnes}, o {share} de las toneladas clasificadas.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out as unclassified, and not a resource: {tonnes} estimated above the cut-off.</source>
   <translation>Fuera por no estar clasificado, y no es recurso: {tonnes} estimadas sobre la ley de corte.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out as unclassified, and not a resource: {tonnes} estimated above the cut-off, holding {metal}.</source>
   <translation>Fuera por no estar clasificado, y no es recurso: {tonnes} estimadas sobre la ley de corte, que contienen {metal}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The total failed its check, and is not to be used.</source>
   <translation>El total no pasó su verificación y no debe usarse.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{name}, at a cut-off of {cutoff}.</source>
   <translation>{name}, con ley de corte de {cutoff}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{tonnes} at {grade}</source>
   <translation>{tonnes} con {grade}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{tonnes} at {grade}, holding {metal}</source>
   <translation>{tonnes} con {grade}, que contienen {metal}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Units inferred, not read: {names}.</source>
   <translation>Unidades deducidas, no leídas: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The grade has no unit in the data, and percent was assumed.</source>
   <translation>La ley no tiene unidad en los datos, y se supuso porcentaje.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>No metal is stated for {names}, for want of a unit.</source>
   <translation>No se declara metal para {names}, por falta de unidad.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Mineral resource statement</source>
   <translation>Declaración de recursos minerales</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Grade and tonnage</source>
   <translation>Tonelaje y ley</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Totals that failed their check</source>
   <translation>Totales que no pasaron su verificación</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Cut-off</source>
   <translation>Ley de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Diluted to a mining width of {width:g}</source>
   <translation>Diluido a un ancho de explotación de {width:g}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Figures are rounded to three significant digits, and inferred to two, so totals may not add. Tonnes are metric and ounces troy. Mineral resources are not ore reserves, and a Competent Person must judge their prospects of economic extraction.</source>
   <translation>Las cifras se redondean a tres dígitos significativos, y las de inferido a dos, por lo que los totales pueden no sumar. Las toneladas son métricas y las onzas, troy. Los recursos minerales no son reservas minerales, y una Persona Competente debe juzgar sus perspectivas de extracción económica.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Where every tonne of the model is</source>
   <translation>Dónde está cada tonelada del modelo</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>In the statement, at the first cut-off</source>
   <translation>En la declaración, con la primera ley de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Below that cut-off</source>
   <translation>Bajo esa ley de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Classified, but with no grade</source>
   <translation>Clasificado, pero sin ley</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>With no grade</source>
   <translation>Sin ley</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Outside the pit shell</source>
   <translation>Fuera del rajo</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Above the topography</source>
   <translation>Sobre la topografía</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>All inside the solids</source>
   <translation>Todo lo que está dentro de los sólidos</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The whole model</source>
   <translation>Todo el modelo</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The first, without smoothing</source>
   <translation>La primera, sin suavizamiento</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The tonnes at or above each cut-off, and their mean grade.</source>
   <translation>Las toneladas desde cada ley de corte, y su ley media.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The estimates have a variance of {variance}. By Krige's relation, true blocks of this size have {dispersion}, so the estimates hold {share} of it. The dashed curves stretch them about their mean to match, as a rough guide to what mining could select.</source>
   <translation>Las estimaciones tienen una varianza de {variance}. Según la relación de Krige, los bloques reales de este tamaño tienen {dispersion}, y las estimaciones retienen el {share} de ella. Las curvas segmentadas las estiran en torno a su media hasta igualarla, como guía aproximada de lo que la explotación podría seleccionar.</translation>
  </message>
  <message>
   <location filename="../reports/sections.py" />
   <source>West to east, at {place}</source>
   <translation>De oeste a este, en {place}</translation>
  </message>
  <message>
   <location filename="../reports/sections.py" />
   <source>South to north, at {place}</source>
   <translation>De sur a norte, en {place}</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Warnings: {count}. Read them all in their own chapter before signing.</source>
   <translation>Advertencias: {count}. Léalas todas en su capítulo antes de firmar.</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>The answer</source>
   <translation>La respuesta</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Data and checks</source>
   <translation>Datos y verificaciones</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Validation</source>
   <translation>Validación</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Every warning</source>
   <translation>Todas las advertencias</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Role</source>
   <translation>Función</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>File</source>
   <translation>Archivo</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Rows</source>
   <translation>Filas</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Source files</source>
   <translation>Archivos de origen</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Choice</source>
   <translation>Elección</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Why</source>
   <translation>Por qué</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>What was chosen</source>
   <translation>Lo que se eligió</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Since the last run</source>
   <translation>Desde la última ejecución</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>No block has changed class since the last run.</source>
   <translation>Ningún bloque cambió de categoría desde la última ejecución.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Since the last run, {up} {unit} moved to a higher class, and {down} {unit} to a lower one or to waste.</source>
   <translation>Desde la última ejecución, {up} {unit} subieron de categoría, y {down} {unit} bajaron o pasaron a estéril.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Before, down; now, across ({unit})</source>
   <translation>Antes, en filas; ahora, en columnas ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>The last run had no orebody, and this run has one, so their figures differ. That run counted the whole blocks that were more likely ore than waste.</source>
   <translation>La última ejecución no tenía cuerpo mineralizado, y esta se basa en uno, por lo que sus cifras difieren. Aquella ejecución contó los bloques enteros que eran más probablemente mineral que estéril.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Tonnes before</source>
   <translation>Toneladas antes</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Tonnes now</source>
   <translation>Toneladas ahora</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Grade before</source>
   <translation>Ley antes</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Grade now</source>
   <translation>Ley ahora</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Each block now counts for the share of it that is in the body, whatever its chance of ore, so thin ore is no longer lost or swollen. Grades come from the samples that belong to the body.</source>
   <translation>Cada bloque cuenta ahora por su fracción que queda dentro del cuerpo, sea cual sea su probabilidad de ser mineral, por lo que el mineral delgado ya no se pierde ni se infla. Las leyes provienen de las muestras que pertenecen al cuerpo.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Of the drilling, {share:.0%} has no value and is now taken as waste. The last run could not see it, and spread ore through it.</source>
   <translation>De lo perforado, el {share:.0%} no tiene valor de ensayo y ahora se toma como estéril. La última ejecución no veía esos tramos y extendió mineral por ellos.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>To repeat the earlier rule, add OREBODY=false to “Other settings”.</source>
   <translation>Para repetir la regla anterior, agregue OREBODY=false en “Otros ajustes”.</translation>
  </message>
  <message>
   <location filename="../reports/study/sections.py" />
   <source>In the back-test, “ore” is rock of the body, drawn at a grade of {grade:g}, and not only that above the cut-off.</source>
   <translation>En la prueba con sondajes retirados, “mineral” es la roca del cuerpo, trazado a una ley de {grade:g}, y no solo la que supera la ley de corte.</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Ore codes</source>
   <translation>Códigos de mineral</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Grades to state</source>
   <translation>Leyes a declarar</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Block size</source>
   <translation>Tamaño de bloque</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Top cuts</source>
   <translation>Topes de leyes</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Project: {name}</source>
   <translation>Proyecto: {name}</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Author: {name}</source>
   <translation>Autor: {name}</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>References</source>
   <translation>Referencias</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Figure {number}.</source>
   <translation>Figura {number}.</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Table {number}.</source>
   <translation>Tabla {number}.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The fold</source>
   <translation>El pliegue</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The body was unfolded onto a level plane.</source>
   <translation>El cuerpo se desplegó sobre un plano horizontal.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The body was unfolded onto a plane that dips {dip:g}° towards {direction:g}°. The figures look across that plane and along it.</source>
   <translation>El cuerpo se desplegó sobre un plano que buza {dip:g}° hacia {direction:g}°. Las figuras miran a través de ese plano y a lo largo de él.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Its surface was given.</source>
   <translation>Su superficie fue indicada.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Height above the plane</source>
   <translation>Altura sobre el plano</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Uncertainty (one standard deviation)</source>
   <translation>Incertidumbre (una desviación estándar)</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>As drilled</source>
   <translation>Como se perforó</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Unfolded</source>
   <translation>Desplegado</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Above, dots are the middles of the intercepts. Below, all the samples are seen from the side, with ore in red.</source>
   <translation>Arriba, los puntos son los centros de los interceptos. Abajo, todas las muestras se ven de lado, con el mineral en rojo.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Downhole</source>
   <translation>A lo largo del sondaje</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>All directions</source>
   <translation>Omnidireccional</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Vertical</source>
   <translation>Vertical</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Azimuth {azimuth:g}°, dip {dip:g}°</source>
   <translation>Azimut {azimuth:g}°, inclinación {dip:g}°</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Azimuth {azimuth:g}°</source>
   <translation>Azimut {azimuth:g}°</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Dots are the experimental variogram, with their numbers of pairs. The solid curve is the model averaged over the same angular tolerance, the dotted one is the model along the exact direction, and the dashed line is the samples' variance.</source>
   <translation>Los puntos son el variograma experimental, con sus números de pares. La curva continua es el modelo promediado en la misma tolerancia angular, la punteada es el modelo en la dirección exacta, y la línea segmentada es la varianza de las muestras.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>No structure was found: the samples look unrelated, or are too few to tell.</source>
   <translation>No se encontró ninguna estructura: las muestras parecen no guardar relación, o son muy pocas para saberlo.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>The nugget is {share} of the sill.</source>
   <translation>El efecto pepita es el {share} de la meseta.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Samples are related up to {major} apart, in every direction.</source>
   <translation>Las muestras guardan relación hasta {major} de distancia, en todas las direcciones.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Samples are related up to {major} apart at most ({direction}), and up to {minor} across.</source>
   <translation>Las muestras guardan relación hasta {major} de distancia como máximo ({direction}), y hasta {minor} en la transversal.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>in plan</source>
   <translation>en planta</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>{count} samples, with a mean of {mean} and a variance of {variance}. Distances are in the layer's own unit.</source>
   <translation>{count} muestras, con media {mean} y varianza {variance}. Las distancias van en la unidad de la capa.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Lag east</source>
   <translation>Distancia al este</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Lag north</source>
   <translation>Distancia al norte</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Dark is continuous. The white ellipse is the model's longest range in plan.</source>
   <translation>Lo oscuro es continuo. La elipse blanca es el mayor alcance del modelo en planta.</translation>
  </message>
  <message>
   <location filename="../reports/wording.py" />
   <source>{setting} in “{box}”</source>
   <translation>{setting} en “{box}”</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>OreRisk demo (synthetic data)</source>
   <translation>Demostración de OreRisk (datos sintéticos)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Hematite (ore)</source>
   <translation>Hematita (mineral)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Itabirite (ore)</source>
   <translation>Itabirita (mineral)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Schist</source>
   <translation>Esquisto</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Phyllite</source>
   <translation>Filita</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Quartzite</source>
   <translation>Cuarcita</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Belt increments</source>
   <translation>Incrementos de la correa</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Variogram editor</source>
   <translation>Editor de variogramas</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Fit the solid curve to the dots: it allows for the angular tolerance, and the dotted one does not. The numbers count pairs. Drag the squares to shape it.</source>
   <translation>Ajuste la curva continua a los puntos: tiene en cuenta la tolerancia angular, y la punteada no. Los números cuentan pares. Arrastre los cuadrados para darle forma.</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Automatic fit</source>
   <translation>Ajuste automático</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Add a structure</source>
   <translation>Añadir estructura</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Copy</source>
   <translation>Copiar</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Choose a layer and a field to see their variogram.</source>
   <translation>Elija una capa y un campo para ver su variograma.</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Calculating…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <location filename="../ui/editor/parameter.py" />
   <source>Shape the model over the experimental variogram</source>
   <translation>Modelar sobre el variograma experimental</translation>
  </message>
  <message>
   <location filename="../ui/editor/parameter.py" />
   <source>Edit…</source>
   <translation>Editar…</translation>
  </message>
  <message>
   <location filename="../ui/editor/plots.py" />
   <source>Plan: click a direction</source>
   <translation>Planta: pulse una dirección</translation>
  </message>
  <message>
   <location filename="../ui/editor/plots.py" />
   <source>Section along the azimuth</source>
   <translation>Sección por el azimut</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Testing on withheld holes…</source>
   <translation>Probando en sondajes retirados…</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Explains {share:.1%} of the variance in withheld holes</source>
   <translation>Explica {share:.1%} de la varianza en los sondajes retirados</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Explains {share:.1%} of the variance in withheld samples</source>
   <translation>Explica {share:.1%} de la varianza en las muestras retiradas</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Along the fitted axes, or as in 30; 120; 0/-90; downhole</source>
   <translation>En los ejes ajustados, o como 30; 120; 0/-90; downhole</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Calculate</source>
   <translation>Calcular</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Tolerance (°)</source>
   <translation>Tolerancia (°)</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Directions</source>
   <translation>Direcciones</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Shape</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Remove this structure</source>
   <translation>Quitar esta estructura</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Range (minutes)</source>
   <translation>Alcance (minutos)</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Major range</source>
   <translation>Alcance mayor</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Semi-major</source>
   <translation>Intermedio</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Minor</source>
   <translation>Menor</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Rake</source>
   <translation>Rake</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Linear</source>
   <translation>Lineal</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Periodic</source>
   <translation>Periódico</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Put your collars, surveys, assays and any logs, solids or topography in one folder.</source>
   <translation>Ponga en una carpeta los collares, las desviaciones, los ensayos y, si los hay, registros, sólidos y topografía.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Open Study from the OreRisk menu, and choose that folder.</source>
   <translation>Abra Estudio en el menú de OreRisk, y elija esa carpeta.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Say what counts as ore, give a density, and press Run.</source>
   <translation>Diga qué cuenta como mineral, indique una densidad y pulse Ejecutar.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Read each step's warnings, and then the report. Save the project to come back to it.</source>
   <translation>Lea las advertencias de cada paso, y luego el informe. Guarde el proyecto para volver a él.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>A first study</source>
   <translation>Un primer estudio</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Study</source>
   <translation>Estudio</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Open demo project</source>
   <translation>Abrir proyecto de demostración</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Benches, sections and class limits</source>
   <translation>Bancos, secciones y límites de las clases</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Save the ready-made models for editing…</source>
   <translation>Guardar los modelos listos para editarlos…</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Help</source>
   <translation>Ayuda</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>The demo's data are synthetic.</source>
   <translation>Los datos de la demostración son sintéticos.</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Run a spacing study…</source>
   <translation>Ejecutar un estudio de malla…</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Copy and close</source>
   <translation>Copiar y cerrar</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Folder for the models</source>
   <translation>Carpeta para los modelos</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Saved {file}.</source>
   <translation>Se guardó {file}.</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>{file} exists already, or cannot be written.</source>
   <translation>{file} ya existe o no se puede escribir.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>OreRisk needs {name} {least} or later, and this QGIS has {found}.</source>
   <translation>OreRisk necesita {name} {least} o posterior, y este QGIS tiene: {found}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Run OSGeo4W Setup, choose Advanced Install, and tick: {packages}.</source>
   <translation>Ejecute OSGeo4W Setup, elija Advanced Install y marque: {packages}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Install a newer QGIS, or run this in Terminal: {command}</source>
   <translation>Instale un QGIS más nuevo, o ejecute esto en Terminal: {command}</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Install or upgrade these system packages: {packages}.</source>
   <translation>Instale o actualice estos paquetes del sistema: {packages}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Then restart QGIS.</source>
   <translation>Luego reinicie QGIS.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Folder, workbook or study file</source>
   <translation>Carpeta, libro o estudio</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Open the report</source>
   <translation>Abrir el informe</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Open in Word</source>
   <translation>Abrir en Word</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Folder…</source>
   <translation>Carpeta…</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>File…</source>
   <translation>Archivo…</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Choose the folder or the workbook that holds your drillholes.</source>
   <translation>Elija la carpeta o el libro que contiene sus sondajes.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>This variogram is doubtful. Accept it, or edit it.</source>
   <translation>Este variograma es dudoso. Acéptelo o edítelo.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Accept and go on</source>
   <translation>Aceptar y seguir</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Run again</source>
   <translation>Ejecutar de nuevo</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Run</source>
   <translation>Ejecutar</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Workbooks and studies</source>
   <translation>Libros y estudios</translation>
  </message>
  <message>
   <location filename="../ui/study/finding_view.py" />
   <source>Click to enlarge</source>
   <translation>Pulse para ampliar</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Cost per metre or foot</source>
   <translation>Costo por metro o pie</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Currency</source>
   <translation>Moneda</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Choose…</source>
   <translation>Elija…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/colouring.py" />
   <source>No value</source>
   <translation>Sin valor</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Choose a block model.</source>
   <translation>Elija un modelo de bloques.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Reading blocks</source>
   <translation>Leyendo bloques</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Class limits</source>
   <translation>Límites de las clases</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Reading holes</source>
   <translation>Leyendo sondajes</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Press “Draw a section”, then drag a line on the map.</source>
   <translation>Pulse “Trazar una sección” y arrastre una línea en el mapa.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>A 2D model has no sections.</source>
   <translation>Un modelo 2D no tiene secciones.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Section</source>
   <translation>Sección</translation>
  </message>
  <message>
   <location filename="../ui/viewer/drawing.py" />
   <source>Distance from A to B</source>
   <translation>Distancia de A a B</translation>
  </message>
  <message>
   <location filename="../ui/viewer/drawing.py" />
   <source>Elevation</source>
   <translation>Cota</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Measured up to</source>
   <translation>Medido hasta</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Indicated up to</source>
   <translation>Indicado hasta</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Classify with these limits…</source>
   <translation>Clasificar con estos límites…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>The sliders change no layer. This writes a new one, with its report.</source>
   <translation>Los controles no cambian ninguna capa. Esto escribe una nueva, con su informe.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Tonnes in {name}</source>
   <translation>Toneladas en {name}</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Density in {name}</source>
   <translation>Densidad en {name}</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Some blocks have no value in “{name}”.</source>
   <translation>Algunos bloques no tienen valor en “{name}”.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/printing.py" />
   <source>{title}. Scale 1:{scale:,.0f} on A3.</source>
   <translation>{title}. Escala 1:{scale:,.0f} en A3.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Benches and sections</source>
   <translation>Bancos y secciones</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Draw a section</source>
   <translation>Trazar una sección</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Large window…</source>
   <translation>Ventana grande…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>To a print layout</source>
   <translation>A una composición</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Colour by</source>
   <translation>Colorear por</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Holes within</source>
   <translation>Sondajes hasta</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Vertical exaggeration</source>
   <translation>Exageración vertical</translation>
  </message>
  <message>
   <location filename="../ui/viewer/window.py" />
   <source>Previous</source>
   <translation>Anterior</translation>
  </message>
  <message>
   <location filename="../ui/viewer/window.py" />
   <source>Next</source>
   <translation>Siguiente</translation>
  </message>
 </context>
</TS>
