<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
 <context>
  <name>OreRisk</name>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Ready-made models</source>
   <translation>Modelos prontos</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Data</source>
   <translation>Dados</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Variography and estimation</source>
   <translation>Variografia e estimativa</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Resource classification</source>
   <translation>Classificação de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Drill planning</source>
   <translation>Planejamento de sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Belt sampling</source>
   <translation>Amostragem em correia</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Report: {tool}</source>
   <translation>Relatório: {tool}</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>{name} ({label}) is missing, out of range or could not be opened: {value}</source>
   <translation>{name} ({label}) está ausente, fora do intervalo ou não pôde ser aberto: {value}</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Cancelled. No file was changed.</source>
   <translation>Cancelado. Nenhum arquivo foi alterado.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>There is not enough memory. Work on a part of the data at a time.</source>
   <translation>Não há memória suficiente. Trabalhe com uma parte dos dados de cada vez.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>The column “{name}” looks like a coordinate or a row number. Check that it is the one you meant.</source>
   <translation>A coluna “{name}” parece uma coordenada ou um número de linha. Confira se é a coluna desejada.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Choose another column</source>
   <translation>Escolha outra coluna</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Belt study</source>
   <translation>Estudo de correia</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>How wrong can a shift's grade be, could that breach the contract, and how often should I cut?</source>
   <translation>Quanto o teor de um turno pode errar, isso pode violar o contrato, e com que frequência devo cortar?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Runs the variogram, the sampling error and a control chart from one table of times and grades. Give a flow or tonnes to sample by tonnes. Errors are in each grade's own unit. For several grades, list their targets and limits in the same order: 0.5; ; 0.1.</source>
   <translation>Calcula o variograma, o erro de amostragem e uma carta de controle a partir de uma tabela de horários e teores. Informe a vazão ou as toneladas para amostrar por massa. Os erros estão na unidade de cada teor. Para vários teores, liste as metas e os limites na mesma ordem: 0,5; ; 0,1.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Open the report. It starts with the interval to use and, if the series is long enough, checks its own predictions against it. In the tables, lot_var and lot_error are exact, while variance and half_width are the published W / Q.</source>
   <translation>Abra o relatório. Ele começa pelo intervalo a usar e, se a série for longa o bastante, confere com ela as próprias previsões. Nas tabelas, lot_var e lot_error são exatos, enquanto variance e half_width são o W / Q publicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Save the study file, and run it again with new increments to see whether the process or the nugget has moved.</source>
   <translation>Salve o arquivo do estudo e execute-o de novo com novos incrementos para ver se o processo ou o efeito pepita mudou.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments</source>
   <translation>Incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Grades</source>
   <translation>Teores</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>…or a saved study</source>
   <translation>…ou um estudo salvo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Wanted precision (± grade)</source>
   <translation>Precisão desejada (± teor)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Upper contract limit</source>
   <translation>Limite superior do contrato</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Lower contract limit</source>
   <translation>Limite inferior do contrato</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments of an earlier campaign</source>
   <translation>Incrementos de uma campanha anterior</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>With the same columns. It sets the control chart's limits, and a nugget to compare.</source>
   <translation>Com as mesmas colunas. Define os limites da carta de controle e um efeito pepita para comparar.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Mass-weighted if masses vary, or else absolute</source>
   <translation>Ponderado pela massa se as massas variam; senão, absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Lot or campaign</source>
   <translation>Lote ou campanha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Increments are paired only within a lot, and each lot is also studied alone.</source>
   <translation>Os incrementos só formam pares dentro de um lote, e cada lote também é estudado à parte.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Form of the variogram</source>
   <translation>Forma do variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Columns of duplicates, for the nuggets</source>
   <translation>Colunas de duplicatas, para os efeitos pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Error by interval</source>
   <translation>Erro por intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Summary by grade and lot</source>
   <translation>Resumo por teor e lote</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Control chart, by increment</source>
   <translation>Carta de controle, por incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Study file</source>
   <translation>Arquivo do estudo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Grade that sets the interval</source>
   <translation>Teor que define o intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>A belt study needs increments and their grades, or a saved study.</source>
   <translation>Um estudo de correia precisa de incrementos e seus teores, ou de um estudo salvo.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Choose the table of increments</source>
   <translation>Escolha a tabela de incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Choose the grades</source>
   <translation>Escolha os teores</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>Open a saved study</source>
   <translation>Abra um estudo salvo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>{name} needs an entry for each of the {count} grades, separated by semicolons. An entry may be blank.</source>
   <translation>{name} precisa de uma entrada para cada um dos {count} teores, separadas por ponto e vírgula. Uma entrada pode ficar em branco.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/belt_study.py" />
   <source>The earlier campaign</source>
   <translation>A campanha anterior</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrate heterogeneity</source>
   <translation>Calibrar a heterogeneidade</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>How heterogeneous is this ore, as measured and not as assumed?</source>
   <translation>Quão heterogêneo é este minério, medido e não suposto?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a heterogeneity test, give a row for each sample, with its top size in mm, its mass in grams and its grade in any unit. For single fragments, give the volume in cm³ in place of the size.</source>
   <translation>Para um teste de heterogeneidade, dê uma linha por amostra, com o tamanho máximo em mm, a massa em gramas e o teor em qualquer unidade. Para fragmentos individuais, dê o volume em cm³ no lugar do tamanho.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Give K and ALPHA to Fundamental error. From fragments, alpha is 0 and K holds at their size alone.</source>
   <translation>Passe K e ALPHA para Erro fundamental. Com fragmentos, alfa é 0 e K só vale para o tamanho deles.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Samples or fragments</source>
   <translation>Amostras ou fragmentos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Grade</source>
   <translation>Teor</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Mass (g)</source>
   <translation>Massa (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Top size, passing 95% (mm)</source>
   <translation>Tamanho máximo, 95% passante (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>…or volume of each fragment (cm³)</source>
   <translation>…ou volume de cada fragmento (cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Relative variance, if each row is a whole size</source>
   <translation>Variância relativa, se cada linha é um tamanho inteiro</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Relative variance of laboratory duplicates</source>
   <translation>Variância relativa das duplicatas de laboratório</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Heterogeneity</source>
   <translation>Heterogeneidade</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrated K (grams and centimetres)</source>
   <translation>K calibrado (gramas e centímetros)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Calibrated alpha</source>
   <translation>Alfa calibrado</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The rows need either a top size or a volume, and not both.</source>
   <translation>As linhas precisam de um tamanho máximo ou de um volume, mas não de ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a heterogeneity test, choose only the top sizes</source>
   <translation>Para um teste de heterogeneidade, escolha só os tamanhos máximos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For single fragments, choose only the volumes</source>
   <translation>Para fragmentos individuais, escolha só os volumes</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The rows need either a grade or a variance, and not both.</source>
   <translation>As linhas precisam de um teor ou de uma variância, mas não de ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a row for each sample, choose only the grades</source>
   <translation>Com uma linha por amostra, escolha só os teores</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>For a row for each size, choose only the variances</source>
   <translation>Com uma linha por tamanho, escolha só as variâncias</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{name} is needed for this. Fill it in.</source>
   <translation>{name} é necessário para isto. Preencha-o.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>incomplete</source>
   <translation>incompletas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{table} has too few complete rows. Check the fields.</source>
   <translation>{table} tem poucas linhas completas. Confira os campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>At {size:g} mm the variance is no more than the laboratory's, so that size was left out.</source>
   <translation>Em {size:g} mm a variância não supera a do laboratório, por isso esse tamanho foi excluído.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>{count} samples are few for a variance. Take 30 or more.</source>
   <translation>{count} amostras são poucas para uma variância. Colete 30 ou mais.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>Alpha is usually between 1 and 3. Check the sizes and the masses.</source>
   <translation>Alfa costuma ficar entre 1 e 3. Confira os tamanhos e as massas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/calibrate_heterogeneity.py" />
   <source>The fragments would have a density of {density:.3g}. Give masses in grams and volumes in cm³.</source>
   <translation>Os fragmentos teriam densidade de {density:.3g}. Informe as massas em gramas e os volumes em cm³.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Chronovariogram</source>
   <translation>Cronovariograma</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>How fast does the grade on the belt change?</source>
   <translation>Com que rapidez muda o teor na correia?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Pairs increments by the minutes between them or, given a flow or tonnes, by the tonnes. gamma is in the grade's unit squared or, in the relative and mass-weighted forms, over the squared mean. MODEL is always in the grade's unit squared, with ranges in minutes at the mean flow.</source>
   <translation>Forma pares de incrementos pelos minutos entre eles ou, dada a vazão ou as toneladas, pelas toneladas. gamma está na unidade do teor ao quadrado ou, nas formas relativa e ponderada pela massa, dividido pela média ao quadrado. MODEL está sempre na unidade do teor ao quadrado, com alcances em minutos na vazão média.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The nugget, at lag 0, is the error of one increment. A slow rise means that the grade drifts, and waves mean a cycle. Next, run Sampling error on the table.</source>
   <translation>O efeito pepita, no passo 0, é o erro de um incremento. Uma subida lenta indica deriva do teor, e ondas indicam um ciclo. Em seguida, execute Erro de amostragem sobre a tabela.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Grade of duplicates, for the nugget</source>
   <translation>Teor das duplicatas, para o efeito pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Otherwise, the nugget comes from</source>
   <translation>Caso contrário, o efeito pepita vem de</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The first lags</source>
   <translation>Primeiros passos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Increments with the same time</source>
   <translation>Incrementos com o mesmo horário</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Nugget, if known</source>
   <translation>Efeito pepita, se conhecido</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Mean grade</source>
   <translation>Teor médio</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>Nugget</source>
   <translation>Efeito pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/chronovariogram.py" />
   <source>The table is relative. The model was multiplied by the squared mean, to be in grade units.</source>
   <translation>A tabela é relativa. O modelo foi multiplicado pelo quadrado da média, para ficar em unidades de teor.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Duplicate precision</source>
   <translation>Precisão de duplicatas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>How well do duplicates agree, and does one sampling method read higher than another?</source>
   <translation>Quanto as duplicatas concordam, e um método de amostragem dá resultados mais altos que outro?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>CV is the precision of one result, as a percentage of its grade, and the relative variance is its square as a fraction. The bias is duplicate minus original, as a percentage of their mean.</source>
   <translation>CV é a precisão de um resultado, em porcentagem do teor, e a variância relativa é o seu quadrado, como fração. O viés é a duplicata menos a original, em porcentagem da média das duas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>A p-value cannot show that a bias is small. Give the bias that you can tolerate, and the sampler is judged acceptable, biased or undecided.</source>
   <translation>Um valor-p não mostra que um viés é pequeno. Informe o viés tolerável, e o amostrador é julgado aceitável, enviesado ou indefinido.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>With a second split and a repeated assay for each lot, the error is split into sampling, preparation and assay. Give the summary to Belt study, for its error budget.</source>
   <translation>Com uma segunda alíquota e uma análise repetida por lote, o erro é dividido em amostragem, preparação e análise. Passe o resumo ao Estudo de correia, para o balanço de erros.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs</source>
   <translation>Pares</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Original, or routine method</source>
   <translation>Original, ou método de rotina</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Duplicate, or test method</source>
   <translation>Duplicata, ou método em teste</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Tolerable bias (± grade)</source>
   <translation>Viés tolerável (± teor)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>…or as ± % of the grade</source>
   <translation>…ou em ± % do teor</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Confidence (%)</source>
   <translation>Confiança (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs and their differences</source>
   <translation>Pares e suas diferenças</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Summary, for an error budget</source>
   <translation>Resumo, para um balanço de erros</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance</source>
   <translation>Variância relativa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Bias (%)</source>
   <translation>Viés (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>p-value of the bias</source>
   <translation>Valor-p do viés</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Verdict on the bias</source>
   <translation>Veredito sobre o viés</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Pairs still needed for a verdict</source>
   <translation>Pares que faltam para um veredito</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance of a lot's sampling</source>
   <translation>Variância relativa da amostragem de um lote</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/duplicate_precision.py" />
   <source>Relative variance of sample preparation</source>
   <translation>Variância relativa da preparação da amostra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Extension variance</source>
   <translation>Variância de extensão</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>How far can one increment be from the ore it stands for, and could that breach the contract?</source>
   <translation>Quanto um incremento pode se afastar do minério que representa, e isso pode violar o contrato?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Intervals and the model's ranges are in minutes. Variances are in the model's unit; duplicates are given as relative variances, as Duplicate precision reports them.</source>
   <translation>Os intervalos e os alcances do modelo são em minutos. As variâncias estão na unidade do modelo; as duplicatas entram como variâncias relativas, tal como Precisão de duplicatas as informa.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>lower, upper and p_breach are for one increment. Give the length of a lot to get the lot_ columns, for its composite. p_breach is the chance, from 0 to 1, that sampling error alone puts ore of the mean grade outside the limits.</source>
   <translation>lower, upper e p_breach valem para um incremento. Informe a duração de um lote para obter as colunas lot_, da sua amostra composta. p_breach é a probabilidade, de 0 a 1, de o erro de amostragem sozinho pôr fora dos limites um minério de teor médio.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Intervals in minutes, as in 15; 30; 60</source>
   <translation>Intervalos em minutos, como 15; 30; 60</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Length of a lot (minutes)</source>
   <translation>Duração de um lote (minutos)</translation>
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
   <translation>De Tomazi (subestima o erro)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The model is relative (over the squared mean)</source>
   <translation>O modelo é relativo (dividido pelo quadrado da média)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Relative variance of field duplicates</source>
   <translation>Variância relativa das duplicatas de campo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates' variance is already in the nugget</source>
   <translation>A variância das duplicatas já está no efeito pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>{name} must be above zero.</source>
   <translation>{name} deve ser maior que zero.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Tomazi's formula understates the error, often several times over. Use it only to reproduce published work.</source>
   <translation>A fórmula de Tomazi subestima o erro, com frequência em várias vezes. Use-a só para reproduzir trabalhos publicados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>A lower limit falls below zero. The error is too large to be normal, so treat the limits as rough.</source>
   <translation>Um limite inferior fica abaixo de zero. O erro é grande demais para ser normal; trate os limites como aproximados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates were added to the model. If its nugget came from assayed increments, it holds them already.</source>
   <translation>As duplicatas foram somadas ao modelo. Se o efeito pepita veio de incrementos analisados, ele já as contém.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>Count them as a part of the nugget</source>
   <translation>Conte-as como parte do efeito pepita</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>The duplicates' variance is larger than the nugget, which should contain it. Check both.</source>
   <translation>A variância das duplicatas é maior que o efeito pepita, que deveria contê-la. Confira os dois.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>An interval is longer than the lot, so its lot_ columns are empty.</source>
   <translation>Um intervalo é mais longo que o lote, por isso suas colunas lot_ estão vazias.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/extension_variance.py" />
   <source>An interval resonates with the model's cycle. More increments will not average it out.</source>
   <translation>Um intervalo entra em ressonância com o ciclo do modelo. Mais incrementos não o compensam.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Fundamental error</source>
   <translation>Erro fundamental</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>How heavy, or how finely crushed, must a sample be?</source>
   <translation>Que massa deve ter uma amostra, ou a que tamanho deve ser britada?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Gy's formula, from the mineralogy or from a calibrated K and alpha. Sizes are in mm and masses in kg. The grade is a fraction: 2% is 0.02, and 1 g/t is 0.000001. A protocol lists each stage's top size and the mass that it keeps.</source>
   <translation>A fórmula de Gy, a partir da mineralogia ou de K e alfa calibrados. Os tamanhos são em mm e as massas em kg. O teor é uma fração: 2% é 0.02, e 1 g/t é 0.000001. Um protocolo lista o tamanho máximo de cada etapa e a massa que ela retém.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The error is one standard deviation, relative to the grade. It is a lower bound, which leaves out segregation. Give VARIANCE to Extension variance as that of sample preparation.</source>
   <translation>O erro é um desvio-padrão, relativo ao teor. É um limite inferior, que não inclui a segregação. Passe VARIANCE para Variância de extensão como a da preparação da amostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Solve for</source>
   <translation>Calcular</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Error</source>
   <translation>Erro</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Sample mass</source>
   <translation>Massa da amostra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Top size</source>
   <translation>Tamanho máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Sample mass (kg)</source>
   <translation>Massa da amostra (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Acceptable error (%)</source>
   <translation>Erro aceitável (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>…or a protocol in mm/kg, as in 50/200; 10/12; 2/0.5; 0.1/0.03</source>
   <translation>…ou um protocolo em mm/kg, como 50/200; 10/12; 2/0.5; 0.1/0.03</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Grade, as a fraction</source>
   <translation>Teor, como fração</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Fraction of metal in the mineral</source>
   <translation>Fração de metal no mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Density of the mineral (g/cm³)</source>
   <translation>Densidade do mineral (g/cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Liberation size (mm)</source>
   <translation>Tamanho de liberação (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Mass of the lot (kg)</source>
   <translation>Massa do lote (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Left empty, the lot is far heavier than the sample.</source>
   <translation>Se vazio, o lote é muito mais pesado que a amostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Density of the gangue (g/cm³)</source>
   <translation>Densidade da ganga (g/cm³)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Shape factor f</source>
   <translation>Fator de forma f</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Size distribution factor g</source>
   <translation>Fator granulométrico g</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Cutter opening (mm)</source>
   <translation>Abertura do cortador (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Cutter speed (mm/s)</source>
   <translation>Velocidade do cortador (mm/s)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Riffle slot (mm)</source>
   <translation>Calha do divisor de rifles (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Error by stage</source>
   <translation>Erro por etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>{name}: {value:g} breaks the limit of {limit:g}, so the sample will be biased.</source>
   <translation>{name}: {value:g} viola o limite de {limit:g}, e a amostra terá viés.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>An error above 32% is not normal: most samples will read low, and a few far too high.</source>
   <translation>Um erro acima de 32% não é normal: a maioria das amostras dará teor baixo, e algumas, alto demais.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The ore is described either by K with alpha, or by its grade and mineralogy.</source>
   <translation>O minério é descrito por K com alfa, ou então pelo teor e pela mineralogia.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>For a calibrated ore, give alpha beside K, and no grade</source>
   <translation>Para um minério calibrado, informe alfa junto com K, sem o teor</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>For the mineralogy, give the grade, and neither K nor alpha</source>
   <translation>Para a mineralogia, informe o teor, sem K nem alfa</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>{name} is a fraction, and {value:g} looks like a percentage. For {value:g}%, type {fraction:g}.</source>
   <translation>{name} é uma fração, e {value:g} parece uma porcentagem. Para {value:g}%, digite {fraction:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The grade must be below that of the pure mineral. Both are fractions: 2% is 0.02.</source>
   <translation>O teor deve ser menor que o do mineral puro. Ambos são frações: 2% é 0.02.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Correct the grade</source>
   <translation>Corrija o teor</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Correct the fraction of metal in the mineral</source>
   <translation>Corrija a fração de metal no mineral</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>The grade was read as {grade:g}%, so the mineral is {mineral:.4g}% of the rock.</source>
   <translation>O teor foi lido como {grade:g}%, logo o mineral é {mineral:.4g}% da rocha.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>A protocol gives its own sizes and masses, so only its error can be found.</source>
   <translation>Um protocolo traz seus próprios tamanhos e massas, por isso só o seu erro pode ser calculado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Solve for the error</source>
   <translation>Calcule o erro</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Leave the top size empty</source>
   <translation>Deixe vazio o tamanho máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>Leave the sample mass empty</source>
   <translation>Deixe vazia a massa da amostra</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/fundamental_error.py" />
   <source>PROTOCOL: “{text}” must be a top size in mm and a mass in kg, as in 10/12.</source>
   <translation>PROTOCOL: “{text}” deve ser um tamanho máximo em mm e uma massa em kg, como 10/12.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Sampling error</source>
   <translation>Erro de amostragem</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>How wrong can a lot's grade be at each sampling interval, and which should I use?</source>
   <translation>Quanto o teor de um lote pode errar em cada intervalo de amostragem, e qual devo usar?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Takes the table from Chronovariogram, or any with gamma and minutes or tonnes. lot_var is the exact variance of the lot's composite, in the variogram's unit, and lot_error its error in the grade's unit, at about 95%. The interval is recommended from them. If the table counts its pairs, lot_var_lo and lot_var_hi give the range in which lot_var may lie.</source>
   <translation>Usa a tabela do Cronovariograma, ou qualquer uma com gamma e minutes ou tonnes. lot_var é a variância exata da amostra composta do lote, na unidade do variograma, e lot_error é seu erro na unidade do teor, a cerca de 95%. O intervalo é recomendado a partir deles. Se a tabela conta seus pares, lot_var_lo e lot_var_hi dão a faixa em que lot_var pode estar.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The w columns are Gy's error generators. variance is the published approximation, W over the number of increments, and half_width, lower and upper follow from it. Avoid intervals marked resonant: they meet a cycle at one phase.</source>
   <translation>As colunas w são os geradores de erro de Gy. variance é a aproximação publicada, W sobre o número de incrementos, e half_width, lower e upper decorrem dela. Evite os intervalos marcados como ressonantes: eles encontram um ciclo sempre na mesma fase.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>As its form column says, or else absolute</source>
   <translation>Como diz a coluna form; senão, absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The variogram is</source>
   <translation>O variograma é</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>no value in “{name}”</source>
   <translation>sem valor em “{name}”</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>{table} must hold one variogram: a row for each multiple of one interval, with no negative gamma.</source>
   <translation>{table} deve conter um só variograma: uma linha para cada múltiplo de um intervalo, sem gamma negativo.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The table has no lag 0, so the nugget was extrapolated: {nugget:.4g}.</source>
   <translation>A tabela não tem o passo 0, por isso o efeito pepita foi extrapolado: {nugget:.4g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The table does not count its pairs, so it is taken as exact, and the error has no range.</source>
   <translation>A tabela não conta seus pares, então é tomada como exata, e o erro não tem faixa.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>{table}: the form column holds “{words}”. It must say either absolute or relative.</source>
   <translation>{table}: a coluna da forma contém “{words}”. Ela deve dizer absoluta ou relativa.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Take the variogram as absolute</source>
   <translation>Tome o variograma como absoluto</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>Take the variogram as relative</source>
   <translation>Tome o variograma como relativo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>The variogram was taken as absolute, in the grade's unit squared.</source>
   <translation>O variograma foi tomado como absoluto, na unidade do teor ao quadrado.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/sampling_error.py" />
   <source>If it is relative, say so</source>
   <translation>Se for relativo, indique isso</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Given here, and used instead of the saved study's: {names}.</source>
   <translation>Informados aqui, e usados no lugar dos do estudo salvo: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Taken from {file}: {names}.</source>
   <translation>Tomados de {file}: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>A study is saved with its files, but “{name}” is temporary, filtered or being edited.</source>
   <translation>Um estudo é salvo com seus arquivos, mas “{name}” é temporário, está filtrado ou em edição.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Export it to a file, and choose that</source>
   <translation>Exporte-o para um arquivo e escolha esse arquivo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Leave the study file empty</source>
   <translation>Deixe vazio o campo do arquivo do estudo</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>The study's file {name} is not in {folder}.</source>
   <translation>O arquivo {name} do estudo não está em {folder}.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/saved_study.py" />
   <source>Put it back, or choose it where it is now</source>
   <translation>Coloque-o de volta, ou escolha-o onde está agora</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Stockpile blending</source>
   <translation>Homogeneização em pilha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>How much does a blending pile even out the grade, and how many layers does it need?</source>
   <translation>Quanto uma pilha de homogeneização uniformiza o teor, e de quantas camadas ela precisa?</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Takes the incoming belt's model, with ranges in minutes, and the pile's size in minutes of feed or in tonnes. For a lot blended from mining panels, give their table under the advanced parameters.</source>
   <translation>Usa o modelo da correia de alimentação, com alcances em minutos, e o tamanho da pilha em minutos de alimentação ou em toneladas. Para um lote blendado de painéis de lavra, informe a tabela deles nos parâmetros avançados.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Results are standard deviations in the grade's unit. Layers reduce the variation within a pile; only a larger pile reduces that between piles.</source>
   <translation>Os resultados são desvios-padrão na unidade do teor. As camadas reduzem a variação dentro da pilha; só uma pilha maior reduz a variação entre pilhas.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Minutes to build a pile</source>
   <translation>Minutos para formar uma pilha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>…or tonnes in a pile</source>
   <translation>…ou toneladas de uma pilha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>…at this feed rate (t/h)</source>
   <translation>…com esta taxa de alimentação (t/h)</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Layers</source>
   <translation>Camadas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Wanted standard deviation within a pile</source>
   <translation>Desvio-padrão desejado dentro da pilha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>The stacker lays ore</source>
   <translation>A empilhadeira deposita minério</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>In both directions</source>
   <translation>Nos dois sentidos</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>In one direction</source>
   <translation>Em um só sentido</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Piles in a campaign</source>
   <translation>Pilhas em uma campanha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Panels of a blend</source>
   <translation>Painéis de uma blendagem</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Share or tonnes from each panel</source>
   <translation>Proporção ou toneladas de cada painel</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Kriging variance</source>
   <translation>Variância de krigagem</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variogram model of the grade</source>
   <translation>Modelo de variograma do teor</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Size of a panel, as in 50x50x10</source>
   <translation>Tamanho de um painel, como 50x50x10</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Size of what is taken from each, as in 10x10x10</source>
   <translation>Tamanho do que se tira de cada um, como 10x10x10</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variability by layers</source>
   <translation>Variabilidade por número de camadas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance within a pile</source>
   <translation>Variância dentro da pilha</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance between piles</source>
   <translation>Variância entre pilhas</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Layers needed</source>
   <translation>Camadas necessárias</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Variance of the blend</source>
   <translation>Variância da blendagem</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>There is neither a pile nor a blend to study.</source>
   <translation>Não há pilha nem blendagem a estudar.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>For a pile, give the belt's variogram model</source>
   <translation>Para uma pilha, informe o modelo de variograma da correia</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>For a blend, choose its panels</source>
   <translation>Para uma blendagem, escolha seus painéis</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>A pile needs a size, either in minutes or in tonnes, and not both.</source>
   <translation>Uma pilha precisa de um tamanho, em minutos ou em toneladas, mas não em ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Give only the minutes to build it</source>
   <translation>Informe só os minutos para formá-la</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Give only its tonnes, with the feed rate</source>
   <translation>Informe só as toneladas, com a taxa de alimentação</translation>
  </message>
  <message>
   <location filename="../algorithms/belt/stockpile_blending.py" />
   <source>Every panel needs a share and a kriging variance, and none can be negative.</source>
   <translation>Todo painel precisa de uma proporção e de uma variância de krigagem, e nenhuma pode ser negativa.</translation>
  </message>
  <message>
   <location filename="../algorithms/delivery.py" />
   <source>{name} would overwrite {file}, which this run also uses. Choose another file.</source>
   <translation>{name} sobrescreveria {file}, que esta execução também usa. Escolha outro arquivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite drillholes</source>
   <translation>Compositar furos de sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Turns collar, survey, assay and lithology sheets into 3D samples of even length.</source>
   <translation>Transforma planilhas de bocas de furo, desvios, análises e litologia em amostras 3D de comprimento uniforme.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Holes are desurveyed by minimum curvature. Grades are weighted by length, and rock codes go by majority. Depths and the composite length are in the same unit as the collars. Unsampled ground is missing unless you say that it is barren.</source>
   <translation>A trajetória dos furos é calculada por curvatura mínima. Os teores são ponderados pelo comprimento, e os litotipos vão por maioria. As profundidades e o comprimento da composta estão na mesma unidade das bocas de furo. O trecho não amostrado fica ausente, a menos que você diga que é estéril.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Read the Problems table before going on: it lists every finding by hole and row, and what was done about it. The log states which way was taken as down.</source>
   <translation>Leia a tabela Problemas antes de seguir: ela lista cada achado por furo e linha, e o que foi feito. O log informa qual sentido foi tomado como para baixo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite length or bench height</source>
   <translation>Comprimento da composta ou altura da bancada</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Left empty, it is a round length that holds two assays or more.</source>
   <translation>Se vazio, é um comprimento redondo que contém duas análises ou mais.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composite by</source>
   <translation>Compositar por</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Fixed length</source>
   <translation>Comprimento fixo</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Bench</source>
   <translation>Bancada</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Start a new composite at each rock contact</source>
   <translation>Iniciar nova composta a cada contato litológico</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Unsampled ground is</source>
   <translation>O trecho não amostrado é</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Missing</source>
   <translation>Ausente</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Barren (grade 0)</source>
   <translation>Estéril (teor 0)</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Least share of a composite that is sampled (%)</source>
   <translation>Parte mínima amostrada de uma composta (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Elevation of any bench floor</source>
   <translation>Cota do pé de qualquer bancada</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Composites</source>
   <translation>Compostas</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Hole traces</source>
   <translation>Traços dos furos</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/composite_drill_holes.py" />
   <source>Problems</source>
   <translation>Problemas</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Sample statistics</source>
   <translation>Estatísticas das amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>What do the grades look like, domain by domain, once clustering is allowed for?</source>
   <translation>Como são os teores, domínio a domínio, descontado o agrupamento das amostras?</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Gives summaries, histograms, probability and Q-Q plots and, for several fields, scatter plots and correlations, in each field's own unit.</source>
   <translation>Fornece resumos, histogramas, gráficos de probabilidade e Q-Q e, para vários campos, diagramas de dispersão e correlações, na unidade de cada campo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Drilling favours rich ground, so the plain mean is often too high. decl_mean gives each occupied cell the same weight; the report shows how it depends on the cell size.</source>
   <translation>A sondagem privilegia as zonas ricas, e a média simples costuma ser alta demais. decl_mean dá o mesmo peso a cada célula ocupada; o relatório mostra como ela depende do tamanho da célula.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>The report also shows what each top cut would cost and, with domains, whether the grade steps or fades across their contacts.</source>
   <translation>O relatório também mostra o custo de cada capeamento e, com domínios, se o teor salta ou muda aos poucos nos contatos.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Samples</source>
   <translation>Amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Domain</source>
   <translation>Domínio</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Declustering cell, as in 100 or 100x100x10</source>
   <translation>Célula de desagrupamento, como 100 ou 100x100x10</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Left empty, it is the hole spacing of the sparsely drilled parts.</source>
   <translation>Se vazio, é o espaçamento dos furos nas partes pouco sondadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Your own top cuts to try, as in 2.5; 5</source>
   <translation>Seus capeamentos a testar, como 2,5; 5</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Statistics</source>
   <translation>Estatísticas</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Samples with declustering weights</source>
   <translation>Amostras com pesos de desagrupamento</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Effect of top cuts</source>
   <translation>Efeito dos capeamentos</translation>
  </message>
  <message>
   <location filename="../algorithms/drillholes/sample_statistics.py" />
   <source>Grade across contacts</source>
   <translation>Teor através dos contatos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Apply solids</source>
   <translation>Aplicar sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Which solid is each block or sample in, and how much of each block is inside?</source>
   <translation>Em que sólido está cada bloco ou amostra, e quanto de cada bloco fica dentro?</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Reads wireframes from DXF, OBJ, STL, PLY, Surpac, Datamine and OMF 1, in the input's own coordinates. Each layer or object is a solid of that name. Small holes, doubled faces and mixed winding are mended, and counted.</source>
   <translation>Lê wireframes de DXF, OBJ, STL, PLY, Surpac, Datamine e OMF 1, nas coordenadas da própria entrada. Cada camada ou objeto é um sólido com esse nome. Pequenos buracos, faces duplicadas e orientações trocadas são corrigidos e contados.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>inside is the share of the block within the solids, from 0 to 1, and later tonnes honour it. domain is the solid that holds most of that share, and is empty outside. Run it on the samples too, and then krige by domain.</source>
   <translation>inside é a fração do bloco dentro dos sólidos, de 0 a 1, e as toneladas seguintes a respeitam. domain é o sólido que contém a maior parte dessa fração, e fica vazio fora. Execute também nas amostras, e depois faça a krigagem por domínio.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Blocks or samples</source>
   <translation>Blocos ou amostras</translation>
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
   <translation>Blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>The rows are</source>
   <translation>As linhas são</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Coded by solids</source>
   <translation>Codificado por sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>Volumes by solid</source>
   <translation>Volumes por sólido</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>The rows have no size and are on no grid, so they were coded as samples.</source>
   <translation>As linhas não têm tamanho nem estão em malha, e foram codificadas como amostras.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/apply_solids.py" />
   <source>If they are blocks, give their size</source>
   <translation>Se são blocos, informe o tamanho deles</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Make surface</source>
   <translation>Criar superfície</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Makes a raster of a topography, a pit shell or mined-out ground.</source>
   <translation>Cria um raster de topografia, de cava ou do terreno já lavrado.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Give a wireframe or design strings, or a table or layer of points, collars or contour lines. A wireframe keeps its own triangles. Points and lines are joined by triangles, so hilltops and pit floors inside the last line are flat.</source>
   <translation>Forneça um wireframe ou linhas de projeto, ou uma tabela ou camada de pontos, bocas de furo ou curvas de nível. Um wireframe mantém seus triângulos. Pontos e linhas são unidos por triângulos, e por isso topos e fundos de cava dentro da última linha ficam planos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>The raster is empty beyond the input, and serves wherever a tool asks for a topography or a pit shell.</source>
   <translation>O raster fica vazio além da entrada, e serve onde uma ferramenta pedir topografia ou cava.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Wireframe or strings</source>
   <translation>Wireframe ou linhas</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>…or points, collars or contours</source>
   <translation>…ou pontos, bocas de furo ou curvas de nível</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Cell size</source>
   <translation>Tamanho da célula</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Left empty, the longer side has up to 1000 cells.</source>
   <translation>Se vazio, o lado maior tem até 1000 células.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Stop, unless that is rare</source>
   <translation>Parar, a menos que seja raro</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Take the top</source>
   <translation>Usar o topo</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Take the bottom</source>
   <translation>Usar a base</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Where the wireframe has two sides</source>
   <translation>Onde o wireframe tem dois lados</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Reference system (empty: a mine grid)</source>
   <translation>Sistema de referência (vazio: coordenadas locais da mina)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Layers or objects to use (empty: all)</source>
   <translation>Camadas ou objetos a usar (vazio: todos)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Carry points and lines this far beyond their edge</source>
   <translation>Estender pontos e linhas até esta distância da borda</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Left empty, it is a tenth of the width of the collars, and otherwise zero.</source>
   <translation>Se vazio, é um décimo da largura das bocas de furo e, nos outros casos, zero.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Points</source>
   <translation>Pontos</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Surface</source>
   <translation>Superfície</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>Give either MESH or POINTS.</source>
   <translation>Informe MESH ou POINTS, mas não ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/make_surface.py" />
   <source>The surface runs from {low:.1f} to {high:.1f} in elevation, over a plan area of {area:,.0f}.</source>
   <translation>A superfície vai da cota {low:.1f} à {high:.1f}, com área em planta de {area:,.0f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Model orebody</source>
   <translation>Modelar corpo de minério</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Finds the intercepts of ore in the drillholes, and joins them into closed solids.</source>
   <translation>Encontra as interseções de minério nos furos de sondagem e as une em sólidos fechados.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>A vein, a lens or a seam passes through every contact. Other ore gets a shell whose volume is that of nearest neighbour. Solids end about midway to a barren hole, and just beyond the outermost holes.</source>
   <translation>Um veio, uma lente ou uma camada passa por todos os contatos. Os demais minérios recebem um envelope com o volume dado pelo vizinho mais próximo. Os sólidos terminam a cerca de meio caminho de um furo estéril, e logo além dos furos mais externos.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Look at the sections in the report before using the solids. A study models the same solids by itself, unless you give it your own.</source>
   <translation>Veja as seções no relatório antes de usar os sólidos. Um estudo de recursos modela os mesmos sólidos por conta própria, a menos que você informe os seus.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>With a density, it also gives the drill spacings at which a quarter's production, and a year's, is known within 15%. Classify resources and the planning tools take them as the widest spacings for measured and indicated.</source>
   <translation>Com uma densidade, dá também os espaçamentos de sondagem com que a produção de um trimestre, e a de um ano, é conhecida a 15%. Classificar recursos e as ferramentas de planejamento os aceitam como os maiores espaçamentos para medido e indicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Grade or rock code</source>
   <translation>Teor ou litotipo</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Topography</source>
   <translation>Topografia</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Density (t/m³)</source>
   <translation>Densidade (t/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Tonnes of ore a year</source>
   <translation>Toneladas de minério por ano</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, it follows from the tonnes by Taylor's rule.</source>
   <translation>Se ficar vazio, resulta da tonelagem pela regra de Taylor.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, long blank stretches are waste and short gaps are lost core.</source>
   <translation>Se vazio, trechos longos sem valor são estéril e lacunas curtas são perda de testemunho.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Longest waste within an intercept</source>
   <translation>Maior trecho de estéril dentro de uma interseção</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Left empty, it is as long as two assays.</source>
   <translation>Se vazio, é o comprimento de dois intervalos analisados.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Intercepts to reassign</source>
   <translation>Interseções a reatribuir</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>The hole, a depth and the solid, as in DH7 120: body_2; DH9 45: none.</source>
   <translation>O furo, uma profundidade e o sólido, como DH7 120: body_2; DH9 45: none.</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Intercepts</source>
   <translation>Interseções</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Measured: widest drill spacing</source>
   <translation>Medido: espaçamento máximo da sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/geometry/model_orebody.py" />
   <source>Indicated: widest drill spacing</source>
   <translation>Indicado: espaçamento máximo da sondagem</translation>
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
   <translation>Dias, ou datas de planilha</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Hours and minutes, as in 0630</source>
   <translation>Horas e minutos, como em 0630</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Time</source>
   <translation>Horário</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Clock times, dates with times, or numbers. Left empty, a column with a usual name is used.</source>
   <translation>Horas do relógio, datas com horas, ou números. Se vazio, usa-se uma coluna de nome usual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Mass of each increment</source>
   <translation>Massa de cada incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Minutes between increments</source>
   <translation>Minutos entre incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Needed when there are no times. Otherwise it is the commonest step.</source>
   <translation>Necessário quando não há horários. Caso contrário, é o intervalo mais comum.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Date, if it has a column of its own</source>
   <translation>Data, se tiver coluna própria</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Times that are plain numbers are</source>
   <translation>Tempos que são só números estão em</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Unit of the masses</source>
   <translation>Unidade das massas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>From the header, or else kg</source>
   <translation>Do cabeçalho; senão, kg</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Number of lags</source>
   <translation>Número de passos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Lags to extrapolate the nugget from</source>
   <translation>Passos para extrapolar o efeito pepita</translation>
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
   <translation>Ponderado pela massa</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>A running total</source>
   <translation>Um total acumulado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Those since the last increment</source>
   <translation>As passadas desde o último incremento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Choose it to sample by tonnes instead of by time.</source>
   <translation>Escolha para amostrar por massa em vez de por tempo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Flow (t/h)</source>
   <translation>Vazão (t/h)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>…or tonnes, from the weightometer</source>
   <translation>…ou toneladas, da balança integradora</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>The tonnes are</source>
   <translation>As toneladas são</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>Tonnes between increments</source>
   <translation>Toneladas entre incrementos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/belt.py" />
   <source>For increments that were cut every so many tonnes, this alone will do.</source>
   <translation>Para incrementos cortados a cada tantas toneladas, basta este valor.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Block size, as in 25x25x10</source>
   <translation>Tamanho do bloco, como 25x25x10</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it comes from size columns or from the centroids. For sub-blocks, name the size columns: XINC; YINC; ZINC.</source>
   <translation>Se vazio, vem das colunas de tamanho ou dos centroides. Para sub-blocos, indique as colunas de tamanho: XINC; YINC; ZINC.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Rotation of the block model (degrees clockwise)</source>
   <translation>Rotação do modelo de blocos (graus, sentido horário)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it is inferred from the centroids.</source>
   <translation>Se vazio, é deduzida dos centroides.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Share of each block that counts, from 0 to 1</source>
   <translation>Fração de cada bloco que conta, de 0 a 1</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Left empty, it is inside, as Apply solids writes it.</source>
   <translation>Se vazio, é inside, como gravado por Aplicar sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Count every block whole</source>
   <translation>Contar cada bloco inteiro</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>From the header, or else t/m³</source>
   <translation>Do cabeçalho, ou então t/m³</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Short tons per ft³</source>
   <translation>Toneladas curtas por ft³</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>ft³ per short ton</source>
   <translation>ft³ por tonelada curta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>From the header, or else tonnes</source>
   <translation>Do cabeçalho, ou então toneladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Tonnes</source>
   <translation>Toneladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Short tons</source>
   <translation>Toneladas curtas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Long tons</source>
   <translation>Toneladas longas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>With no density or tonnes, ore is totalled by volume.</source>
   <translation>Sem densidade nem toneladas, o minério é somado por volume.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Density of each block (t/m³)</source>
   <translation>Densidade de cada bloco (t/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Tonnes of each block</source>
   <translation>Toneladas de cada bloco</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Thickness of the blocks in a 2D model</source>
   <translation>Espessura dos blocos em um modelo 2D</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Unit of the density</source>
   <translation>Unidade da densidade</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/blocks.py" />
   <source>Unit of the blocks' tonnes</source>
   <translation>Unidade da massa dos blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>The defaults are OreRisk's own. Tune them against the geology.</source>
   <translation>Os valores padrão são do próprio OreRisk. Calibre-os com a geologia.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured up to a risk index of</source>
   <translation>Medido até um índice de risco de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated up to a risk index of</source>
   <translation>Indicado até um índice de risco de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured: farthest from a hole</source>
   <translation>Medido: distância máxima a um furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated: farthest from a hole</source>
   <translation>Indicado: distância máxima a um furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Inferred: farthest from a hole</source>
   <translation>Inferido: distância máxima a um furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Left empty, it follows the variogram's range and the hole spacing.</source>
   <translation>Se vazio, segue o alcance do variograma e o espaçamento dos furos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Model orebody gives a surer one, from the rate of production.</source>
   <translation>Modelar corpo de minério dá um valor mais seguro, a partir do ritmo de produção.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Apply the rules on holes, distance and spacing</source>
   <translation>Aplicar as regras de furos, distância e espaçamento</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Unticked, the risk index decides alone, as in the paper.</source>
   <translation>Se desmarcado, só o índice de risco decide, como no artigo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Measured: fewest holes</source>
   <translation>Medido: mínimo de furos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/classes.py" />
   <source>Indicated: fewest holes</source>
   <translation>Indicado: mínimo de furos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Collars</source>
   <translation>Bocas de furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Surveys</source>
   <translation>Desvios</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Assays</source>
   <translation>Análises</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Lithology</source>
   <translation>Litologia</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Detect: most holes go down</source>
   <translation>Detectar: a maioria dos furos desce</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Negative is down</source>
   <translation>Negativo é para baixo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Positive is down</source>
   <translation>Positivo é para baixo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Both signs are down</source>
   <translation>Os dois sinais são para baixo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Inclination from the vertical (0 is down)</source>
   <translation>Inclinação a partir da vertical (0 é para baixo)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Detection limits (-0.01 means &lt;0.01)</source>
   <translation>Limites de detecção (-0.01 significa &lt;0.01)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Real values</source>
   <translation>Valores reais</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>hole name</source>
   <translation>nome do furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>from</source>
   <translation>de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>to</source>
   <translation>até</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>hole length</source>
   <translation>comprimento do furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>depth</source>
   <translation>profundidade</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>azimuth</source>
   <translation>azimute</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>dip</source>
   <translation>mergulho</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Sign of the dips</source>
   <translation>Sinal dos mergulhos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Holes that go upward, as in UG1; UG2</source>
   <translation>Furos ascendentes, como UG1; UG2</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Negative assays are</source>
   <translation>Análises negativas são</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Keep collars that look mistyped</source>
   <translation>Manter bocas de furo que parecem mal digitadas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Repair swapped X and Y and lost decimal points</source>
   <translation>Corrigir X e Y trocados e separadores decimais perdidos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>As the Problems table proposes. Your files are not changed.</source>
   <translation>Como propõe a tabela de problemas. Seus arquivos não são alterados.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Assay columns (empty: all)</source>
   <translation>Colunas de análises (vazio: todas)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drill_sheets.py" />
   <source>Name of the rock code column</source>
   <translation>Nome da coluna de litotipo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Interpreted block model</source>
   <translation>Modelo de blocos interpretado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Cost per metre (per foot, in a model in feet)</source>
   <translation>Custo por metro (por pé, em um modelo em pés)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Currency, as in US$ or R$</source>
   <translation>Moeda, como em US$ ou R$</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Mistakes can be weighed only against the cost of drilling.</source>
   <translation>Os erros só podem ser ponderados diante do custo da sondagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Give the cost per metre</source>
   <translation>Informe o custo por metro</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Holes start here. Without it they start level with the existing collars or, if there are none, at the top of the block model, or just above one of ore only.</source>
   <translation>Os furos começam aqui. Sem ela, começam no nível das bocas existentes ou, se não houver, no topo do modelo de blocos, ou logo acima de um modelo só de minério.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Collars only inside</source>
   <translation>Bocas de furo só dentro de</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Composite length</source>
   <translation>Comprimento da composta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, there is one composite for each bench.</source>
   <translation>Se vazio, há uma composta por bancada.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Length of each hole in a 2D model</source>
   <translation>Comprimento de cada furo em um modelo 2D</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Waste, if the model holds ore only</source>
   <translation>Estéril, se o modelo só tem minério</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Waste</source>
   <translation>Estéril</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Not sampled</source>
   <translation>Não amostrado</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Ground outside the blocks is</source>
   <translation>O terreno fora dos blocos é</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Drill only within this distance of ore</source>
   <translation>Sondar só até esta distância do minério</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, the whole model is drilled, or one spacing around an ore-only model.</source>
   <translation>Se vazio, sonda-se o modelo inteiro, ou um espaçamento em torno de um modelo só de minério.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Pattern</source>
   <translation>Arranjo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Square or rectangular</source>
   <translation>Quadrado ou retangular</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Staggered</source>
   <translation>Alternado (quincôncio)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Rotation of the grid (degrees clockwise)</source>
   <translation>Rotação da malha (graus, sentido horário)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, the grid follows the block model.</source>
   <translation>Se vazio, a malha acompanha o modelo de blocos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>A point with a hole</source>
   <translation>Um ponto com furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Left empty, it is the block nearest the middle of the model.</source>
   <translation>Se vazio, é o bloco mais próximo do centro do modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Azimuth of the holes</source>
   <translation>Azimute dos furos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Dip of the holes</source>
   <translation>Mergulho dos furos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>Holes always go down: 60 and -60 mean the same.</source>
   <translation>Os furos sempre descem: 60 e -60 significam o mesmo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/drilling.py" />
   <source>{name} could not be opened. Choose a layer or a file.</source>
   <translation>{name} não pôde ser aberto. Escolha uma camada ou um arquivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>With these, the error is split into sampling, preparation and assay.</source>
   <translation>Com estas colunas, o erro é dividido em amostragem, preparação e análise.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Second split of the original</source>
   <translation>Segunda alíquota do original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the original</source>
   <translation>Análise repetida do original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the original's split</source>
   <translation>Análise repetida da segunda alíquota do original</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Second split of the duplicate</source>
   <translation>Segunda alíquota da duplicata</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the duplicate</source>
   <translation>Análise repetida da duplicata</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/duplicates.py" />
   <source>Repeated assay of the duplicate's split</source>
   <translation>Análise repetida da segunda alíquota da duplicata</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Follow the fold</source>
   <translation>Seguir a dobra</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Ranges then run along the band and across it. Its surface is drawn through the intercepts, and is used only if it predicts withheld holes well.</source>
   <translation>Os alcances passam a correr ao longo da camada e através dela. Sua superfície é traçada pelas interseções, e só é usada se prevê bem os furos retirados.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>The fold is known without these holes</source>
   <translation>A dobra é conhecida sem estes furos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Otherwise its surface comes only from the holes at hand, and none that is given is used.</source>
   <translation>Caso contrário, sua superfície vem apenas dos furos disponíveis, e a que for informada não é usada.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Surface of the fold</source>
   <translation>Superfície da dobra</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>…or its wireframe, for a steep body</source>
   <translation>…ou seu wireframe, para um corpo íngreme</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>Give either FOLD_SURFACE or FOLD_MESH, not both.</source>
   <translation>Informe FOLD_SURFACE ou FOLD_MESH, não ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>The fold's surface that was given was not used, since it may hold what these holes are meant to find.</source>
   <translation>A superfície da dobra informada não foi usada, pois pode conter o que estes furos devem descobrir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/fold.py" />
   <source>{name} has no triangles. Use Make surface on it first.</source>
   <translation>{name} não tem triângulos. Use antes Criar superfície.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ground.py" />
   <source>With no topography, take the ground from the collars</source>
   <translation>Sem topografia, obter o terreno das bocas de furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Variogram model</source>
   <translation>Modelo de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Variogram model (empty: fit it)</source>
   <translation>Modelo de variograma (vazio: ajustar)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Contribution, shape and practical ranges, as in 0.1 nug + 0.9 sph(300/150/40 azimuth=30 dip=-20).</source>
   <translation>Contribuição, tipo e alcances práticos, como 0.1 nug + 0.9 sph(300/150/40 azimuth=30 dip=-20).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>With ranges in minutes, as in 0.008 nug + 0.66 sph(40) + 0.1 per(120).</source>
   <translation>Com alcances em minutos, como 0.008 nug + 0.66 sph(40) + 0.1 per(120).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Search ellipsoid, as in 300/150/40 azimuth=30</source>
   <translation>Elipsoide de busca, como 300/150/40 azimuth=30</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Left empty, it follows the model's longest structure, and then widens.</source>
   <translation>Se vazio, segue a estrutura mais longa do modelo e depois se amplia.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Widen an empty search in passes</source>
   <translation>Ampliar em passadas uma busca não informada</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Blocks that the first pass leaves empty are sought again, further out.</source>
   <translation>Os blocos que a primeira passada deixa vazios são buscados de novo, mais longe.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Points in each block</source>
   <translation>Pontos em cada bloco</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Along X, Y and Z. 1x1x1 gives point kriging.</source>
   <translation>Ao longo de X, Y e Z. 1x1x1 dá krigagem pontual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Fewest samples</source>
   <translation>Mínimo de amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples (0: all in the ellipsoid)</source>
   <translation>Máximo de amostras (0: todas no elipsoide)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples from one hole (0: no limit)</source>
   <translation>Máximo de amostras por furo (0: sem limite)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Most samples from one octant (0: no limit)</source>
   <translation>Máximo de amostras por octante (0: sem limite)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>Models by domain, as in HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)</source>
   <translation>Modelos por domínio, como HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>The model gives two ranges for 3D data, so the minor range equals the second.</source>
   <translation>O modelo dá dois alcances para dados 3D, por isso o alcance menor é igual ao segundo.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>A Gaussian structure with no nugget gives erratic weights and variances that are too low. Add a nugget of about 1% of the sill.</source>
   <translation>Uma estrutura gaussiana sem efeito pepita dá pesos erráticos e variâncias baixas demais. Acrescente um efeito pepita de cerca de 1% do patamar.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/kriging.py" />
   <source>DISCRETIZATION counts points, so it takes whole numbers, as in 4x4x2.</source>
   <translation>DISCRETIZATION conta pontos, por isso pede números inteiros, como 4x4x2.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Standard deviations in a limit (2 is about 95%)</source>
   <translation>Desvios-padrão em um limite (2 é cerca de 95%)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>…or its tonnes, when sampling by tonnes</source>
   <translation>…ou suas toneladas, na amostragem por massa</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Gy's point by point</source>
   <translation>Ponto a ponto, de Gy</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Interpolated means</source>
   <translation>Médias interpoladas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Exact integration</source>
   <translation>Integração exata</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Systematically</source>
   <translation>Sistematicamente</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>At random in each interval</source>
   <translation>Ao acaso em cada intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>At random</source>
   <translation>Ao acaso</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>The lot's exact variance</source>
   <translation>A variância exata do lote</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Gy's W / Q, with no allowance for doubt</source>
   <translation>W / Q de Gy, sem margem para a incerteza</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Wanted precision (± % of the grade)</source>
   <translation>Precisão desejada (± % do teor)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>With no target, the bend of the curve of error against sample mass is recommended.</source>
   <translation>Sem meta, recomenda-se o joelho da curva de erro por massa de amostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Mass of an increment (kg)</source>
   <translation>Massa de um incremento (kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Checks of the sampler</source>
   <translation>Verificações do amostrador</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>The summary from Duplicate precision, with a row for each grade that was checked.</source>
   <translation>O resumo de Precisão de duplicatas, com uma linha para cada teor verificado.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>How sure it must be that the interval meets the target, since the variogram is an estimate. 50 takes the best estimate.</source>
   <translation>A certeza exigida de que o intervalo atinge a meta, já que o variograma é uma estimativa. 50 usa a melhor estimativa.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Recommend from</source>
   <translation>Recomendar com base em</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Increments are taken</source>
   <translation>Os incrementos são coletados</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>Integration of the variogram</source>
   <translation>Integração do variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/lot.py" />
   <source>It is met once for each composite, so more increments do not reduce it.</source>
   <translation>Ocorre uma vez por amostra composta, e mais incrementos não a reduzem.</translation>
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
   <translation>Incrementos que confirmariam um intervalo maior</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>Ore is at or above this cut-off</source>
   <translation>É minério a partir deste teor de corte</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>In the field's own unit. Not needed for a field of 0 and 1.</source>
   <translation>Na unidade do campo. Desnecessário para um campo de 0 e 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>…or ore is one of these rock codes</source>
   <translation>…ou é minério um destes litotipos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/ore.py" />
   <source>Separated by semicolons or commas, in any letter case.</source>
   <translation>Separados por ponto e vírgula ou vírgula, em maiúsculas ou minúsculas.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>Hole name</source>
   <translation>Nome do furo</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>Left empty, a column with a usual name is used, such as BHID or FURO.</source>
   <translation>Se vazio, usa-se uma coluna de nome usual, como BHID ou FURO.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>{table} was transformed from {source} to {target}.</source>
   <translation>{table} foi transformada de {source} para {target}.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/samples.py" />
   <source>{table}: elevations were converted from {source} to {target}, like X and Y.</source>
   <translation>{table}: as cotas foram convertidas de {source} para {target}, como X e Y.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Fraction</source>
   <translation>Fração</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Read the values as percentages</source>
   <translation>Leia os valores como porcentagens</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>“{name}” must be from 0 to {whole}, but has {example}.</source>
   <translation>“{name}” deve ir de 0 a {whole}, mas tem {example}.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>“{name}” was read as percentages, but none is above 1.</source>
   <translation>“{name}” foi lido como porcentagens, mas nenhuma passa de 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/shares.py" />
   <source>Read the values as fractions</source>
   <translation>Leia os valores como frações</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>Normal scores</source>
   <translation>Escores normais</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>No block is near an ore sample. Check the ore rule, and that the samples and the blocks share a coordinate system.</source>
   <translation>Nenhum bloco está perto de uma amostra de minério. Confira a regra de minério e se as amostras e os blocos usam o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>A year's production was taken as a tenth of the ore. The answer depends on it.</source>
   <translation>A produção anual foi tomada como um décimo do minério. A resposta depende dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>Give the ore mined in a year</source>
   <translation>Informe o minério lavrado por ano</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/simulation.py" />
   <source>The ore, about {ore:,.0f}, would last {years:.3g} years at this rate of production. The two must be in the same unit: tonnes with a density, or else volume.</source>
   <translation>O minério, cerca de {ore:,.0f}, duraria {years:.3g} anos neste ritmo de produção. Os dois devem estar na mesma unidade: toneladas, se há densidade, ou volume.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>More files of solids</source>
   <translation>Mais arquivos de sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>Where solids overlap, these win, as in dyke; high grade</source>
   <translation>Onde os sólidos se sobrepõem, vencem estes, como dique; alto teor</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>The strongest first. Of those not listed, the smaller wins.</source>
   <translation>O mais forte primeiro. Entre os não listados, vence o menor.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/solids.py" />
   <source>Solids to leave out</source>
   <translation>Sólidos a excluir</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Decimal mark in text</source>
   <translation>Separador decimal em texto</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Point (1,234.5)</source>
   <translation>Ponto (1,234.5)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Comma (1.234,5)</source>
   <translation>Vírgula (1.234,5)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Values below detection, such as &lt;0.01</source>
   <translation>Valores abaixo da detecção, como &lt;0.01</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Half the limit</source>
   <translation>Metade do limite</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>The limit</source>
   <translation>O limite</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Zero</source>
   <translation>Zero</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Your own codes for missing values, as in -1; NS</source>
   <translation>Seus códigos para valores ausentes, como em -1; NS</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>-99, -999 and the like always are. Once you list any, -9 and 9999 are no longer guessed to be. Au: 1 holds for that column alone, and Au: not 1 says that 1 is real.</source>
   <translation>-99, -999 e semelhantes sempre são ausentes. Se você listar algum, -9 e 9999 deixam de ser presumidos ausentes. Au: 1 vale só para essa coluna, e Au: not 1 diz que 1 é real.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Day first (31/12/2024)</source>
   <translation>Dia primeiro (31/12/2024)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Month first (12/31/2024)</source>
   <translation>Mês primeiro (12/31/2024)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Order of day and month</source>
   <translation>Ordem de dia e mês</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Left empty, it comes from the geometry or from a column with a usual name.</source>
   <translation>Se vazio, vem da geometria ou de uma coluna de nome usual.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Work in 2D, ignoring elevations</source>
   <translation>Trabalhar em 2D, ignorando as cotas</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>From the reference system, or else metres</source>
   <translation>Do sistema de referência; senão, metros</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Feet</source>
   <translation>Pés</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Unit of the coordinates</source>
   <translation>Unidade das coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} is needed for this.</source>
   <translation>Para isso, é preciso informar {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>Fill it in</source>
   <translation>Preencha esse campo</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} must be true or false, not “{text}”.</source>
   <translation>{name} deve ser true ou false, e não “{text}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>{name} was given, but has no effect with these inputs and choices.</source>
   <translation>{name} foi informado, mas não tem efeito com estas entradas e escolhas.</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>yes</source>
   <translation>sim</translation>
  </message>
  <message>
   <location filename="../algorithms/job.py" />
   <source>no</source>
   <translation>não</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Cokrige</source>
   <translation>Cokrigagem</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Can a cheaper or better-sampled variable improve the estimate of a grade?</source>
   <translation>Uma variável mais barata ou mais amostrada pode melhorar a estimativa de um teor?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Ordinary cokriging. The secondary variable may be in the same table or in another, at the same places or at others. Left empty, the three models are fitted so that together they are valid.</source>
   <translation>Cokrigagem ordinária. A variável secundária pode estar na mesma tabela ou em outra, nos mesmos locais ou em outros. Se vazios, os três modelos são ajustados de modo a serem válidos em conjunto.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The fields are those of Krige grades. Cokriging helps most where the secondary is sampled and the primary is not.</source>
   <translation>Os campos são os de Krigar teores. A cokrigagem ajuda mais onde a secundária foi amostrada e a primária não.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Samples of the secondary variable</source>
   <translation>Amostras da variável secundária</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Secondary variable</source>
   <translation>Variável secundária</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Block model</source>
   <translation>Modelo de blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Model of the secondary variable</source>
   <translation>Modelo da variável secundária</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Cross model</source>
   <translation>Modelo cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>With the same shapes and ranges as the other two. Contributions may be negative.</source>
   <translation>Com os mesmos tipos e alcances dos outros dois. As contribuições podem ser negativas.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Kriged grades</source>
   <translation>Teores krigados</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Direct and cross-variograms</source>
   <translation>Variogramas diretos e cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>No secondary sample is within the search of any block. Check that they share a coordinate system.</source>
   <translation>Nenhuma amostra secundária está dentro da busca de algum bloco. Confira se usam o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The model's correlation is only {value:.2f}, so cokriging gains little.</source>
   <translation>A correlação do modelo é de apenas {value:.2f}, e a cokrigagem ganha pouco.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type a variogram model</source>
   <translation>Digite um modelo de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type the model of the secondary variable</source>
   <translation>Digite o modelo da variável secundária</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>Type the cross model</source>
   <translation>Digite o modelo cruzado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cokrige.py" />
   <source>The primary, secondary and cross models must be given together, or the last two left to be fitted.</source>
   <translation>Os modelos primário, secundário e cruzado devem ser informados juntos, ou os dois últimos deixados vazios para serem ajustados.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Cross-validate</source>
   <translation>Validação cruzada</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>How well do this model and neighbourhood predict samples that they have not seen?</source>
   <translation>Quão bem este modelo e esta vizinhança preveem amostras que não viram?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Each sample is estimated from the others. Leaving out its whole hole is the fairer test for drillholes, where the next composite gives the answer away.</source>
   <translation>Cada amostra é estimada a partir das outras. Retirar o furo inteiro é o teste mais justo em sondagem, onde a composta vizinha entrega a resposta.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Errors are estimate minus sample, in the field's own unit, and should average near zero. For indicators, a lower Brier score is better, and the reliability plot should follow the diagonal.</source>
   <translation>Os erros são a estimativa menos a amostra, na unidade do campo, e devem ter média próxima de zero. Para indicadores, um escore de Brier menor é melhor, e o gráfico de confiabilidade deve seguir a diagonal.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out</source>
   <translation>Retirar</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>One sample</source>
   <translation>Uma amostra</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>The whole hole</source>
   <translation>O furo inteiro</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Cross-validated samples</source>
   <translation>Amostras da validação cruzada</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Mean error</source>
   <translation>Erro médio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Root mean squared error</source>
   <translation>Raiz do erro quadrático médio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Brier score</source>
   <translation>Escore de Brier</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leaving out whole holes needs the hole names.</source>
   <translation>Para retirar furos inteiros, são necessários os nomes dos furos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Choose the column of hole names</source>
   <translation>Escolha a coluna dos nomes dos furos</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out one sample at a time</source>
   <translation>Retire uma amostra por vez</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Samples were estimated with their own hole, which flatters the model.</source>
   <translation>As amostras foram estimadas com o próprio furo, o que favorece o modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/cross_validate.py" />
   <source>Leave out the whole hole</source>
   <translation>Retire o furo inteiro</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Name of the new column</source>
   <translation>Nome da nova coluna</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Left empty, it is named after the grade, as in FE_est. estimate holds the latest run.</source>
   <translation>Se ficar vazio, leva o nome do teor, como em FE_est. A coluna estimate guarda a última execução.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>Keep estimates in their physical range</source>
   <translation>Manter as estimativas no intervalo físico</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/grade_layers.py" />
   <source>From zero to 100%, and for a density that of its samples. Otherwise they are counted.</source>
   <translation>De zero a 100% e, para a densidade, o das amostras. Caso contrário, são contadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Indicator kriging</source>
   <translation>Krigagem de indicadores</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>How likely is each block to be ore, and how well is it drilled?</source>
   <translation>Qual a chance de cada bloco ser minério, e quão bem sondado ele está?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Samples are coded 1 for ore and 0 for waste, and kriged into the blocks. Ranges and the search are in the layer's own unit of length.</source>
   <translation>As amostras recebem 1 se são minério e 0 se são estéril, e são krigadas nos blocos. Os alcances e a busca estão na unidade de comprimento da camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>p_ore is the probability of ore, from 0 to 1. ik_var is the kriging variance under a sill of 1: low near the holes, about 1 far from them. Both are empty where there are too few samples. Next, run Classify resources.</source>
   <translation>p_ore é a probabilidade de minério, de 0 a 1. ik_var é a variância de krigagem com patamar 1: baixa perto dos furos, cerca de 1 longe deles. Ambas ficam vazias onde há poucas amostras. Em seguida, execute Classificar recursos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>n_holes counts the holes that informed the block, and ik_pass is the pass of the search that found them. hole_dist is the distance to the nearest sample, and drill_sp the local drill spacing. The class rules use these.</source>
   <translation>n_holes conta os furos que informaram o bloco, e ik_pass é a passada da busca que os encontrou. hole_dist é a distância à amostra mais próxima, e drill_sp o espaçamento local da sondagem. As regras de classificação usam esses campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Blocks above it are marked in_air.</source>
   <translation>Os blocos acima dela são marcados em in_air.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/indicator_kriging.py" />
   <source>Kriged blocks</source>
   <translation>Blocos krigados</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Krige domains</source>
   <translation>Krigar domínios</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>With no solids, which rock is each block likely to be?</source>
   <translation>Sem sólidos, qual é a rocha provável de cada bloco?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Each logged code, or group of codes, is kriged as an indicator with its own model. domain is the likeliest, dom_prob its probability, and fields such as pr_HEM hold the probability of each.</source>
   <translation>Cada código descrito, ou grupo de códigos, é krigado como indicador com seu próprio modelo. domain é o mais provável, dom_prob é sua probabilidade, e campos como pr_HEM trazem a probabilidade de cada um.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Give both outputs to Krige grades. The report says how often the domain was right in holes that were withheld.</source>
   <translation>Use as duas saídas na krigagem de teores. O relatório diz quantas vezes o domínio estava certo em furos retirados.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Rock code</source>
   <translation>Código de rocha</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Groups, as in FE: HEM, ITA; BX: *bx*</source>
   <translation>Grupos, como FE: HEM, ITA; BX: *bx*</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>A star stands for any letters. A code goes to the first group that lists it, or else stands alone.</source>
   <translation>O asterisco vale por quaisquer letras. Um código vai para o primeiro grupo que o lista, ou fica sozinho.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Blocks with domains</source>
   <translation>Blocos com domínios</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Samples with domains</source>
   <translation>Amostras com domínios</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Models by domain</source>
   <translation>Modelos por domínio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>These domains predict withheld holes no better than the commonest code does. Group the codes, or draw solids.</source>
   <translation>Estes domínios não preveem os furos retirados melhor que o código mais comum. Agrupe os códigos, ou desenhe sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>GROUPS: “{text}” must be a name, a colon and codes, as in ORE: HEM, ITA.</source>
   <translation>GROUPS: “{text}” deve ter um nome, dois-pontos e códigos, como MIN: HEM, ITA.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>GROUPS: no sample is logged as “{code}”. The codes are: {names}.</source>
   <translation>GROUPS: nenhuma amostra foi descrita como “{code}”. Os códigos são: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>There are over {limit} codes, so the rarest became the domain “other”: {names}.</source>
   <translation>Há mais de {limit} códigos, e os mais raros formaram o domínio “other”: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>Choose how the codes are grouped</source>
   <translation>Escolha como agrupar os códigos</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>“{name}” gives {count} {count:domain|domains}, and there must be from 2 to {limit}: {names}.</source>
   <translation>“{name}” dá {count} {count:domínio|domínios}, e deve haver de 2 a {limit}: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>It is too rare to be fitted, and took the model of {name}.</source>
   <translation>É raro demais para um ajuste, e recebeu o modelo de {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_domains.py" />
   <source>The probability of “{name}” is in {field}.</source>
   <translation>A probabilidade de “{name}” está em {field}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Krige grades</source>
   <translation>Krigar teores</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>What is the grade of each block, and how good is that estimate?</source>
   <translation>Qual é o teor de cada bloco, e quão boa é essa estimativa?</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>estimate is in the samples' unit, and krig_var in its square. With domains, each block is estimated from its own domain's samples alone. For points, set the points in each block to 1x1x1.</source>
   <translation>estimate está na unidade das amostras, e krig_var, no quadrado dela. Com domínios, cada bloco é estimado só com as amostras do seu domínio. Para pontos, defina os pontos em cada bloco como 1x1x1.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Other grades and the density are kriged in the same run, each with its own model, into columns such as SIO2_est and SIO2_var. Later tools find that density.</source>
   <translation>Outros teores e a densidade são krigados na mesma execução, cada um com seu modelo, em colunas como SIO2_est e SIO2_var. As ferramentas seguintes encontram essa densidade.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>krig_eff and slope are near 1 for a well-informed block. A slope well under 1 means that high estimates will disappoint. In the report, the blocks should follow the declustered samples and the nearest-neighbour estimate.</source>
   <translation>krig_eff e slope ficam perto de 1 em um bloco bem informado. Uma inclinação bem abaixo de 1 indica que as estimativas altas vão decepcionar. No relatório, os blocos devem acompanhar as amostras desagrupadas e o vizinho mais próximo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Ordinary</source>
   <translation>Ordinária</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Simple</source>
   <translation>Simples</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Universal, linear drift</source>
   <translation>Universal, deriva linear</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Universal, quadratic drift</source>
   <translation>Universal, deriva quadrática</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Other grades</source>
   <translation>Outros teores</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Density</source>
   <translation>Densidade</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Kriging</source>
   <translation>Krigagem</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is domain, if OreRisk coded both the samples and the blocks.</source>
   <translation>Se vazio, é domain, caso o OreRisk tenha codificado as amostras e os blocos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Top cut</source>
   <translation>Capeamento de teores</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Domain of the blocks</source>
   <translation>Domínio dos blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is the column named as in the samples.</source>
   <translation>Se vazio, é a coluna de mesmo nome que nas amostras.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Models by grade, as in P: 1 exp(90); FE/HEM: 8 sph(200)</source>
   <translation>Modelos por teor, como P: 1 exp(90); FE/HEM: 8 sph(200)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>MODEL, DOMAIN_MODELS, TOP_CUT and MEAN serve the first grade. Any other model is fitted.</source>
   <translation>MODEL, DOMAIN_MODELS, TOP_CUT e MEAN valem para o primeiro teor. Qualquer outro modelo é ajustado.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Top cuts by grade, as in NI: 0.6; CU/HEM: 2.5</source>
   <translation>Capeamentos por teor, como NI: 0,6; CU/HEM: 2,5</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Mean, for simple kriging</source>
   <translation>Média, para a krigagem simples</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Left empty, it is each domain's declustered mean.</source>
   <translation>Se vazio, é a média desagrupada de cada domínio.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Means by grade and domain</source>
   <translation>Médias por teor e domínio</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Comparison of neighbourhoods</source>
   <translation>Comparação de vizinhanças</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging/krige_grades.py" />
   <source>Models by grade and domain</source>
   <translation>Modelos por teor e domínio</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Wireframes</source>
   <translation>Wireframes</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>All files</source>
   <translation>Todos os arquivos</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report for a word processor</source>
   <translation>Relatório para editor de texto</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Title of the report</source>
   <translation>Título do relatório</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Project</source>
   <translation>Projeto</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Author</source>
   <translation>Autor</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Compare drill spacings</source>
   <translation>Comparar malhas de sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>How tightly must I drill for most of this ore to be measured?</source>
   <translation>Com que malha devo sondar para que a maior parte deste minério seja medida?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Each grid is drilled virtually through the interpreted block model, kriged and classified. Spacings and lengths are in the layer's own unit, and shares are percentages of the model's ore. With existing drilling, only new holes are counted.</source>
   <translation>Cada malha é sondada virtualmente no modelo de blocos interpretado, krigada e classificada. Espaçamentos e comprimentos estão na unidade da camada, e as proporções são porcentagens do minério do modelo. Com sondagem existente, só os furos novos são contados.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>With no spacings listed, it searches spacing, ratio, rotation, stagger and the allowed directions for the fewest metres, and gives the stages that lead there. With the costs of mistakes, it also says where more drilling stops paying.</source>
   <translation>Sem espaçamentos listados, busca o espaçamento, a razão, a rotação, a defasagem e as direções permitidas com a menor metragem, e dá as etapas que levam até lá. Com os custos dos erros, diz também onde sondar mais deixa de compensar.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Open the report: it names the cheapest grid that reaches the target, or says that none does. The study is only as good as the interpreted model.</source>
   <translation>Abra o relatório: ele aponta a malha mais barata que atinge a meta, ou diz que nenhuma atinge. O estudo é tão bom quanto o modelo interpretado.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacings, as in 200; 150x100 (empty: search)</source>
   <translation>Espaçamentos, como em 200; 150x100 (vazio: buscar)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>A grid may have a layout of its own, as in 150x75 rotation=30 staggered azimuth=90 dip=-60.</source>
   <translation>Uma malha pode ter disposição própria, como em 150x75 rotation=30 staggered azimuth=90 dip=-60.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Target share of measured ore (%)</source>
   <translation>Meta de minério medido (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cost of a tonne of ore lost</source>
   <translation>Custo de uma tonelada de minério perdida</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cost of a tonne of waste treated</source>
   <translation>Custo de uma tonelada de estéril tratada</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Existing drilling</source>
   <translation>Sondagem existente</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grid positions to average</source>
   <translation>Posições da malha para a média</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>A search tries twice as many, and must reach the target at each.</source>
   <translation>Uma busca testa o dobro, e precisa atingir a meta em cada uma.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Allowed directions, as in 0/-90; 90/-60</source>
   <translation>Direções permitidas, como 0/-90; 90/-60</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>For the search. Left empty, the holes have the azimuth and dip above.</source>
   <translation>Para a busca. Se vazio, os furos têm o azimute e o mergulho acima.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>The search may stagger the rows</source>
   <translation>A busca pode defasar as linhas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grids after which the search stops (empty: no limit)</source>
   <translation>Malhas após as quais a busca para (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Grade or rock code of the existing samples</source>
   <translation>Teor ou litotipo das amostras existentes</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Left empty, it is the column named as in the block model.</source>
   <translation>Se vazio, é a coluna de mesmo nome que no modelo de blocos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Cut-off of the existing samples, if it differs</source>
   <translation>Teor de corte das amostras existentes, se for outro</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>…or their ore codes</source>
   <translation>…ou seus códigos de minério</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Skip new holes this close to an existing one</source>
   <translation>Pular furos novos até esta distância de um existente</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Left empty, it is a quarter of the spacing.</source>
   <translation>Se vazio, é um quarto do espaçamento.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacing comparison</source>
   <translation>Comparação de malhas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Blocks classified under the best grid</source>
   <translation>Blocos classificados com a melhor malha</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Collars of the best grid</source>
   <translation>Bocas de furo da melhor malha</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Traces of the best grid</source>
   <translation>Traços da melhor malha</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Recommended spacing</source>
   <translation>Malha recomendada</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Recommended spacing, or else the nearest to the target</source>
   <translation>Malha recomendada ou, senão, a mais próxima da meta</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Spacing at which more drilling stops paying</source>
   <translation>Espaçamento em que sondar mais deixa de compensar</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/compare_spacings.py" />
   <source>Virtual holes find exactly the study's blocks, and real ones will not. The shares, and what drilling saves in mistakes, are therefore optimistic. The study's own drill plan allows for that.</source>
   <translation>Os furos virtuais encontram exatamente os blocos do estudo, e os reais não encontrarão. As parcelas, e o que a sondagem poupa em erros, são portanto otimistas. O plano de sondagem do próprio estudo leva isso em conta.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/hole_layers.py" />
   <source>Collar sheet for the driller</source>
   <translation>Planilha de bocas de furo para o sondador</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/hole_layers.py" />
   <source>Survey sheet for the driller</source>
   <translation>Planilha de desvios para o sondador</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Plan infill drilling</source>
   <translation>Planejar adensamento da sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Where should the next holes go, on this budget?</source>
   <translation>Onde devem ficar os próximos furos, com este orçamento?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Holes are ranked by the ore that they are expected to upgrade for their length, from the existing samples alone and allowing that a hole may find waste. Lengths are in the layer's own unit.</source>
   <translation>Os furos são ordenados pelo minério que se espera converter por unidade de comprimento, só com as amostras existentes e admitindo que um furo pode encontrar estéril. Os comprimentos estão na unidade da camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The collars are in drilling order, with their stage. Drill a stage, give its results as new samples, and run this again to plan the next.</source>
   <translation>As bocas de furo estão na ordem de sondagem, com a sua etapa. Sonde uma etapa, informe os resultados como novas amostras e execute de novo para planejar a seguinte.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Most holes</source>
   <translation>Máximo de furos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Budget (money or, with no cost, length drilled)</source>
   <translation>Orçamento (dinheiro ou, sem custo, metragem)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>No collars inside</source>
   <translation>Nenhuma boca de furo dentro de</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Results of the stages drilled since</source>
   <translation>Resultados das etapas sondadas desde então</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Least distance between collars</source>
   <translation>Distância mínima entre bocas de furo</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Left empty, it is the width of a block.</source>
   <translation>Se vazio, é a largura de um bloco.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Spacing of the candidate collars</source>
   <translation>Espaçamento dos furos candidatos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Stages</source>
   <translation>Etapas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Interpreted grade or rock code</source>
   <translation>Teor ou litotipo interpretado</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>If given, only the ore that it shows is worth upgrading.</source>
   <translation>Se informado, só vale converter o minério que ele mostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Rounds of exchanging holes</source>
   <translation>Rodadas de troca de furos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>0 keeps the holes as they were first chosen, and is much quicker.</source>
   <translation>0 mantém os furos como foram escolhidos de início, e é bem mais rápido.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Hole names start with</source>
   <translation>Prefixo dos nomes dos furos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>New samples</source>
   <translation>Novas amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Planned collars</source>
   <translation>Bocas de furo planejadas</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Planned traces</source>
   <translation>Traços planejados</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Expected classes by stage</source>
   <translation>Classes esperadas por etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The plan stops short of the budget: no further hole is expected to upgrade any ore.</source>
   <translation>O plano não esgota o orçamento: não se espera que outro furo converta minério.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>The budget allows no hole.</source>
   <translation>O orçamento não permite nenhum furo.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Allow more holes</source>
   <translation>Permita mais furos</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>Raise the budget</source>
   <translation>Aumente o orçamento</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>There is no cost per metre, so the budget is the length to drill.</source>
   <translation>Não há custo por metro, por isso o orçamento é a metragem a sondar.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/plan_infill.py" />
   <source>No block is ore, so there is nothing to drill for.</source>
   <translation>Nenhum bloco é minério, logo não há o que sondar.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Spacing under uncertainty</source>
   <translation>Malha sob incerteza</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>At which spacing is a quarter's, or a year's, production known within 15% at 90% confidence?</source>
   <translation>Com que malha se conhece a produção de um trimestre, ou de um ano, dentro de 15% com 90% de confiança?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Simulates many deposits that honour the samples, drills each at every spacing, and compares the estimates with its truth. It needs the GSTools package. Spacings are in the layer's own unit; shares and errors are percentages.</source>
   <translation>Simula muitos depósitos que respeitam as amostras, sonda cada um em todas as malhas e compara as estimativas com a verdade dele. Precisa do pacote GSTools. Os espaçamentos estão na unidade da camada; proporções e erros são porcentagens.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>P10 is the low case and P90 the high. The report names the widest spacing that meets each rule, and suggests risk index limits for this deposit.</source>
   <translation>P10 é o caso baixo e P90 o alto. O relatório aponta a malha mais aberta que atende a cada regra e sugere limites do índice de risco para este depósito.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Grade, if ore is a rock code</source>
   <translation>Teor, se o minério é um litotipo</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Spacings, as in 200; 150x100; 100</source>
   <translation>Malhas, como 200; 150x100; 100</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Ore mined in a year (tonnes or, with no density, volume)</source>
   <translation>Minério lavrado por ano (toneladas ou, sem densidade, volume)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Left empty, it is that of the study that made the blocks, or a tenth of the ore.</source>
   <translation>Se vazio, é a do estudo que gerou os blocos, ou um décimo do minério.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Deposits to simulate</source>
   <translation>Depósitos a simular</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Model of the grade's normal scores (empty: fit it)</source>
   <translation>Modelo dos escores normais do teor (vazio: ajustar)</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Dask scheduler, as in tcp://host:8786</source>
   <translation>Agendador Dask, como tcp://host:8786</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Left empty, this computer does the work. Use only a cluster that you trust.</source>
   <translation>Se vazio, este computador faz o trabalho. Use só um cluster de confiança.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Uncertainty by spacing</source>
   <translation>Incerteza por malha</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Chance of ore in each block</source>
   <translation>Chance de minério em cada bloco</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Widest spacing for a quarter</source>
   <translation>Malha mais aberta para um trimestre</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Widest spacing for a year</source>
   <translation>Malha mais aberta para um ano</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Suggested measured limit</source>
   <translation>Limite sugerido para medido</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Suggested indicated limit</source>
   <translation>Limite sugerido para indicado</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>The simulation tells ore from waste sample by sample, and holds about {ore} {unit}, where the study's blocks hold {stated} {unit}. Its class shares and risk index limits are for that ore, and not for the statement's.</source>
   <translation>A simulação separa minério de estéril amostra a amostra, e contém cerca de {ore} {unit}, enquanto os blocos do estudo contêm {stated} {unit}. Suas parcelas por classe e seus limites do índice de risco valem para esse minério, e não para o da declaração.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>Do not use these errors. Even at the closest grid, the simulated ore usually differs from its estimate by {bias:+.0f}%, so the deposits are unlike the one that the samples show. This happens where a thin or small body lies in much waste. Use the spacing limits of a resource study instead.</source>
   <translation>Não use estes erros. Mesmo na malha mais fechada, o minério simulado costuma diferir de sua estimativa em {bias:+.0f}%; os depósitos, portanto, não se parecem com o que as amostras mostram. Isso ocorre quando um corpo delgado ou pequeno está em meio a muito estéril. Use os limites de espaçamento de um estudo de recursos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>{count} deposits are few for P10 and P90. Use 50 or more to decide.</source>
   <translation>{count} depósitos são poucos para P10 e P90. Use 50 ou mais para decidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/spacing_uncertainty.py" />
   <source>A spacing is under two blocks. Deposits vary only from block to block, so its errors are too low.</source>
   <translation>Uma malha é menor que dois blocos. Os depósitos só variam de bloco a bloco, por isso os erros dela são baixos demais.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>These blocks come from a study whose ore is {rule}. This run asks about other ore, so it does not use the study's classes or spacing limits.</source>
   <translation>Estes blocos vêm de um estudo cujo minério é {rule}. Esta execução trata de outro minério, e por isso não usa as classes nem os limites de espaçamento do estudo.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>These blocks come from a resource study, so its ore, class limits and drill spacings are used wherever you have set none.</source>
   <translation>Estes blocos vêm de um estudo de recursos; seu minério, seus limites de classe e seus espaçamentos são usados onde você não definiu outros.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/study_basis.py" />
   <source>With the existing holes, this run finds {measured:.0f}% of the ore measured and {indicated:.0f}% indicated, where the study stated {stated_measured:.0f}% and {stated_indicated:.0f}%. The samples or the settings differ, or the study kriged a thin body in its own plane. Read the results as changes from this run's shares.</source>
   <translation>Com os furos existentes, esta execução encontra {measured:.0f}% do minério medido e {indicated:.0f}% indicado, onde o estudo declarou {stated_measured:.0f}% e {stated_indicated:.0f}%. As amostras ou os ajustes diferem, ou o estudo krigou um corpo delgado em seu próprio plano. Leia os resultados como variações das parcelas desta execução.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual drill grid</source>
   <translation>Malha de sondagem virtual</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>What would a regular grid of holes find in this block model?</source>
   <translation>O que uma malha regular de furos encontraria neste modelo de blocos?</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Each composite takes the ore flag of the block that it falls in. The spacing is in the layer's own unit: 150x100 puts holes 150 apart along X and 100 along Y.</source>
   <translation>Cada composta recebe o indicador de minério do bloco em que cai. O espaçamento está na unidade da camada: 150x100 põe furos a cada 150 em X e a cada 100 em Y.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Krige the samples with Indicator kriging, using the field ore, to see what this grid would prove. To weigh several grids at once, use Compare drill spacings.</source>
   <translation>Krige as amostras com Krigagem de indicadores, usando o campo ore, para ver o que esta malha comprovaria. Para avaliar várias malhas de uma vez, use Comparar malhas de sondagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Spacing, as in 100 or 150x100</source>
   <translation>Malha, como 100 ou 150x100</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual samples</source>
   <translation>Amostras virtuais</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual collars</source>
   <translation>Bocas de furo virtuais</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Virtual traces</source>
   <translation>Traços virtuais</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>No hole meets the blocks.</source>
   <translation>Nenhum furo atinge os blocos.</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Use a closer spacing</source>
   <translation>Use um espaçamento menor</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Check the origin of the grid</source>
   <translation>Confira a origem da malha</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>Check the boundary</source>
   <translation>Confira o limite da área</translation>
  </message>
  <message>
   <location filename="../algorithms/planning/virtual_drill_grid.py" />
   <source>{holes} {holes:hole|holes}, {length:.0f} in length, {samples} {samples:composite|composites}.</source>
   <translation>{holes} {holes:furo|furos}, {length:.0f} de comprimento, {samples} {samples:composta|compostas}.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Raw drillholes to classified resources</source>
   <translation>Dos furos brutos aos recursos classificados</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Composites the holes, lays out blocks around them, fits the variogram, kriges the ore indicator and classifies. Lengths are in the collars' own unit. Read the problems table first, then the classification report.</source>
   <translation>Composita os furos, dispõe blocos em torno deles, ajusta o variograma, kriga o indicador de minério e classifica. Os comprimentos estão na unidade das bocas de furo. Leia primeiro a tabela de problemas e depois o relatório de classificação.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Variogram and kriging report</source>
   <translation>Relatório de variograma e krigagem</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Classified blocks</source>
   <translation>Blocos classificados</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Classification report</source>
   <translation>Relatório de classificação</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Block model to spacing study</source>
   <translation>Do modelo de blocos ao estudo de malha</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Compares drill spacings, then lays out the cheapest grid that reaches the target or, if none does, the nearest to it. Spacings are in the layer's own unit. Open the report first.</source>
   <translation>Compara malhas de sondagem e depois loca a mais barata que atinge a meta ou, se nenhuma atinge, a mais próxima dela. Os espaçamentos estão na unidade da camada. Abra primeiro o relatório.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Spacing report</source>
   <translation>Relatório de espaçamento</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Belt series to sampling interval</source>
   <translation>Da série da correia ao intervalo de amostragem</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Computes the chronovariogram, the error of a lot at each interval, and the grade limits at the intervals that you list. Times are in minutes. The sampling error report names the interval to use.</source>
   <translation>Calcula o cronovariograma, o erro de um lote em cada intervalo e os limites de teor nos intervalos que você listar. Os tempos são em minutos. O relatório de erro de amostragem aponta o intervalo a usar.</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Chronovariogram report</source>
   <translation>Relatório do cronovariograma</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Sampling error report</source>
   <translation>Relatório de erro de amostragem</translation>
  </message>
  <message>
   <location filename="../algorithms/ready_models.py" />
   <source>Grade limits report</source>
   <translation>Relatório de limites de teor</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Back-test the classes</source>
   <translation>Testar as classes com furos retirados</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>When these holes call ground measured, how often is it really ore?</source>
   <translation>Quando estes furos chamam um terreno de medido, com que frequência ele é mesmo minério?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Withholds holes in turn, fits the variogram again, and classifies the ground that they passed through from the other holes. Give it the same ore rule, search and limits as the classification.</source>
   <translation>Retira furos por turnos, ajusta o variograma de novo e classifica, com os outros furos, o terreno que eles atravessaram. Use a mesma regra de minério, busca e limites da classificação.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>The report gives the share of each class that was ore, with its uncertainty, and suggests limits that meet the reliability you want, or says that none does.</source>
   <translation>O relatório dá a fração de cada classe que era minério, com sua incerteza, e sugere limites que atingem a confiabilidade desejada, ou diz que nenhum atinge.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Left empty, it is a quarter of the hole spacing, and one sample high.</source>
   <translation>Se vazio, é um quarto do espaçamento dos furos, com a altura de uma amostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Ore wanted in measured (%)</source>
   <translation>Minério desejado no medido (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Ore wanted in indicated (%)</source>
   <translation>Minério desejado no indicado (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Groups of holes to withhold</source>
   <translation>Grupos de furos a retirar</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Reliability by class</source>
   <translation>Confiabilidade por classe</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/back_test_classes.py" />
   <source>Withheld samples</source>
   <translation>Amostras retiradas</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>No block has a class or a code to outline.</source>
   <translation>Nenhum bloco tem classe ou código a contornar.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>Choose the column of codes to outline</source>
   <translation>Escolha a coluna de códigos a contornar</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>{name}: the outline holds a volume of {volume:,.0f}, which is {share:.1%} of the blocks' own.</source>
   <translation>{name}: o contorno contém um volume de {volume:,.0f}, que é {share:.1%} do volume dos blocos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>The blocks have no res_class. Classify them first.</source>
   <translation>Os blocos não têm res_class. Classifique-os primeiro.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/class_outlines.py" />
   <source>“{name}” has over {limit} values, too many to outline.</source>
   <translation>“{name}” tem mais de {limit} valores, o que é demais para contornar.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Classify resources</source>
   <translation>Classificar recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Which ore is measured, which indicated and which inferred?</source>
   <translation>Que minério é medido, qual é indicado e qual é inferido?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Takes the output of Indicator kriging. The risk index, ir, joins the chance of waste and the kriging variance: 0 is certain ore. Only ore is classified: the blocks that the ore field calls ore or, without one, those with p_ore of 0.5 or more.</source>
   <translation>Usa a saída de Krigagem de indicadores. O índice de risco, ir, une a chance de estéril e a variância de krigagem: 0 é minério certo. Só o minério é classificado: os blocos que o campo de minério indica como tal ou, sem ele, os de p_ore igual ou maior que 0.5.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>ir_class is the class by the risk index alone. res_class also needs enough holes, near enough and closely enough spaced; held_by names the rule that lowered it. sp_class is the class by drill spacing alone.</source>
   <translation>ir_class é a classe só pelo índice de risco. res_class exige também furos suficientes, próximos e pouco espaçados; held_by indica a regra que a rebaixou. sp_class é a classe só pelo espaçamento da sondagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>risk_cause says why a block is not measured: sparse (more drilling helps), contact (the ore boundary is near) or both. The classes support a Competent Person's judgement and do not replace it.</source>
   <translation>risk_cause diz por que um bloco não é medido: sparse (mais sondagem ajuda), contact (o limite do minério está perto) ou both (ambos). As classes apoiam o julgamento de um Profissional Qualificado e não o substituem.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Classify by</source>
   <translation>Classificar por</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Risk index</source>
   <translation>Índice de risco</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Drill spacing alone</source>
   <translation>Só o espaçamento da sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Smooth into bodies of at least this many blocks</source>
   <translation>Suavizar em corpos com pelo menos este número de blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>0 leaves each block its own class.</source>
   <translation>Com 0, cada bloco mantém sua classe.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Totals by class</source>
   <translation>Totais por classe</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/classify_resources.py" />
   <source>Risk index against drill spacing</source>
   <translation>Índice de risco contra espaçamento da sondagem</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Create block model</source>
   <translation>Criar modelo de blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Lays out empty blocks over the drilling, a polygon, an extent or solids.</source>
   <translation>Cria blocos vazios sobre a sondagem, um polígono, uma extensão ou sólidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Sizes are in the layer's own unit: 25x25x10 gives a 3D model, and 25x25 a 2D one. A block is kept if its centre is inside the polygon, below the topography and near enough to a sample. Without elevations, those of the samples are used, and without a topography, a surface through the collars.</source>
   <translation>Os tamanhos estão na unidade da camada: 25x25x10 dá um modelo 3D, e 25x25 um 2D. Um bloco é mantido se seu centro está dentro do polígono, abaixo da topografia e perto o bastante de uma amostra. Sem cotas, usam-se as das amostras e, sem topografia, uma superfície pelas bocas de furo.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>The output holds a point for each block, with its size in dx, dy and dz.</source>
   <translation>A saída tem um ponto por bloco, com o tamanho em dx, dy e dz.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Cover these samples</source>
   <translation>Cobrir estas amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or this polygon</source>
   <translation>…ou este polígono</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or this extent</source>
   <translation>…ou esta extensão</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>…or these solids</source>
   <translation>…ou estes sólidos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Every block that they touch is kept, with its domain and the share inside.</source>
   <translation>Todo bloco que eles tocam é mantido, com seu domínio e a fração interna.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Keep only blocks this near a sample</source>
   <translation>Manter só os blocos até esta distância de uma amostra</translation>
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
   <translation>Margem em torno das amostras, em planta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Keep only blocks near enough to the drilling to be classified</source>
   <translation>Manter só os blocos perto o bastante da sondagem para serem classificados</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>For when MAX_DISTANCE is empty. It is done anyway if the model would be too large.</source>
   <translation>Para quando MAX_DISTANCE está vazio. É feito de qualquer modo se o modelo ficar grande demais.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>{count} {count:block|blocks}.</source>
   <translation>{count} {count:bloco|blocos}.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/create_block_model.py" />
   <source>Give SAMPLES, BOUNDARY, EXTENT or SOLIDS. MAX_DISTANCE needs SAMPLES.</source>
   <translation>Informe SAMPLES, BOUNDARY, EXTENT ou SOLIDS. MAX_DISTANCE exige SAMPLES.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Export blocks</source>
   <translation>Exportar blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Makes a map of a bench or of the whole model in plan, or a file for mine planning.</source>
   <translation>Gera o mapa de uma bancada ou do modelo inteiro em planta, ou um arquivo para o planejamento de lavra.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>The raster and the polygons show one field. With an elevation they show that bench; without one, each column of blocks is reduced to one value. Codes are numbered in the raster, and the log gives the key.</source>
   <translation>O raster e os polígonos mostram um campo. Com uma cota, mostram aquela bancada; sem ela, cada coluna de blocos é reduzida a um valor. Os códigos são numerados no raster, e o log traz a legenda.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>The CSV and GeoEAS files hold every block and every field, with centroids in XC, YC, ZC and sizes in XINC, YINC, ZINC. In GeoEAS, -999 means missing.</source>
   <translation>Os arquivos CSV e GeoEAS contêm todos os blocos e campos, com os centroides em XC, YC, ZC e os tamanhos em XINC, YINC, ZINC. No GeoEAS, -999 significa ausente.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF holds the model as a full grid. DXF and OBJ hold a closed solid for measured, indicated and inferred, or for each of your own codes.</source>
   <translation>O OMF traz o modelo como malha completa. DXF e OBJ trazem um sólido fechado para medido, indicado e inferido, ou para cada um dos seus códigos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Mean</source>
   <translation>Média</translation>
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
   <translation>Soma</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Topmost block</source>
   <translation>Bloco do topo</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Majority</source>
   <translation>Maioria</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Field to map</source>
   <translation>Campo a mapear</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Bench elevation (empty: plan projection)</source>
   <translation>Cota da bancada (vazio: projeção em planta)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Value of a column in the projection</source>
   <translation>Valor de uma coluna na projeção</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Codes to outline</source>
   <translation>Códigos a contornar</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Left empty, it is the field to map if that holds codes, or else res_class or domain.</source>
   <translation>Se vazio, é o campo do mapa, caso tenha códigos, ou então res_class ou domain.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Block raster</source>
   <translation>Raster de blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Block polygons</source>
   <translation>Polígonos de blocos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>CSV file</source>
   <translation>Arquivo CSV</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>GeoEAS file</source>
   <translation>Arquivo GeoEAS</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF 1 file</source>
   <translation>Arquivo OMF 1</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Outlines as DXF</source>
   <translation>Contornos em DXF</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Outlines as OBJ</source>
   <translation>Contornos em OBJ</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Choose at least one output.</source>
   <translation>Escolha pelo menos uma saída.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>OMF 1 has no sub-blocks, so the {count:,} blocks were cut into {cells:,} cells. Each has its block's values: do not add up a field of tonnes or volumes there.</source>
   <translation>O OMF 1 não tem sub-blocos, e os {count:,} blocos foram divididos em {cells:,} células. Cada uma tem os valores do seu bloco: não some ali um campo de toneladas ou volumes.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>No block is at that elevation. The model runs from {base:g} to {top:g}.</source>
   <translation>Não há bloco nessa cota. O modelo vai de {base:g} a {top:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/export_blocks.py" />
   <source>Choose another bench</source>
   <translation>Escolha outra bancada</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Optimal characteristic</source>
   <translation>Característica ótima</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>How should each block be treated, to get the most metal for each tonne of concentrate?</source>
   <translation>Como tratar cada bloco para obter o máximo de metal por tonelada de concentrado?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The table has a row for each operating point of each block: the block's tonnes of feed, the mass yield and the concentrate's grade. A block may also be left untreated.</source>
   <translation>A tabela tem uma linha para cada ponto de operação de cada bloco: as toneladas de alimentação do bloco, o rendimento mássico e o teor do concentrado. Um bloco também pode ficar sem tratamento.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The envelope is the best that the plant can do. With a price and a freight, the optimum is where one more tonne of concentrate no longer pays its freight.</source>
   <translation>A envoltória é o melhor que a usina pode fazer. Com preço e frete, o ótimo é onde mais uma tonelada de concentrado deixa de pagar o seu frete.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Operating points</source>
   <translation>Pontos de operação</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Block name</source>
   <translation>Nome do bloco</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Mass yield</source>
   <translation>Rendimento mássico</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Unit of the yield</source>
   <translation>Unidade do rendimento</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Grade of the concentrate</source>
   <translation>Teor do concentrado</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Unit of the grade</source>
   <translation>Unidade do teor</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Price of a tonne of metal</source>
   <translation>Preço de uma tonelada de metal</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Freight on a tonne of concentrate</source>
   <translation>Frete de uma tonelada de concentrado</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Other costs, in all</source>
   <translation>Outros custos, no total</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Envelope</source>
   <translation>Envoltória</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Best operating points</source>
   <translation>Melhores pontos de operação</translation>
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
   <translation>Margem</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>The block “{name}” has different tonnes in different rows. Give its whole feed in each.</source>
   <translation>O bloco “{name}” tem toneladas diferentes em linhas diferentes. Informe em cada uma a alimentação total dele.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>No operating point gives any metal. Check the fields.</source>
   <translation>Nenhum ponto de operação dá metal. Confira os campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Freight cannot be weighed against the metal without a price.</source>
   <translation>Sem um preço, não é possível comparar o frete com o metal.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/optimal_characteristic.py" />
   <source>Give the price of the metal</source>
   <translation>Informe o preço do metal</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Resource statement</source>
   <translation>Declaração de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>How many tonnes, at what grade, hold how much metal in each class?</source>
   <translation>Quantas toneladas, a que teor, contêm quanto metal em cada classe?</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Takes blocks with a class and a grade. Tonnes are metric, and ounces are troy. Give the grade's variogram model to see how much kriging has smoothed the grade-tonnage curve.</source>
   <translation>Usa blocos com classe e teor. As toneladas são métricas, e as onças, troy. Informe o modelo de variograma do teor para ver quanto a krigagem suavizou a curva teor-tonelagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>A block counts for the share of it that is inside the solids, inside the pit shell and below the topography. Blocks with no classes get a grade-tonnage table.</source>
   <translation>Um bloco conta pela fração que está dentro dos sólidos, dentro da cava e abaixo da topografia. Blocos sem classes recebem uma tabela de teor e tonelagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>The report is rounded, with measured plus indicated totalled and inferred kept apart. The table is not rounded. In it, rows with no domain are the totals of all domains.</source>
   <translation>O relatório é arredondado, com medido mais indicado somados e o inferido à parte. A tabela não é arredondada. Nela, as linhas sem domínio são os totais de todos os domínios.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>g/t (metal in ounces)</source>
   <translation>g/t (metal em onças)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>ppm (metal in kg)</source>
   <translation>ppm (metal em kg)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Ounces per short ton</source>
   <translation>Onças por tonelada curta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Pounds per short ton</source>
   <translation>Libras por tonelada curta</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Not a grade (no metal)</source>
   <translation>Não é teor (sem metal)</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>From the data</source>
   <translation>Pelos dados</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>They are stated for the blocks in which the first grade reaches the cut-off.</source>
   <translation>São declarados para os blocos em que o primeiro teor atinge o teor de corte.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>What to call them, as in Fe; SiO2</source>
   <translation>Como chamá-los, como Fe; SiO2</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Unless it is given, it is read from the data, or inferred where that is safe. Otherwise no metal is stated.</source>
   <translation>Se não for informada, é lida dos dados, ou deduzida quando isso é seguro. Caso contrário, nenhum metal é declarado.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Cut-offs, the main one first, as in 0.5; 0.3; 1</source>
   <translation>Teores de corte, o principal primeiro, como 0.5; 0.3; 1</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Pit shell</source>
   <translation>Cava</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Only what lies above it is stated.</source>
   <translation>Só é declarado o que fica acima dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Only what lies below it is stated. For a working mine, give today's ground.</source>
   <translation>Só é declarado o que fica abaixo dela. Em mina ativa, forneça o terreno atual.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Units of the other grades, as in %; g/t; ppm</source>
   <translation>Unidades dos outros teores, como %; g/t; ppm</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Empty or ? leaves a unit to the data, and none is for what is no grade.</source>
   <translation>Vazio ou ? deixa a unidade para os dados, e none serve para o que não é teor.</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <location filename="../algorithms/resources/resource_statement.py" />
   <source>Left empty, it is res_class.</source>
   <translation>Se vazio, é res_class.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Not needed if the assays or the block model have a density column.</source>
   <translation>Desnecessária se as análises ou o modelo de blocos têm uma coluna de densidade.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>It sets the spacings for measured and indicated. Empty takes Taylor's rule.</source>
   <translation>Define os espaçamentos para medido e indicado. Em branco, segue a regra de Taylor.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Grades to state, as in Cu; Ni</source>
   <translation>Teores a declarar, como em Cu; Ni</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Composite length (empty: propose it)</source>
   <translation>Comprimento da composta (vazio: propor)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Block size (empty: propose it)</source>
   <translation>Tamanho do bloco (vazio: propor)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Other settings</source>
   <translation>Outros ajustes</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>Parameters of the study's tools, as in UNSAMPLED=1; MEASURED_MAX=0.25. To reach one tool alone, put its id first, as in krigegrades.MAX_SAMPLES=32.</source>
   <translation>Parâmetros das ferramentas do estudo, como em UNSAMPLED=1; MEASURED_MAX=0.25. Para atingir uma só ferramenta, ponha antes o seu id, como em krigegrades.MAX_SAMPLES=32.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/choices.py" />
   <source>The name of a file or sheet, or “none”. Left empty, it is found by its contents.</source>
   <translation>O nome de um arquivo ou planilha, ou “none”. Se vazio, é reconhecido pelo conteúdo.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/data.py" />
   <source>Give a FOLDER of data or, as FILE, a workbook or a saved study.</source>
   <translation>Informe em FOLDER uma pasta de dados ou, em FILE, uma pasta de trabalho ou um estudo salvo.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Base the study on an orebody</source>
   <translation>Basear o estudo em um corpo de minério</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Minimum mining width</source>
   <translation>Largura mínima de lavra</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>Length of a sample, or height of a bench</source>
   <translation>Comprimento de uma amostra, ou altura de uma bancada</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” is out of range.</source>
   <translation>OPTIONS: “{text}” está fora da faixa permitida.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” sets no parameter of these tools: {names}.</source>
   <translation>OPTIONS: “{text}” não define nenhum parâmetro destas ferramentas: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/options.py" />
   <source>OPTIONS: “{text}” needs the id of its tool before it.</source>
   <translation>OPTIONS: “{text}” precisa do id da sua ferramenta antes.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Resource study</source>
   <translation>Estudo de recursos</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>From a folder of raw files to classes, a statement and the grid to drill next.</source>
   <translation>De uma pasta de arquivos brutos às classes, à declaração e à próxima malha a sondar.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Collars, surveys, assays, logs, solids, surfaces and a block model are known by their contents. Say what counts as ore, and give a density. The study proposes the rest, and its report says what it chose and why.</source>
   <translation>Bocas de furo, desvios, análises, descrições, sólidos, superfícies e um modelo de blocos são reconhecidos pelo conteúdo. Diga o que conta como minério e informe uma densidade. O estudo propõe o resto, e seu relatório diz o que escolheu e por quê.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>A study file is saved beside the GeoPackage. Run that file to repeat the study or, with new holes, to see what moved between classes.</source>
   <translation>Um arquivo de estudo é salvo ao lado do GeoPackage. Execute-o para repetir o estudo ou, com novos furos, para ver o que mudou de classe.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Folder of data</source>
   <translation>Pasta de dados</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>…or a workbook, or a saved study</source>
   <translation>…ou uma pasta de trabalho, ou um estudo salvo</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Last step</source>
   <translation>Última etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Study file (empty: beside the results)</source>
   <translation>Arquivo do estudo (vazio: ao lado dos resultados)</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Findings of each step</source>
   <translation>Constatações de cada etapa</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Working file of the composites</source>
   <translation>Arquivo de trabalho das compostas</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>A study that only looks at the files has no results to write.</source>
   <translation>Um estudo que apenas examina os arquivos não tem resultados para gravar.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>Go on to a later step</source>
   <translation>Prossiga até uma etapa posterior</translation>
  </message>
  <message>
   <location filename="../algorithms/study/resource_study.py" />
   <source>The layer “{layer}” has edits that are not yet in {file}. Save them or discard them, and run the study again.</source>
   <translation>A camada “{layer}” tem edições que ainda não estão em {file}. Salve-as ou descarte-as, e refaça o estudo.</translation>
  </message>
  <message>
   <location filename="../algorithms/study/results.py" />
   <source>OUTPUT must be a GeoPackage, with a name that ends in .gpkg.</source>
   <translation>OUTPUT deve ser um GeoPackage, com nome terminado em .gpkg.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Import table</source>
   <translation>Importar tabela</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Makes a clean layer from an untidy CSV, text, xlsx or GeoEAS file, or from a raster.</source>
   <translation>Gera uma camada limpa a partir de um arquivo CSV, de texto, xlsx ou GeoEAS desarrumado, ou de um raster.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Titles, empty rows and totals are dropped, numbers become numbers, codes such as -99 become empty, and dates are written as 2024-12-31. With coordinate columns, the rows become points. A raster becomes a 2D block model with the field value.</source>
   <translation>Títulos, linhas vazias e totais são descartados, números viram números, códigos como -99 ficam vazios e as datas são escritas como 2024-12-31. Com colunas de coordenadas, as linhas viram pontos. Um raster vira um modelo de blocos 2D com o campo value.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>The log counts all that was changed. Every other OreRisk tool reads tables the same way.</source>
   <translation>O log conta tudo o que foi alterado. Todas as outras ferramentas do OreRisk leem tabelas do mesmo modo.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Table or file</source>
   <translation>Tabela ou arquivo</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>…or a raster</source>
   <translation>…ou um raster</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Sheet of the workbook</source>
   <translation>Aba da pasta de trabalho</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Coordinates</source>
   <translation>Coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Imported table</source>
   <translation>Tabela importada</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Either a table or a raster is needed, and not both.</source>
   <translation>É preciso uma tabela ou um raster, mas não ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Choose a table</source>
   <translation>Escolha uma tabela</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Choose a raster</source>
   <translation>Escolha um raster</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>{rows} {rows:row|rows} and {columns} {columns:column|columns}.</source>
   <translation>{rows} {rows:linha|linhas} e {columns} {columns:coluna|colunas}.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>Longitude and latitude were taken as WGS 84.</source>
   <translation>Longitude e latitude foram tomadas como WGS 84.</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>If they are not, choose their reference system</source>
   <translation>Se não forem, escolha o sistema de referência delas</translation>
  </message>
  <message>
   <location filename="../algorithms/tables/import_table.py" />
   <source>{count} {count:row has|rows have} no coordinates, and {count:was|were} kept without a point.</source>
   <translation>{count} {count:linha não tem|linhas não têm} coordenadas e {count:foi mantida|foram mantidas} sem ponto.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variogram</source>
   <translation>Variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>How far, and in which directions, does one sample tell us about the next?</source>
   <translation>Até que distância, e em que direções, uma amostra informa sobre a seguinte?</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Computes the variogram of a grade or, with an ore rule, of the ore indicator, and fits a model. Lags and ranges are in the layer's own unit. Azimuths run clockwise from north, and a negative dip points down.</source>
   <translation>Calcula o variograma de um teor ou, com uma regra de minério, do indicador de minério, e ajusta um modelo. Os passos e os alcances estão na unidade da camada. Os azimutes contam-se do norte em sentido horário, e um mergulho negativo aponta para baixo.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>In the report, the curve should follow the dots with many pairs, above all at short distances. Paste or chain the model text into any kriging tool.</source>
   <translation>No relatório, a curva deve seguir os pontos com muitos pares, sobretudo nas distâncias curtas. Cole ou encadeie o texto do modelo em qualquer ferramenta de krigagem.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Best fit</source>
   <translation>Melhor ajuste</translation>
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
   <translation>Direções, como 30; 120; 0/-90; downhole</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Left empty, they are the axes of the fitted model. omni alone fits an isotropic model.</source>
   <translation>Se vazio, são os eixos do modelo ajustado. omni sozinho ajusta um modelo isotrópico.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Lag</source>
   <translation>Passo</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Left empty, each direction gets one to suit its range.</source>
   <translation>Se vazio, cada direção recebe um adequado ao seu alcance.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Angular tolerance (degrees)</source>
   <translation>Tolerância angular (graus)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Tolerance in dip, for level directions (empty: the same)</source>
   <translation>Tolerância no mergulho, para direções horizontais (vazio: a mesma)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Estimator</source>
   <translation>Estimador</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Standard</source>
   <translation>Clássico</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Pairwise relative</source>
   <translation>Relativo aos pares</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Shape of the structures</source>
   <translation>Tipo das estruturas</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Number of structures</source>
   <translation>Número de estruturas</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Pair at most this many samples</source>
   <translation>Máximo de amostras a parear</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Drawn at random, for a quick look at a large set.</source>
   <translation>Sorteadas, para uma olhada rápida em um conjunto grande.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Experimental variogram</source>
   <translation>Variograma experimental</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variogram map</source>
   <translation>Mapa de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Variance of the samples</source>
   <translation>Variância das amostras</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>Dimensions (2 or 3)</source>
   <translation>Dimensões (2 ou 3)</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>The pairwise-relative estimator needs values of zero or more.</source>
   <translation>O estimador relativo aos pares precisa de valores iguais ou maiores que zero.</translation>
  </message>
  <message>
   <location filename="../algorithms/variography/variogram.py" />
   <source>The model's sill is relative. It gives valid kriging weights, but not variances in grade units.</source>
   <translation>O patamar do modelo é relativo. Ele dá pesos de krigagem válidos, mas não variâncias em unidades de teor.</translation>
  </message>
  <message>
   <location filename="../api/answer_steps.py" />
   <source>Back-test</source>
   <translation>Teste com furos retirados</translation>
  </message>
  <message>
   <location filename="../api/answer_steps.py" />
   <source>{name} must be a whole number from 2 to 100.</source>
   <translation>{name} deve ser um número inteiro de 2 a 100.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}, and must be one of: {choices}.</source>
   <translation>{name} é {value}, e deve ser um destes: {choices}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a number, not {value}.</source>
   <translation>{name} deve ser um número, e não {value}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be what {function} returns, not a {kind}.</source>
   <translation>{name} deve ser o que {function} retorna, e não um objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a file, or a mapping of columns such as a dict or a DataFrame, not a {kind}.</source>
   <translation>{name} deve ser um arquivo, ou um mapeamento de colunas como um dict ou um DataFrame, e não um objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name}: the columns must have the same number of rows, but have {counts}.</source>
   <translation>{name}: as colunas devem ter o mesmo número de linhas, mas têm {counts}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must be a column, with one value in each row.</source>
   <translation>{name} deve ser uma coluna, com um valor em cada linha.</translation>
  </message>
  <message>
   <location filename="../api/belt.py" />
   <source>{name} must be a file, not a {kind}.</source>
   <translation>{name} deve ser um arquivo, e não um objeto {kind}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>There is no argument {name}. Those for reading the table are: {names}.</source>
   <translation>Não existe o argumento {name}. Os de leitura da tabela são: {names}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} must be a column's name, not {value}.</source>
   <translation>{name} deve ser o nome de uma coluna, e não {value}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} is {value:g}, and must be from {low:g} to {high:g}.</source>
   <translation>{name} é {value:g}, e deve estar entre {low:g} e {high:g}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} must name one column or more.</source>
   <translation>{name} deve indicar uma ou mais colunas.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} needs an entry for each of the {count} grades: a list in their order, or a dict by their names. An entry may be None.</source>
   <translation>{name} precisa de um item para cada um dos {count} teores: uma lista na ordem deles, ou um dict com os nomes deles. Um item pode ser None.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>{name} has an entry for “{grade}”, which is not one of: {names}.</source>
   <translation>{name} tem um item para “{grade}”, que não está entre: {names}.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>The series is spaced by time, so it has no lots of tonnes. Read it again with its flow or its tonnes.</source>
   <translation>A série é espaçada por tempo, por isso não tem lotes em toneladas. Leia-a de novo com a vazão ou as toneladas.</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>Tonnes in a lot</source>
   <translation>Toneladas de um lote</translation>
  </message>
  <message>
   <location filename="../api/belt_arguments.py" />
   <source>Reading the table</source>
   <translation>Leitura da tabela</translation>
  </message>
  <message>
   <location filename="../api/belt_chronovariogram.py" />
   <source>{name} must be a whole number.</source>
   <translation>{name} deve ser um número inteiro.</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>Classes</source>
   <translation>Classes</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>These blocks have not been through {function}. Call it first.</source>
   <translation>Estes blocos não passaram por {function}. Chame essa função primeiro.</translation>
  </message>
  <message>
   <location filename="../api/block_steps.py" />
   <source>The holes were read with a block model, which has its own size. To lay out another, read them with blocks=False.</source>
   <translation>Os furos foram lidos com um modelo de blocos, que tem seu próprio tamanho. Para criar outro, leia-os com blocks=False.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>{holes} {holes:hole|holes}, with the columns {names}.</source>
   <translation>{holes} {holes:furo|furos}, com as colunas {names}.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>Reading…</source>
   <translation>Lendo…</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>columns must be a dict whose keys are among: {names}.</source>
   <translation>columns deve ser um dict com chaves entre: {names}.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>Give a folder, or at least collars= and assays=.</source>
   <translation>Informe uma pasta, ou pelo menos collars= e assays=.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>folder must be a path. Give tables as collars=, surveys=, assays= and logs=.</source>
   <translation>folder deve ser um caminho. Informe as tabelas como collars=, surveys=, assays= e logs=.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>solids must be the path of a wireframe, or a list of them.</source>
   <translation>solids deve ser o caminho de um wireframe, ou uma lista de caminhos.</translation>
  </message>
  <message>
   <location filename="../api/drillholes.py" />
   <source>{name} was not found. Check its folder and name.</source>
   <translation>{name} não foi encontrado. Verifique a pasta e o nome.</translation>
  </message>
  <message>
   <location filename="../api/orebody.py" />
   <source>Orebody</source>
   <translation>Corpo de minério</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} must be text, not {value}.</source>
   <translation>{name} deve ser texto, e não {value}.</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>model must be text or a VariogramModel, not a {kind}. From a Variogram, pass its model attribute.</source>
   <translation>model deve ser texto ou um VariogramModel, e não um objeto {kind}. Se tiver um variograma, informe o modelo dele.</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} needs three sizes, as in (25, 25, 10).</source>
   <translation>{name} precisa de três medidas, como (25, 25, 10).</translation>
  </message>
  <message>
   <location filename="../api/resource_arguments.py" />
   <source>{name} is a percentage, from 0 to 100.</source>
   <translation>{name} é uma porcentagem, de 0 a 100.</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>{keyword} in {function}</source>
   <translation>{keyword} em {function}</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>There is no column “{name}”. There are: {names}.</source>
   <translation>Não existe a coluna “{name}”. As colunas são: {names}.</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>The first {shown} of {count:,} rows</source>
   <translation>As primeiras {shown} de {count:,} linhas</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>A report is saved as .html or .docx, and {name} is neither.</source>
   <translation>Um relatório é salvo como .html ou .docx, e {name} não é nenhum dos dois.</translation>
  </message>
  <message>
   <location filename="../api/showing.py" />
   <source>{name} could not be written ({reason}). Close it in other programs, or choose another place.</source>
   <translation>Não foi possível gravar {name} ({reason}). Feche-o nos outros programas, ou escolha outro local.</translation>
  </message>
  <message>
   <location filename="../core/arrays.py" />
   <source>Coordinates must be rows of X, Y or of X, Y, Z.</source>
   <translation>As coordenadas devem ser linhas de X, Y ou de X, Y, Z.</translation>
  </message>
  <message>
   <location filename="../core/arrays.py" />
   <source>Some coordinates are missing. Remove those rows.</source>
   <translation>Faltam algumas coordenadas. Remova essas linhas.</translation>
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
   <translation>Lacunas na série: {count}, a maior de {minutes:g} minutos. Os pares são formados pelo horário, e as lacunas não prejudicam.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} {count:increment repeats|increments repeat} the time of another. Each is paired with all the rest.</source>
   <translation>{count} {count:incremento repete|incrementos repetem} o horário de outro. Cada um forma pares com todos os demais.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} {count:increment is|increments are} off the {interval:g}-minute rhythm. {count:Its|Their} pairs count at the nearest lag.</source>
   <translation>{count} {count:incremento está|incrementos estão} fora do ritmo de {interval:g} minutos. Seus pares contam no passo mais próximo.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{count} increments are too few to be sure of the variogram. Take 60 or more before deciding.</source>
   <translation>{count} incrementos são poucos para confiar no variograma. Colete 60 ou mais antes de decidir.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade is skewed, and a short campaign often misses its spikes, so the error may lie above its range. Take 500 increments or more.</source>
   <translation>O teor é assimétrico, e uma campanha curta costuma perder seus picos, então o erro pode estar acima da sua faixa. Colete 500 incrementos ou mais.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Increment masses stray more than 20% from their mean, so grades alone may mislead.</source>
   <translation>As massas dos incrementos se afastam mais de 20% da média, e os teores sozinhos podem enganar.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Use the mass-weighted form</source>
   <translation>Use a forma ponderada pela massa</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade has a cycle of about {period}. Do not sample at a multiple of it; stratified sampling is safe.</source>
   <translation>O teor tem um ciclo de cerca de {period}. Não amostre em um múltiplo dele; a amostragem estratificada é segura.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The grade has a trend of {change:+.3g} over the series, so the result may not hold for other periods.</source>
   <translation>O teor tem tendência de {change:+.3g} ao longo da série, e o resultado pode não valer para outros períodos.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The variogram is a pure nugget: increments are unrelated at this interval, so only their number and mass matter, not their timing.</source>
   <translation>O variograma é efeito pepita puro: os incrementos não têm relação neste intervalo, e só importam o número e a massa deles, não o momento.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>The nugget is zero, which no real sampler achieves.</source>
   <translation>O efeito pepita é zero, o que nenhum amostrador real consegue.</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>Measure it with duplicates</source>
   <translation>Meça-o com duplicatas</translation>
  </message>
  <message>
   <location filename="../core/belt/belt_variography.py" />
   <source>{share:.0%} of the values repeat the one before, in runs of up to {count}. Held values are not new measurements, and make the error look smaller than it is.</source>
   <translation>{share:.0%} dos valores repetem o anterior, em sequências de até {count}. Valores congelados não são medições novas e fazem o erro parecer menor do que é.</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>The tolerable bias was given both in grade units and as a percentage.</source>
   <translation>O viés tolerável foi informado tanto em unidades de teor quanto em porcentagem.</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Give it only in grade units</source>
   <translation>Informe o valor só em unidades de teor</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Give it only as a percentage</source>
   <translation>Informe o valor só em porcentagem</translation>
  </message>
  <message>
   <location filename="../core/belt/bias.py" />
   <source>Too few pairs to judge a bias: {count}. It needs at least {least}, and about {enough} to be of use.</source>
   <translation>Poucos pares para julgar um viés: {count}. São necessários pelo menos {least}, e cerca de {enough} para ser útil.</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Lot {name} was not studied alone. {reason}</source>
   <translation>O lote {name} não foi estudado à parte. {reason}</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>There are no duplicates: no two increments have the same time.</source>
   <translation>Não há duplicatas: nenhum par de incrementos tem o mesmo horário.</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Choose the column of duplicates</source>
   <translation>Escolha a coluna das duplicatas</translation>
  </message>
  <message>
   <location filename="../core/belt/campaign.py" />
   <source>Extrapolate the nugget from the first lags</source>
   <translation>Extrapole o efeito pepita dos primeiros passos</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The rows are not in order of time, and the times have no date. Sort the rows, or add a date column.</source>
   <translation>As linhas não estão em ordem de tempo, e os horários não têm data. Ordene as linhas ou acrescente uma coluna de data.</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>If the table has dates, choose their column</source>
   <translation>Se a tabela tem datas, escolha a coluna delas</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The times have no date and are not in order, so they were taken to lie within 24 hours.</source>
   <translation>Os horários não têm data e não estão em ordem, por isso foram tomados dentro de 24 horas.</translation>
  </message>
  <message>
   <location filename="../core/belt/clock.py" />
   <source>The times have no date, and were taken to pass midnight {count} {count:time|times}.</source>
   <translation>Os horários não têm data. Passagens pela meia-noite admitidas: {count}.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The interval ({interval}) is longer than the lot ({lot}), so a lot would get no increment.</source>
   <translation>O intervalo ({interval}) é maior que o lote ({lot}), então um lote ficaria sem incremento.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Give a larger lot</source>
   <translation>Informe um lote maior</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The variogram is too erratic to give W at some intervals, where it is left empty.</source>
   <translation>O variograma é errático demais para dar W em alguns intervalos, onde ele fica vazio.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The assay variance is larger than the nugget, which should contain it. Check both.</source>
   <translation>A variância analítica é maior que o efeito pepita, que deveria contê-la. Confira os dois.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Intervals near a multiple of {period} resonate with the cycle. More increments do not average it out there, so they are never recommended.</source>
   <translation>Intervalos próximos de um múltiplo de {period} entram em ressonância com o ciclo. Ali, mais incrementos não o compensam, então nunca são recomendados.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>Intervals longer than the lot are not listed.</source>
   <translation>Os intervalos mais longos que o lote não são listados.</translation>
  </message>
  <message>
   <location filename="../core/belt/error_generator.py" />
   <source>The variogram is shorter than the lot, so it was extended. That matters most for random selection.</source>
   <translation>O variograma é mais curto que o lote, então foi prolongado. Isso pesa mais na seleção aleatória.</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>A belt's model has one range for each structure, in minutes, as in 0.01 nug + 0.6 sph(40).</source>
   <translation>O modelo de uma correia tem um alcance por estrutura, em minutos, como 0.01 nug + 0.6 sph(40).</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>The lower contract limit ({lower:g}) must be below the upper one ({upper:g}).</source>
   <translation>O limite inferior do contrato ({lower:g}) deve ser menor que o superior ({upper:g}).</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>Correct the lower limit</source>
   <translation>Corrija o limite inferior</translation>
  </message>
  <message>
   <location filename="../core/belt/extension.py" />
   <source>Correct the upper limit</source>
   <translation>Corrija o limite superior</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>A sample of {mass:g} kg is heavier than the {lot:g} kg that it is taken from. Check the masses and their unit.</source>
   <translation>Uma amostra de {mass:g} kg é mais pesada que os {lot:g} kg de que é retirada. Confira as massas e a unidade.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>A stage of the protocol is coarser than the one before. List them from the first to the last, as size/mass.</source>
   <translation>Uma etapa do protocolo é mais grossa que a anterior. Liste-as da primeira à última, como tamanho/massa.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>No top size gives that error with these masses.</source>
   <translation>Nenhum tamanho máximo dá esse erro com estas massas.</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>Check the mass of the sample</source>
   <translation>Confira a massa da amostra</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>Check the acceptable error</source>
   <translation>Confira o erro aceitável</translation>
  </message>
  <message>
   <location filename="../core/belt/fundamental.py" />
   <source>If the ore was calibrated, check alpha</source>
   <translation>Se o minério foi calibrado, confira alfa</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>Each top size needs several samples, and {size:g} mm has one.</source>
   <translation>Cada tamanho máximo precisa de várias amostras, e {size:g} mm tem uma.</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>If the rows are variances already, choose their column</source>
   <translation>Se as linhas já são variâncias, escolha a coluna delas</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>K and alpha need two or more top sizes whose variance is above the analytical one.</source>
   <translation>K e alfa precisam de dois ou mais tamanhos máximos com variância acima da analítica.</translation>
  </message>
  <message>
   <location filename="../core/belt/heterogeneity.py" />
   <source>The mean grade</source>
   <translation>O teor médio</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>sampling</source>
   <translation>amostragem</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>sampling and preparation</source>
   <translation>amostragem e preparação</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>preparation</source>
   <translation>preparação</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>preparation and assay</source>
   <translation>preparação e análise</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>assay</source>
   <translation>análise</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>No lot has a second split or a repeated assay beside its two gross samples, so the error cannot be split. Put all of a lot's results in one row.</source>
   <translation>Nenhum lote tem uma segunda alíquota ou uma análise repetida além das duas amostras brutas, então o erro não pode ser dividido. Coloque todos os resultados de um lote em uma linha.</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>Too few lots to split the error: {stage} has {count} {count:pair|pairs}. It needs at least {least}, and about {enough} to be of use.</source>
   <translation>Poucos lotes para dividir o erro: a etapa de {stage} tem {count} {count:par|pares}. São necessários pelo menos {least}, e cerca de {enough} para ser útil.</translation>
  </message>
  <message>
   <location filename="../core/belt/nested.py" />
   <source>{count} pairs of duplicates are few. Take 20 or more.</source>
   <translation>{count} pares de duplicatas são poucos. Colete 20 ou mais.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The wanted precision was given both in grade units and as a percentage.</source>
   <translation>A precisão desejada foi informada tanto em unidades de teor quanto em porcentagem.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The increments are spaced by time, and the length of a lot is not known.</source>
   <translation>Os incrementos são espaçados por tempo, e a duração de um lote não é conhecida.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>Give the length of a lot</source>
   <translation>Informe a duração de um lote</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>The increments are spaced by tonnes, and the tonnes of a lot are not known.</source>
   <translation>Os incrementos são espaçados por toneladas, e as toneladas de um lote não são conhecidas.</translation>
  </message>
  <message>
   <location filename="../core/belt/sampling_plan.py" />
   <source>Give the tonnes of a lot</source>
   <translation>Informe as toneladas de um lote</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>A relative variogram needs a mean grade above zero.</source>
   <translation>Um variograma relativo precisa de teor médio maior que zero.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Use the absolute form</source>
   <translation>Use a forma absoluta</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>All increments have the same time.</source>
   <translation>Todos os incrementos têm o mesmo horário.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Choose another time column</source>
   <translation>Escolha outra coluna de tempo</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Choose the unit of the times</source>
   <translation>Escolha a unidade dos tempos</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>{count} {count:increment is|increments are} too few for a variogram. It needs at least {least}, and 60 or more to be reliable.</source>
   <translation>{count} {count:incremento é pouco|incrementos são poucos} para um variograma. São necessários pelo menos {least}, e 60 ou mais para ser confiável.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>The series is constant ({grade:g}), so it has no variogram. Check the column, and the analyser.</source>
   <translation>A série é constante ({grade:g}) e não tem variograma. Confira a coluna e o analisador.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>The interval of {interval} is far shorter than the steps between increments.</source>
   <translation>O intervalo de {interval} é muito menor que o espaçamento entre os incrementos.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Too few pairs of increments are a multiple of {interval} apart.</source>
   <translation>Poucos pares de incrementos estão separados por um múltiplo de {interval}.</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Check the time column</source>
   <translation>Confira a coluna de tempo</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Give the usual tonnes between increments</source>
   <translation>Informe as toneladas habituais entre incrementos</translation>
  </message>
  <message>
   <location filename="../core/belt/series.py" />
   <source>Give the usual minutes between increments</source>
   <translation>Informe os minutos habituais entre incrementos</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>A parcel must fit inside its panel, and both need the same two or three sides.</source>
   <translation>Uma parcela deve caber no seu painel, e ambos precisam dos mesmos dois ou três lados.</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>Correct the size of a parcel</source>
   <translation>Corrija o tamanho da parcela</translation>
  </message>
  <message>
   <location filename="../core/belt/stockpile.py" />
   <source>Correct the size of a panel</source>
   <translation>Corrija o tamanho do painel</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>Read them as a running total</source>
   <translation>Leia-as como um total acumulado</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>Read them as the tonnes since the last increment</source>
   <translation>Leia-as como as toneladas desde o último incremento</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes keep rising, so they are a running total.</source>
   <translation>As toneladas sobem sempre, portanto são um total acumulado.</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes often fall, so they are not a running total.</source>
   <translation>As toneladas caem com frequência, portanto não são um total acumulado.</translation>
  </message>
  <message>
   <location filename="../core/belt/totaliser.py" />
   <source>The tonnes mostly rise, as a running total does, but also fall without being reset.</source>
   <translation>As toneladas quase sempre sobem, como um total acumulado, mas também caem sem serem zeradas.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The scheduler at {address} has no workers. Start some.</source>
   <translation>O agendador em {address} não tem workers. Inicie alguns.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The cluster at {address} failed ({reason}). Check it.</source>
   <translation>O cluster em {address} falhou ({reason}). Verifique-o.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>Run on this computer instead</source>
   <translation>Ou execute neste computador</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>A scheduler needs Dask. Install it with “python -m pip install distributed”.</source>
   <translation>Um agendador precisa do Dask. Instale-o com “python -m pip install distributed”.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>No Dask scheduler answers at {address}. Check the address, as in tcp://host:8786.</source>
   <translation>Nenhum agendador Dask responde em {address}. Confira o endereço, como tcp://host:8786.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The cluster's workers need the Python package {name}. Install it on each of them.</source>
   <translation>Os workers do cluster precisam do pacote Python {name}. Instale-o em cada um.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The name or a coordinate is missing.</source>
   <translation>Falta o nome ou uma coordenada.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The hole has several collars that disagree, and was left out.</source>
   <translation>O furo tem várias bocas que não concordam e foi excluído.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>Repeats row {row}.</source>
   <translation>Repete a linha {row}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>The collar lies far from all the others. Check its coordinates.</source>
   <translation>A boca do furo está longe de todas as outras. Confira as coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>X and Y look swapped: at ({place}) it would lie among the rest.</source>
   <translation>X e Y parecem trocados: em ({place}) ela ficaria entre as demais.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/collar_checks.py" />
   <source>A decimal point looks lost: at ({place}) it would lie among the rest.</source>
   <translation>Parece faltar um separador decimal: em ({place}) ela ficaria entre as demais.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/composites.py" />
   <source>A length of {length:g} would make {count:,.0f} composites, and the limit is {limit:,}. Check the depth of the deepest interval.</source>
   <translation>Um comprimento de {length:g} geraria {count:,.0f} compostas, e o limite é {limit:,}. Confira a profundidade do intervalo mais profundo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/composites.py" />
   <source>Use longer composites</source>
   <translation>Use compostas mais longas</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>UPWARD_HOLES names no collar: {names}.</source>
   <translation>UPWARD_HOLES cita furos sem boca: {names}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The hole has no rows in {table}.</source>
   <translation>O furo não tem linhas em {table}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The hole has no survey, and was taken as vertical.</source>
   <translation>O furo não tem medida de desvio e foi tomado como vertical.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Most holes are nearly level, as happens when angles from the vertical are read as dips.</source>
   <translation>A maioria dos furos é quase horizontal, como ocorre quando ângulos medidos da vertical são lidos como mergulhos.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>These holes climb into the air, up to {height:.0f} above the collars around them: {names}. Their dips may have the wrong sign.</source>
   <translation>Estes furos sobem para o ar, até {height:.0f} acima das bocas ao redor: {names}. Seus mergulhos podem estar com o sinal errado.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>FROM and TO must be depths, with FROM the smaller.</source>
   <translation>FROM e TO devem ser profundidades, com FROM menor.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The interval repeats, or lies within, row {row}.</source>
   <translation>O intervalo repete a linha {row} ou está contido nela.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Overlaps row {row}, and was cut to start at {depth:g}.</source>
   <translation>Sobrepõe-se à linha {row} e foi cortado para começar em {depth:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>Nothing is logged from {top:g} to {bottom:g}.</source>
   <translation>Nada foi descrito de {top:g} a {bottom:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/database.py" />
   <source>The collar gives a hole length of {depth:g}.</source>
   <translation>A boca do furo informa comprimento de {depth:g}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{count:That row was|Those rows were} left out.</source>
   <translation>{count:Essa linha foi excluída|Essas linhas foram excluídas}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{count:That row was|Those rows were} adjusted.</source>
   <translation>{count:Essa linha foi ajustada|Essas linhas foram ajustadas}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>Nothing was changed.</source>
   <translation>Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>The Problems table lists every case, starting with hole {hole} ({table}, row {row}): {detail}</source>
   <translation>A tabela de problemas lista todos os casos, a começar pelo furo {hole} ({table}, linha {row}): {detail}</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar lacks|collars lack} a name or a coordinate.</source>
   <translation>{n} {n:boca de furo está|bocas de furo estão} sem nome ou sem uma coordenada.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar repeats|collars repeat} a hole's name.</source>
   <translation>{n} {n:boca de furo repete|bocas de furo repetem} o nome de um furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar lies|collars lie} far from the rest.</source>
   <translation>{n} {n:boca de furo está|bocas de furo estão} longe das demais.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar seems|collars seem} to have X and Y swapped.</source>
   <translation>{n} {n:boca de furo parece|bocas de furo parecem} ter X e Y trocados.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:collar seems|collars seem} to have lost a decimal point.</source>
   <translation>{n} {n:boca de furo parece|bocas de furo parecem} ter perdido o separador decimal.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:row names|rows name} a hole that has no collar.</source>
   <translation>{n} {n:linha cita|linhas citam} um furo que não tem boca.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} hole {n:name is|names are} spelled unlike the collar's.</source>
   <translation>{n} {n:nome de furo tem|nomes de furo têm} grafia diferente da usada na boca.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no assays.</source>
   <translation>{n} {n:furo não tem|furos não têm} análises.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no survey.</source>
   <translation>{n} {n:furo não tem|furos não têm} medição de desvio.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station is|stations are} incomplete or out of range.</source>
   <translation>{n} {n:estação de desvio está incompleta|estações de desvio estão incompletas} ou fora da faixa válida.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station repeats|stations repeat} a depth.</source>
   <translation>{n} {n:estação de desvio repete|estações de desvio repetem} uma profundidade.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} survey stations out of order.</source>
   <translation>{n} {n:furo tem|furos têm} estações de desvio fora de ordem.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} no station at the collar.</source>
   <translation>{n} {n:furo não tem|furos não têm} estação na boca.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:survey runs|surveys run} far past the hole's end.</source>
   <translation>{n} {n:medição de desvio vai|medições de desvio vão} muito além do fim do furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole has|holes have} dips of the wrong sign.</source>
   <translation>{n} {n:furo tem|furos têm} mergulhos com o sinal errado.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:dip differs|dips differ} in sign from the rest of the hole.</source>
   <translation>{n} {n:mergulho tem|mergulhos têm} sinal diferente do restante do furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:hole goes|holes go} upward.</source>
   <translation>{n} {n:furo é ascendente|furos são ascendentes}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} survey {n:station shows|stations show} a sharp turn.</source>
   <translation>{n} {n:estação de desvio mostra|estações de desvio mostram} uma mudança brusca de direção.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval has|intervals have} missing or reversed depths.</source>
   <translation>{n} {n:intervalo tem|intervalos têm} profundidades ausentes ou invertidas.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval overlaps another|intervals overlap others}.</source>
   <translation>{n} {n:intervalo se sobrepõe a outro|intervalos se sobrepõem a outros}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval follows|intervals follow} a gap in the hole.</source>
   <translation>{n} {n:intervalo vem|intervalos vêm} depois de uma lacuna no furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:interval runs|intervals run} past the hole's end.</source>
   <translation>{n} {n:intervalo ultrapassa|intervalos ultrapassam} o fim do furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} text, and not a number.</source>
   <translation>{n} {n:análise é texto, e não um número|análises são texto, e não números}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} beyond a detection limit.</source>
   <translation>{n} {n:análise está|análises estão} fora dos limites de detecção.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/problem_remarks.py" />
   <source>{n} {n:assay is|assays are} negative.</source>
   <translation>{n} {n:análise é negativa|análises são negativas}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/records.py" />
   <source>No single collar has this name.</source>
   <translation>Não há uma boca de furo única com este nome.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/records.py" />
   <source>{count} {count:row was|rows were} matched to the collar {name}.</source>
   <translation>{count} {count:linha foi associada|linhas foram associadas} à boca de furo {name}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>no coordinates</source>
   <translation>sem coordenadas</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{table}: no row has both coordinates and a value in “{name}”. Choose another field.</source>
   <translation>{table}: nenhuma linha tem coordenadas e valor em “{name}”. Escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{ore} of {total} samples {ore:is|are} ore ({rule}).</source>
   <translation>{ore} de {total} amostras {ore:é|são} minério ({rule}).</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>All ore or no ore shows no contact. Check the rule: {contents}.</source>
   <translation>Só minério, ou nenhum, não mostra contato. Confira a regra: {contents}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>{table}: samples with no hole name: {count}. Those that lie in a line are taken as one hole, and any other as a hole of its own, which makes {holes}.</source>
   <translation>{table}: amostras sem nome de furo: {count}. As que estão alinhadas são tomadas como um furo, e cada uma das outras como um furo próprio, o que dá {holes}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>The samples have elevations but the blocks are 2D.</source>
   <translation>As amostras têm cotas, mas os blocos são 2D.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>Choose the column of elevations</source>
   <translation>Escolha a coluna das cotas</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>For a single bench, give the blocks a height</source>
   <translation>Para uma só bancada, dê uma altura aos blocos</translation>
  </message>
  <message>
   <location filename="../core/drillholes/sample_set.py" />
   <source>The blocks are 3D but the samples have no elevation.</source>
   <translation>Os blocos são 3D, mas as amostras não têm cota.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/samples.py" />
   <source>Every sample needs one value. Remove the rows that have none.</source>
   <translation>Toda amostra precisa de um valor. Remova as linhas sem valor.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/samples.py" />
   <source>{samples} coincident samples (within {distance} of another) were merged into {merged}, each with the mean of their values.</source>
   <translation>{samples} amostras coincidentes (a até {distance} de outra) foram fundidas em {merged}, cada uma com a média dos seus valores.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: inclinations are from the vertical, and 0 points down.</source>
   <translation>Convenção de mergulho: as inclinações são medidas da vertical, e 0 aponta para baixo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: every hole goes down whatever its sign, except those listed as going upward.</source>
   <translation>Convenção de mergulho: todo furo desce, qualquer que seja o sinal, exceto os listados como ascendentes.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: negative dips point down.</source>
   <translation>Convenção de mergulho: os negativos apontam para baixo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Dip convention: positive dips point down.</source>
   <translation>Convenção de mergulho: os positivos apontam para baixo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read negative dips as down</source>
   <translation>Leia mergulhos negativos como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read positive dips as down</source>
   <translation>Leia mergulhos positivos como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read both signs as down</source>
   <translation>Leia ambos os sinais como descendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Read the angles from the vertical</source>
   <translation>Leia os ângulos a partir da vertical</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>List any holes that really go upward</source>
   <translation>Liste os furos que são de fato ascendentes</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>{table}: the inclinations are about {angle:g}°. As dips they would lay the holes nearly flat, so they may be measured from the vertical.</source>
   <translation>{table}: as inclinações são de cerca de {angle:g}°. Como mergulhos, deixariam os furos quase horizontais, e por isso talvez sejam medidas da vertical.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>{negative} {negative:hole has|holes have} negative dips and {positive} {positive:has|have} positive dips, so it is not clear which way is down.</source>
   <translation>{negative} {negative:furo tem|furos têm} mergulho negativo e {positive} {positive:tem|têm} positivo, e não está claro qual sentido é para baixo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The stations were sorted by depth.</source>
   <translation>As estações foram ordenadas por profundidade.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The depth, azimuth or dip is missing or out of range.</source>
   <translation>A profundidade, o azimute ou o mergulho está ausente ou fora do intervalo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>Row {row} has a station at the same depth.</source>
   <translation>A linha {row} tem uma estação na mesma profundidade.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The first station is at {depth:g}; its direction is used from the collar.</source>
   <translation>A primeira estação está em {depth:g}; a direção dela é usada desde a boca.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The station is far past the end of the hole, at {depth:g}.</source>
   <translation>A estação fica muito além do fim do furo, em {depth:g}.</translation>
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
   <translation>O sinal do mergulho foi desconsiderado, e o furo, tomado como {way}.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The dip has the opposite sign to the rest of the hole.</source>
   <translation>O mergulho tem sinal oposto ao do resto do furo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole goes upward. If it should not, mend the sign of its dips.</source>
   <translation>O furo sobe. Se não deveria, corrija o sinal dos seus mergulhos.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole turns back on itself.</source>
   <translation>O furo volta sobre si mesmo.</translation>
  </message>
  <message>
   <location filename="../core/drillholes/survey_checks.py" />
   <source>The hole turns {angle:.0f}° since the station before.</source>
   <translation>O furo desvia {angle:.0f}° desde a estação anterior.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table}: “{name}” holds codes, not numbers.</source>
   <translation>{table}: “{name}” contém códigos, e não números.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>List the rock codes that are ore</source>
   <translation>Liste os códigos de rocha que são minério</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table} has no single column “{name}”. Choose one of: {names}.</source>
   <translation>{table} não tem uma coluna única “{name}”. Escolha uma destas: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>{table}: {count} of {total} rows left out, {reason} ({count:row|rows} {rows}).</source>
   <translation>{table}: {count} de {total} linhas excluídas, {reason} ({count:linha|linhas} {rows}).</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>“{text}” must be a hole, a depth within its intercept, a colon, and a body or none, as in {example}.</source>
   <translation>“{text}” deve ter um furo, uma profundidade dentro da sua interseção, dois-pontos e um corpo ou none, como {example}.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>Every intercept has been left out.</source>
   <translation>Todas as interseções foram excluídas.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>There is no body {number}. The last is {count}.</source>
   <translation>Não existe o corpo {number}. O último é o {count}.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>This ore is not in thin bodies, so an intercept joins whatever ore is beside it. It can only be left out, with “none”.</source>
   <translation>Este minério não está em corpos delgados, e por isso uma interseção se une ao minério que estiver ao lado. Ela só pode ser excluída, com “none”.</translation>
  </message>
  <message>
   <location filename="../core/geology/moves.py" />
   <source>Hole {hole} has no intercept at {depth:g}. Its intercepts are: {listed}.</source>
   <translation>O furo {hole} não tem interseção em {depth:g}. Suas interseções são: {listed}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>None of the {count} intercepts joins up with ore in another hole, so no orebody can be modelled. Check the ore rule, or drill between them.</source>
   <translation>Nenhuma das {count} interseções se une ao minério de outro furo, e por isso não é possível modelar um corpo de minério. Confira a regra de minério, ou sonde entre elas.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>{count} {count:hole meets|holes meet} ore, and an orebody needs at least {least}.</source>
   <translation>{count} {count:furo intercepta|furos interceptam} minério, e um corpo de minério precisa de pelo menos {least}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>The highest assay is {grade:g}.</source>
   <translation>O maior teor analisado é {grade:g}.</translation>
  </message>
  <message>
   <location filename="../core/geology/orebody.py" />
   <source>Give your own solids</source>
   <translation>Informe seus próprios sólidos</translation>
  </message>
  <message>
   <location filename="../core/geology/readings.py" />
   <source>The holes have no column “{name}”. They have: {names}.</source>
   <translation>Os furos não têm a coluna “{name}”. Eles têm: {names}.</translation>
  </message>
  <message>
   <location filename="../core/geology/readings.py" />
   <source>Choose the column</source>
   <translation>Escolha a coluna</translation>
  </message>
  <message>
   <location filename="../core/geometry/fold.py" />
   <source>The fold's surface is overturned, closed or in several sheets, and cannot be unfolded. Give one sheet, or estimate each limb as a domain of its own.</source>
   <translation>A superfície da dobra é invertida, fechada ou tem várias folhas, e não pode ser desdobrada. Informe uma só folha, ou estime cada flanco como um domínio próprio.</translation>
  </message>
  <message>
   <location filename="../core/geometry/fold.py" />
   <source>The fold's surface does not cover the samples. Check that they share a coordinate system.</source>
   <translation>A superfície da dobra não cobre as amostras. Verifique se usam o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>The raster would have {count:,.0f} cells, and the limit is {limit:,}.</source>
   <translation>O raster teria {count:,.0f} células, e o limite é {limit:,}.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>Use larger cells</source>
   <translation>Use células maiores</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>There are {count:,} points, and the limit is {limit:,}. Thin them.</source>
   <translation>Há {count:,} pontos, e o limite é {limit:,}. Reduza-os.</translation>
  </message>
  <message>
   <location filename="../core/geometry/heights.py" />
   <source>In plan, the input covers no area. A surface needs three points that are not in line.</source>
   <translation>Em planta, a entrada não cobre área alguma. Uma superfície exige três pontos não alinhados.</translation>
  </message>
  <message>
   <location filename="../core/geometry/solids.py" />
   <source>Nothing lies inside the solids. They are centred on ({solids}), and the input on ({rows}). Check that both are on one grid and in one unit, with easting first and Z up.</source>
   <translation>Nada está dentro dos sólidos. O centro deles é ({solids}), e o da entrada é ({rows}). Verifique se ambos têm a mesma malha e unidade, com o leste primeiro e Z para cima.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>The shapes lin and per are for belt series. For kriging, use sph, exp or gau.</source>
   <translation>Os tipos lin e per são para séries de correia. Para krigagem, use sph, exp ou gau.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>The model's sill is zero. Give it a contribution above zero.</source>
   <translation>O patamar do modelo é zero. Dê-lhe uma contribuição maior que zero.</translation>
  </message>
  <message>
   <location filename="../core/kriging/covariance.py" />
   <source>DISCRETIZATION is the number of points along each side of a block, at most {limit} in all. 4x4x2 is usually enough.</source>
   <translation>DISCRETIZATION é o número de pontos em cada lado de um bloco, no máximo {limit} ao todo. 4x4x2 costuma bastar.</translation>
  </message>
  <message>
   <location filename="../core/kriging/cross_validation.py" />
   <source>No sample has enough others within the search.</source>
   <translation>Nenhuma amostra tem vizinhas suficientes dentro da busca.</translation>
  </message>
  <message>
   <location filename="../core/kriging/cross_validation.py" />
   <source>Widen the search</source>
   <translation>Amplie a busca</translation>
  </message>
  <message>
   <location filename="../core/kriging/engine.py" />
   <source>Choose only one of a mean, a drift and a secondary variable.</source>
   <translation>Escolha só um entre média, deriva e variável secundária.</translation>
  </message>
  <message>
   <location filename="../core/kriging/engine.py" />
   <source>There are no samples to krige from. Check the field and filters.</source>
   <translation>Não há amostras para krigar. Confira o campo e os filtros.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>The search needs at least {least} samples but takes at most {most}, so no block could be estimated.</source>
   <translation>A busca exige pelo menos {least} amostras, mas usa no máximo {most}, por isso nenhum bloco poderia ser estimado.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Require fewer samples</source>
   <translation>Exija menos amostras</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Allow more samples</source>
   <translation>Permita mais amostras</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>The search takes in {count} samples for one block, and the limit is {limit}.</source>
   <translation>A busca abrange {count} amostras para um bloco, e o limite é {limit}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Limit the samples (24 to 48 is usual)</source>
   <translation>Limite as amostras (o usual é de 24 a 48)</translation>
  </message>
  <message>
   <location filename="../core/kriging/search.py" />
   <source>Narrow the search</source>
   <translation>Reduza a busca</translation>
  </message>
  <message>
   <location filename="../core/kriging/solver.py" />
   <source>Kriging is unstable with this model: it makes nearby samples indistinguishable, as a Gaussian structure with no nugget does. Add a nugget of about 1% of the sill, or use sph or exp.</source>
   <translation>A krigagem é instável com este modelo: ele torna indistinguíveis as amostras próximas, como faz uma estrutura gaussiana sem efeito pepita. Acrescente um efeito pepita de cerca de 1% do patamar, ou use sph ou exp.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” could be thousands or decimals. Write it without the comma.</source>
   <translation>{what}: “{text}” pode ser milhares ou decimais. Escreva-o sem a vírgula.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” is not a number. Separate the items of a list with semicolons.</source>
   <translation>{what}: “{text}” não é um número. Separe os itens de uma lista com ponto e vírgula.</translation>
  </message>
  <message>
   <location filename="../core/notation.py" />
   <source>{what}: “{text}” must be up to {most} numbers above zero, as in {example}.</source>
   <translation>{what}: “{text}” deve ter até {most} números maiores que zero, como {example}.</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>Spacing</source>
   <translation>Espaçamento</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>List the spacings to compare, as in 200x200; 150x100; 100.</source>
   <translation>Liste as malhas a comparar, como 200x200; 150x100; 100.</translation>
  </message>
  <message>
   <location filename="../core/planning/grid.py" />
   <source>A spacing of {spacing} would make about {count:,.0f} composites, and the limit is {limit:,}. Use a wider spacing or longer composites, in the layer's own unit.</source>
   <translation>Uma malha de {spacing} geraria cerca de {count:,.0f} compostas, e o limite é {limit:,}. Use uma malha mais aberta ou compostas mais longas, na unidade da camada.</translation>
  </message>
  <message>
   <location filename="../core/planning/ground.py" />
   <source>No ore block is half inside the solids, so no virtual hole would meet ore. Use smaller blocks.</source>
   <translation>Nenhum bloco de minério tem metade dentro dos sólidos, e nenhum furo virtual encontraria minério. Use blocos menores.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>No single hole is expected to upgrade any ore. It may be measured already; otherwise check the model's ranges and the class limits.</source>
   <translation>Não se espera que nenhum furo sozinho converta minério. Talvez ele já seja medido; se não, confira os alcances do modelo e os limites das classes.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>There is no allowed ground for a hole that could meet ore.</source>
   <translation>Não há terreno permitido para um furo que possa atingir minério.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Check the no-go areas</source>
   <translation>Confira as áreas proibidas</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Allow collars closer together</source>
   <translation>Permita bocas de furo mais próximas</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>There are {count:,} candidate holes, and the limit is {limit:,}.</source>
   <translation>Há {count:,} furos candidatos, e o limite é {limit:,}.</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>Space the candidate collars more widely</source>
   <translation>Espace mais as bocas de furo candidatas</translation>
  </message>
  <message>
   <location filename="../core/planning/infill.py" />
   <source>The budget buys a length of {allowed:.4g}, and the shortest hole is {shortest:.4g} long.</source>
   <translation>O orçamento paga um comprimento de {allowed:.4g}, e o furo mais curto tem {shortest:.4g}.</translation>
  </message>
  <message>
   <location filename="../core/planning/searched_study.py" />
   <source>No grid can be laid out. Longer composites may allow one.</source>
   <translation>Nenhuma malha pode ser locada. Compostas mais longas talvez permitam uma.</translation>
  </message>
  <message>
   <location filename="../core/planning/searched_study.py" />
   <source>List the spacings to compare</source>
   <translation>Liste os espaçamentos a comparar</translation>
  </message>
  <message>
   <location filename="../core/planning/uncertainty.py" />
   <source>Blocks times spacings come to {count:,}, and the limit is {limit:,}. Use larger blocks or fewer spacings.</source>
   <translation>Blocos vezes malhas dão {count:,}, e o limite é {limit:,}. Use blocos maiores ou menos malhas.</translation>
  </message>
  <message>
   <location filename="../core/planning/virtual_holes.py" />
   <source>A dip of {dip}° is not a hole from the surface. Use -90 for vertical holes, up to -10 for the flattest.</source>
   <translation>Um mergulho de {dip}° não é um furo a partir da superfície. Use -90 para furos verticais, até -10 para os mais deitados.</translation>
  </message>
  <message>
   <location filename="../core/planning/virtual_holes.py" />
   <source>The composite length and the hole depth must be above zero.</source>
   <translation>O comprimento da composta e a profundidade do furo devem ser maiores que zero.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>number of blocks</source>
   <translation>número de blocos</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>volume</source>
   <translation>volume</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>area</source>
   <translation>área</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>blocks</source>
   <translation>blocos</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>The density runs from {low:g} to {high:g} t/m³, which is no rock. Give it in t/m³, such as 2.7.</source>
   <translation>A densidade vai de {low:g} a {high:g} t/m³, o que não é rocha. Informe-a em t/m³, como 2,7.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Give the density's unit</source>
   <translation>Informe a unidade da densidade</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Lengths were taken as {chosen}, as given, but the input is marked as {known}.</source>
   <translation>Os comprimentos foram tomados em {chosen}, como informado, mas a entrada está marcada como {known}.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>There is no reference system, so lengths are taken as metres.</source>
   <translation>Não há sistema de referência, por isso os comprimentos são tomados em metros.</translation>
  </message>
  <message>
   <location filename="../core/resources/amounts.py" />
   <source>Take the lengths as feet</source>
   <translation>Tome os comprimentos em pés</translation>
  </message>
  <message>
   <location filename="../core/resources/back_test.py" />
   <source>A back-test needs at least {least} holes, and there {count:is|are} {count}.</source>
   <translation>O teste precisa de pelo menos {least} furos, e há {count}.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>Blocks of {size} leave regular gaps, as if larger blocks lay among sub-blocks. At that one size, tonnes would be missed.</source>
   <translation>Blocos de {size} deixam vazios regulares, como se houvesse blocos maiores entre sub-blocos. Com esse único tamanho, faltariam toneladas.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The block size along {axis} cannot be inferred, because all centroids share one {axis}.</source>
   <translation>Não é possível deduzir o tamanho do bloco em {axis}, pois todos os centroides têm o mesmo {axis}.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The centroids lie on a grid of {size}, but few blocks of that size would touch, as happens with sub-blocks.</source>
   <translation>Os centroides estão em uma grade de {size}, mas poucos blocos desse tamanho se tocariam, como ocorre com sub-blocos.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>{count} {count:block touches|blocks touch} no other at the inferred size. If the model has sub-blocks, its tonnes will be wrong.</source>
   <translation>{count} {count:bloco não toca|blocos não tocam} nenhum outro com o tamanho deduzido. Se o modelo tem sub-blocos, as toneladas estarão erradas.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>The block size cannot be inferred, because the centroids are not on one regular grid.</source>
   <translation>Não é possível deduzir o tamanho do bloco, pois os centroides não estão em uma única grade regular.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>Give the block size</source>
   <translation>Informe o tamanho do bloco</translation>
  </message>
  <message>
   <location filename="../core/resources/block_grid.py" />
   <source>For sub-blocks, name the size columns, as in XINC; YINC; ZINC</source>
   <translation>Para sub-blocos, indique as colunas de tamanho, como XINC; YINC; ZINC</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table} has no p_ore and ik_var. Run Indicator kriging first.</source>
   <translation>{table} não tem p_ore e ik_var. Execute antes Krigagem de indicadores.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>p_ore must be a fraction from 0 to 1, and ik_var cannot be negative.</source>
   <translation>p_ore deve ser uma fração de 0 a 1, e ik_var não pode ser negativa.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table}: “{name}” is not a share from 0 to 1.</source>
   <translation>{table}: “{name}” não é uma fração de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>If it is a percentage, divide it by 100.</source>
   <translation>Se é uma porcentagem, divida-a por 100.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>Every block counts whole.</source>
   <translation>Cada bloco conta inteiro.</translation>
  </message>
  <message>
   <location filename="../core/resources/block_set.py" />
   <source>{table}: blocks with no value in “{name}”, taken as outside: {count}.</source>
   <translation>{table}: blocos sem valor em “{name}”, tomados como fora: {count}.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The block model has no blocks. Check the layer and its filter.</source>
   <translation>O modelo de blocos não tem blocos. Confira a camada e o filtro dela.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The centroids are not on a grid of {size} blocks, so the blocks overlap or leave gaps.</source>
   <translation>Os centroides não estão em uma grade de blocos de {size}, e os blocos se sobrepõem ou deixam vazios.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>Check the block size</source>
   <translation>Confira o tamanho do bloco</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>Check the rotation of the block model</source>
   <translation>Confira a rotação do modelo de blocos</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>The blocks are 3D, so their size needs three numbers, as in 25x25x10.</source>
   <translation>Os blocos são 3D, por isso o tamanho precisa de três números, como 25x25x10.</translation>
  </message>
  <message>
   <location filename="../core/resources/blocks.py" />
   <source>{count} {count:block has|blocks have} a size that is missing, zero or negative. Mend or remove {count:it|them}.</source>
   <translation>{count} {count:bloco tem|blocos têm} tamanho ausente, nulo ou negativo. {count:Corrija-o ou remova-o|Corrija-os ou remova-os}.</translation>
  </message>
  <message>
   <location filename="../core/resources/coverage_fields.py" />
   <source>n_holes, hole_dist and drill_sp cannot be negative. Run Indicator kriging again.</source>
   <translation>n_holes, hole_dist e drill_sp não podem ser negativos. Execute de novo a Krigagem de indicadores.</translation>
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
   <translation>Não classificado</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Low risk</source>
   <translation>Risco baixo</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Sparse drilling</source>
   <translation>Sondagem esparsa</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Near the contact</source>
   <translation>Perto do contato</translation>
  </message>
  <message>
   <location filename="../core/resources/legend.py" />
   <source>Sparse and near the contact</source>
   <translation>Esparsa e perto do contato</translation>
  </message>
  <message>
   <location filename="../core/resources/new_blocks.py" />
   <source>Blocks of {size} would number more than the limit of {limit:,}, over ground that measures {extent}. Use larger blocks or a smaller area.</source>
   <translation>Blocos de {size} passariam do limite de {limit:,}, em um terreno que mede {extent}. Use blocos maiores ou uma área menor.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>Ore is defined by a cut-off or by rock codes. Give one, not both.</source>
   <translation>O minério é definido por um teor de corte ou por códigos de rocha. Informe um dos dois, não ambos.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>{table}: say what counts as ore; {contents}.</source>
   <translation>{table}: diga o que conta como minério; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>“{name}” runs from {low:g} to {high:g}</source>
   <translation>“{name}” vai de {low:g} a {high:g}</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>“{name}” holds: {codes}</source>
   <translation>“{name}” contém: {codes}</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>no values</source>
   <translation>nenhum valor</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>{table}: no row has the ore code {codes}; {contents}.</source>
   <translation>{table}: nenhuma linha tem o código de minério {codes}; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/resources/ore_rule.py" />
   <source>Give the cut-off</source>
   <translation>Informe o teor de corte</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>The limit for measured ({measured}) must be above zero, and no higher than that for indicated ({indicated}).</source>
   <translation>O limite para medido ({measured}) deve ser maior que zero e não maior que o limite para indicado ({indicated}).</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Change the limit for measured</source>
   <translation>Altere o limite para medido</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Change the limit for indicated</source>
   <translation>Altere o limite para indicado</translation>
  </message>
  <message>
   <location filename="../core/resources/risk.py" />
   <source>Indicator kriging takes samples coded 1 for ore and 0 for waste, but these run from {low:g} to {high:g}. If they are grades, code them at the cut-off first.</source>
   <translation>A krigagem de indicadores usa amostras codificadas com 1 para minério e 0 para estéril, mas estas vão de {low:g} a {high:g}. Se são teores, codifique-os antes pelo teor de corte.</translation>
  </message>
  <message>
   <location filename="../core/resources/rules.py" />
   <source>The rules for measured must be at least as strict as those for indicated, and those as the ones for inferred. Check the holes, distances and spacings.</source>
   <translation>As regras do medido devem ser pelo menos tão rigorosas quanto as do indicado, e estas quanto as do inferido. Verifique os furos, as distâncias e os espaçamentos.</translation>
  </message>
  <message>
   <location filename="../core/resources/slices.py" />
   <source>The raster would have {count:,.0f} cells. Export polygons instead.</source>
   <translation>O raster teria {count:,.0f} células. Exporte polígonos.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>OMF, DXF and OBJ need a 3D model.</source>
   <translation>OMF, DXF e OBJ exigem um modelo 3D.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>As a full grid the model would have {count:,.0f} cells, and the limit is {limit:,}. Export a part of it, or export it as CSV.</source>
   <translation>Como malha completa, o modelo teria {count:,.0f} células, e o limite é {limit:,}. Exporte uma parte, ou exporte como CSV.</translation>
  </message>
  <message>
   <location filename="../core/resources/tensor_grid.py" />
   <source>Some blocks overlap, so they make no grid. Remove any repeats.</source>
   <translation>Alguns blocos se sobrepõem, e não formam uma malha. Remova os repetidos, se houver.</translation>
  </message>
  <message>
   <location filename="../core/simulation/deposits.py" />
   <source>The samples show no continuity, so no deposit can be simulated from them.</source>
   <translation>As amostras não mostram continuidade, e não é possível simular um depósito com elas.</translation>
  </message>
  <message>
   <location filename="../core/simulation/deposits.py" />
   <source>The samples are all ore or all waste, so no contact can be simulated. Check the ore rule.</source>
   <translation>As amostras são todas minério ou todas estéril, e não é possível simular um contato. Confira a regra de minério.</translation>
  </message>
  <message>
   <location filename="../core/study/back_test.py" />
   <source>With some holes withheld: {reason}</source>
   <translation>Com alguns furos retirados: {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>There is nothing for the blocks to cover.</source>
   <translation>Não há nada para os blocos cobrirem.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>No block is left. Check the boundary, the topography, the distance from the samples and the elevations.</source>
   <translation>Não restou nenhum bloco. Confira o limite da área, a topografia, a distância às amostras e as cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Blocks in solids are 3D, and need three sizes, as in 25x25x10.</source>
   <translation>Blocos em sólidos são 3D, e precisam de três medidas, como 25x25x10.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the blocks a height</source>
   <translation>Dê uma altura aos blocos</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>A 3D model needs a lowest elevation below its highest, or samples with elevations.</source>
   <translation>Um modelo 3D precisa de uma cota mínima abaixo da máxima, ou de amostras com cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the lowest elevation</source>
   <translation>Informe a cota mínima</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give the highest elevation</source>
   <translation>Informe a cota máxima</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>These holes lie far from the rest: {names}.</source>
   <translation>Estes furos estão longe dos demais: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Only blocks within {reach:g} of a sample were kept.</source>
   <translation>Só foram mantidos os blocos a até {reach:g} de uma amostra.</translation>
  </message>
  <message>
   <location filename="../core/study/block_layout.py" />
   <source>Give another distance</source>
   <translation>Informe outra distância</translation>
  </message>
  <message>
   <location filename="../core/study/body_drilling.py" />
   <source>The grids lie in the body's own plane, with X along its strike. Their totals are for holes of the mean length, {length:g}. Each planned hole has its own.</source>
   <translation>As malhas ficam no plano do próprio corpo, com X ao longo da sua direção. A metragem delas vale para furos com o comprimento médio, {length:g}. Cada furo planejado tem seu próprio comprimento.</translation>
  </message>
  <message>
   <location filename="../core/study/body_preparation.py" />
   <source>Holes in the ore are usually {spacing:.0f} apart. A block is about a third of that wide, and carries the share of it that is in the body.</source>
   <translation>O espaçamento usual dos furos no minério é {spacing:.0f}. Um bloco tem cerca de um terço disso de largura, e registra a sua fração que fica dentro do corpo.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>It is the first grade in the assays.</source>
   <translation>É o primeiro teor das análises.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>It is the column that holds those codes.</source>
   <translation>É a coluna que contém esses códigos.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>As given, or as saved.</source>
   <translation>Como informado, ou como salvo.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>The files have no density column.</source>
   <translation>Os arquivos não têm coluna de densidade.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Give a density</source>
   <translation>Informe uma densidade</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Say what counts as ore: a grade and its cut-off, or some rock codes. The holes have these columns: {names}.</source>
   <translation>Diga o que conta como minério: um teor e seu teor de corte, ou alguns códigos de rocha. Os furos têm estas colunas: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>The assays have no “{name}”. They have: {names}.</source>
   <translation>As análises não têm “{name}”. Elas têm: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Choose among those grades</source>
   <translation>Escolha entre esses teores</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>No file states its unit. Assays are usually {length:g} long, and holes {depth:.0f} deep.</source>
   <translation>Nenhum arquivo declara sua unidade. As análises costumam ter {length:g} de comprimento, e os furos {depth:.0f} de profundidade.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Take the lengths as metres</source>
   <translation>Tome os comprimentos em metros</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Lengths were taken as feet.</source>
   <translation>Os comprimentos foram tomados em pés.</translation>
  </message>
  <message>
   <location filename="../core/study/choices.py" />
   <source>Lengths were taken as metres.</source>
   <translation>Os comprimentos foram tomados em metros.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>Classes by drill spacing need the fields hole_dist, drill_sp and ik_range. Run Indicator kriging again to add them.</source>
   <translation>As classes por espaçamento precisam dos campos hole_dist, drill_sp e ik_range. Execute de novo a Krigagem de indicadores para criá-los.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>{share:.1%} of the ore is farther from the holes than the variogram's continuity reaches. It is inferred only because it is inside the solids.</source>
   <translation>{share:.1%} do minério está mais longe dos furos do que a continuidade mostrada pelo variograma. Só é inferido porque está dentro dos sólidos.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>These blocks do not record their distance from the holes, so the rules on distance and spacing could not be applied. Run Indicator kriging again to add it.</source>
   <translation>Estes blocos não registram sua distância aos furos, então as regras de distância e espaçamento não puderam ser aplicadas. Execute de novo a Krigagem de indicadores para incluí-la.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>CUTOFF and ORE_CODES apply to ORE_FIELD. Choose that field too.</source>
   <translation>CUTOFF e ORE_CODES se aplicam a ORE_FIELD. Escolha também esse campo.</translation>
  </message>
  <message>
   <location filename="../core/study/classes.py" />
   <source>{count} {count:block has|blocks have} no value in “{name}” and {count:is|are} unclassified.</source>
   <translation>{count} {count:bloco não tem|blocos não têm} valor em “{name}” e {count:fica|ficam} sem classificação.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>No composite is sampled well enough.</source>
   <translation>Nenhuma composta está suficientemente amostrada.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Accept composites that are less well sampled</source>
   <translation>Aceite compostas menos amostradas</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Use shorter composites</source>
   <translation>Use compostas mais curtas</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>No interval has a grade, so no composite length can be proposed.</source>
   <translation>Nenhum intervalo tem teor, por isso não é possível propor um comprimento de composta.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Give the composite length</source>
   <translation>Informe o comprimento da composta</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>To break at contacts, one column must be the rock code. The columns of codes are: {names}.</source>
   <translation>Para quebrar nos contatos, uma coluna deve ser o código de rocha. As colunas de códigos são: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Choose the column of rock codes</source>
   <translation>Escolha a coluna dos códigos de rocha</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Give the lithology table</source>
   <translation>Informe a tabela de litologia</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>{name}: the composites hold {share:.2%} of the assayed metal.</source>
   <translation>{name}: as compostas contêm {share:.2%} do metal analisado.</translation>
  </message>
  <message>
   <location filename="../core/study/compositing.py" />
   <source>Holes that were left out hold {share:.2%}.</source>
   <translation>Os furos descartados contêm {share:.2%}.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was followed.</source>
   <translation>A dobra foi seguida.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>A fold can be followed only in 3D, and the samples have no elevations.</source>
   <translation>Uma dobra só pode ser seguida em 3D, e as amostras não têm cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Do not follow the fold</source>
   <translation>Não siga a dobra</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was not followed, since its surface needs at least {count} holes that meet the ore.</source>
   <translation>A dobra não foi seguida, pois sua superfície precisa de pelo menos {count} furos que cortem o minério.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Give the fold's surface</source>
   <translation>Informe a superfície da dobra</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Following the fold explains {followed:.0%} of the variance in withheld holes, against {plain:.0%} without.</source>
   <translation>Seguir a dobra explica {followed:.0%} da variância nos furos retirados, contra {plain:.0%} sem segui-la.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The holes differ so much that this gain may be chance.</source>
   <translation>Os furos diferem tanto que esse ganho pode ser acaso.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>That is about as good, and the gain may lie between the rows of holes.</source>
   <translation>É quase o mesmo, e o ganho pode estar entre as linhas de furos.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>{count} of {total} holes meet the ore more than once, as in several separate bands or an overturned fold. Give each band or limb a domain and a surface of its own.</source>
   <translation>{count} de {total} furos cortam o minério mais de uma vez, como em várias camadas separadas ou em uma dobra invertida. Dê a cada camada ou flanco um domínio e uma superfície próprios.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>The fold was not followed, since that does not predict clearly better.</source>
   <translation>A dobra não foi seguida, pois isso não prevê claramente melhor.</translation>
  </message>
  <message>
   <location filename="../core/study/continuity.py" />
   <source>Samples beyond the edge of the fold's surface: {count} of {total}. There it was carried on unbent, and counts as doubtful.</source>
   <translation>Amostras além da borda da superfície da dobra: {count} de {total}. Ali ela foi prolongada sem curvatura, e conta como incerta.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>BLOCK_DOMAIN_FIELD needs DOMAIN_FIELD too.</source>
   <translation>BLOCK_DOMAIN_FIELD precisa também de DOMAIN_FIELD.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>outside the solids</source>
   <translation>fora dos sólidos</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>no domain, or none that the blocks have</source>
   <translation>sem domínio, ou com um que os blocos não têm</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>{count} {count:block|blocks} of the domain “{name}” {count:has|have} no samples, and {count:was|were} left empty.</source>
   <translation>{count} {count:bloco|blocos} do domínio “{name}” não {count:tem|têm} amostras e {count:ficou vazio|ficaram vazios}.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>Blocks outside the solids, which were left empty: {count}.</source>
   <translation>Blocos fora dos sólidos, que ficaram vazios: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>The blocks have domains and the samples have none, so samples from anywhere were used. To keep the domains apart, code the samples in the same way.</source>
   <translation>Os blocos têm domínios e as amostras não, e por isso foram usadas amostras de qualquer lugar. Para separar os domínios, codifique as amostras do mesmo modo.</translation>
  </message>
  <message>
   <location filename="../core/study/domains.py" />
   <source>{parameter}: “{text}” must start with one of these and a colon: {names}.</source>
   <translation>{parameter}: “{text}” deve começar com um destes, seguido de dois-pontos: {names}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” is not a grade by mass, so it has no metal.</source>
   <translation>“{name}” não é um teor em massa, e por isso não tem metal.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” is in {unit}, as the data say.</source>
   <translation>“{name}” está em {unit}, como dizem os dados.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>What unit is “{name}” in? The data give none, so it was taken as percent. If it is in g/t or ppm, the metal is 10,000 times too much.</source>
   <translation>Qual é a unidade de “{name}”? Os dados não dão nenhuma, e por isso foi tomada como porcentagem. Se for g/t ou ppm, o metal está 10.000 vezes maior do que deveria.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>The data give no unit for “{name}”. It was inferred to be {unit}, from the name and from values around {usual:g}.</source>
   <translation>Os dados não dão a unidade de “{name}”. Ela foi deduzida como {unit}, pelo nome e por valores em torno de {usual:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>What unit is “{name}” in? The data give none, and neither its name nor its values, which reach {high:g}, settle it. Until you say, it is stated with no unit and no metal.</source>
   <translation>Qual é a unidade de “{name}”? Os dados não a dão, e nem o nome nem os valores, que chegam a {high:g}, a definem. Até que você a informe, a declaração sai sem unidade e sem metal.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” reaches {high:g}, which is more than pure metal in {unit}.</source>
   <translation>“{name}” chega a {high:g}, mais que o metal puro em {unit}.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” does not look like a grade, but was given a metal.</source>
   <translation>“{name}” não parece um teor, mas recebeu metal contido.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>“{name}” was taken as {unit}, but a grade around {usual:g} {unit} is hard to believe. Check the unit, since the metal depends on it.</source>
   <translation>“{name}” foi tomado como {unit}, mas um teor em torno de {usual:g} {unit} é difícil de acreditar. Confira a unidade, pois o metal depende dela.</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>Take “{name}” as no grade</source>
   <translation>Não trate “{name}” como teor</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>Take “{name}” as {unit}</source>
   <translation>Considere “{name}” em {unit}</translation>
  </message>
  <message>
   <location filename="../core/study/elements.py" />
   <source>OTHER_UNITS needs one unit for each of OTHER_FIELDS, out of: {units}.</source>
   <translation>OTHER_UNITS exige uma unidade para cada um de OTHER_FIELDS, entre: {units}.</translation>
  </message>
  <message>
   <location filename="../core/study/estimation.py" />
   <source>{name}: the back-test supports a risk index of up to {limit:g}, and the class goes up to {used:g}.</source>
   <translation>{name}: o teste com furos retirados sustenta um índice de risco de até {limit:g}, e a classe vai até {used:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/estimation.py" />
   <source>{name}: lower the limit to {limit:g}</source>
   <translation>{name}: reduza o limite para {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>With fewer than {least} samples, no model was fitted.</source>
   <translation>Com menos de {least} amostras, nenhum modelo foi ajustado.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Only {count} of the {total} samples, drawn at random, were paired.</source>
   <translation>Só {count} das {total} amostras, sorteadas, foram pareadas.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>No pairs lie in the direction {name}.</source>
   <translation>Não há pares na direção {name}.</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Use a longer lag</source>
   <translation>Use um passo maior</translation>
  </message>
  <message>
   <location filename="../core/study/experimental.py" />
   <source>Widen the angular tolerance</source>
   <translation>Amplie a tolerância angular</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>ESTIMATE_NAME cannot be “{name}”, which is another output.</source>
   <translation>ESTIMATE_NAME não pode ser “{name}”, que é outra saída.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>The input's estimate was kept as “{name}”.</source>
   <translation>A coluna estimate da entrada foi mantida como “{name}”.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>In {count} {count:block|blocks} the samples cannot support the drift, as when they lie in one hole. {count:That was|Those were} estimated by ordinary kriging, and {count:is|are} marked no_drift.</source>
   <translation>Em {count} {count:bloco|blocos} as amostras não sustentam a deriva, como quando estão todas em um furo. {count:Ele foi estimado|Eles foram estimados} por krigagem ordinária e {count:está marcado|estão marcados} em no_drift.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>below {limit:g}</source>
   <translation>abaixo de {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>below zero</source>
   <translation>abaixo de zero</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>above {limit:g}</source>
   <translation>acima de {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>{count} {count:estimate is|estimates are} {side}, from negative weights.</source>
   <translation>{count} {count:estimativa está|estimativas estão} {side}, devido a pesos negativos.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Each was set to that limit.</source>
   <translation>Cada uma foi levada a esse limite.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Each was kept. A top cut or fewer samples would make them rarer.</source>
   <translation>Cada uma foi mantida. Um capeamento ou menos amostras as tornariam mais raras.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_columns.py" />
   <source>Blocks in which {names} add up to over 101: {count}. If they are all percentages of the rock, give them one model, so that they share their weights.</source>
   <translation>Blocos em que {names} somam mais de 101: {count}. Se todos são porcentagens da rocha, dê-lhes um só modelo, para que tenham os mesmos pesos.</translation>
  </message>
  <message>
   <location filename="../core/study/grade_settings.py" />
   <source>MEAN is for simple kriging. Choose that METHOD, or leave it empty.</source>
   <translation>MEAN é para a krigagem simples. Escolha esse METHOD ou deixe-o vazio.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The model's sill is {sill:.4g} but the samples' variance is {variance:.4g}. Check that the model is in the grade's unit squared.</source>
   <translation>O patamar do modelo é {sill:.4g}, mas a variância das amostras é {variance:.4g}. Confira se o modelo está na unidade do teor ao quadrado.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>no density above zero in “{name}”</source>
   <translation>sem densidade acima de zero em “{name}”</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>No domain has both blocks and enough samples of “{name}”.</source>
   <translation>Nenhum domínio tem blocos e amostras suficientes de “{name}”.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Choose a column of domain codes</source>
   <translation>Escolha uma coluna de códigos de domínio</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Choose the blocks' column of domains</source>
   <translation>Escolha a coluna de domínios dos blocos</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>It has no samples, so its blocks were left empty.</source>
   <translation>Não tem amostras, e seus blocos ficaram vazios.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The declustered mean is {mean:.6g}.</source>
   <translation>A média desagrupada é {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>The kriged mean differs from the nearest-neighbour mean by {bias:+.1f}%. Look in the swaths for ground that is far from the samples, or was not assayed.</source>
   <translation>A média krigada difere da média do vizinho mais próximo em {bias:+.1f}%. Procure nas faixas terreno distante das amostras, ou não analisado.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>No variogram could be fitted, so {model} was assumed.</source>
   <translation>Não foi possível ajustar um variograma, e por isso foi adotado {model}.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Type its variogram model</source>
   <translation>Digite o seu modelo de variograma</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Its blocks were left empty. {reason}</source>
   <translation>Seus blocos ficaram vazios. {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>A top cut of {cap:g} lowered {count} {count:sample|samples}, and took out {share:.1%} of the declustered metal.</source>
   <translation>Um capeamento em {cap:g} reduziu o teor de {count} {count:amostra|amostras} e retirou {share:.1%} do metal desagrupado.</translation>
  </message>
  <message>
   <location filename="../core/study/grades.py" />
   <source>Give another top cut</source>
   <translation>Informe outro capeamento</translation>
  </message>
  <message>
   <location filename="../core/study/in_plane.py" />
   <source>Nearly every hole meets the ore, so the variogram is that of its thickness.</source>
   <translation>Quase todos os furos interceptam o minério, e por isso o variograma é o da sua espessura.</translation>
  </message>
  <message>
   <location filename="../core/study/in_plane.py" />
   <source>The intercepts are too few or too alike for a variogram, so a range of {range:g} was assumed, which is {count} hole spacings. The classes rest on that.</source>
   <translation>As interseções são poucas ou parecidas demais para um variograma, e por isso foi adotado um alcance de {range:g}, que é {count} vezes o espaçamento dos furos. As classes dependem disso.</translation>
  </message>
  <message>
   <location filename="../core/study/journal.py" />
   <source>en</source>
   <translation>pt-BR</translation>
  </message>
  <message>
   <location filename="../core/study/journal.py" />
   <source>This step could not be done. {reason}</source>
   <translation>Esta etapa não pôde ser feita. {reason}</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>Blocks estimated in each pass of the search: {counts}.</source>
   <translation>Blocos estimados em cada passada da busca: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>No block has {least} samples within the search ellipsoid. The samples are centred on {samples} and the blocks on {blocks}. Check that they share a coordinate system.</source>
   <translation>Nenhum bloco tem {least} amostras dentro do elipsoide de busca. As amostras estão centradas em {samples} e os blocos em {blocks}. Confira se usam o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/kriging.py" />
   <source>{count} of {total} blocks {count:has|have} too few samples within the search ellipsoid, and {count:was|were} left empty.</source>
   <translation>{count} de {total} blocos {count:tem|têm} poucas amostras dentro do elipsoide de busca e {count:ficou vazio|ficaram vazios}.</translation>
  </message>
  <message>
   <location filename="../core/study/method.py" />
   <source>The search takes too few samples to reach the holes that measured ore needs, so no block can be measured.</source>
   <translation>O máximo de amostras da busca é menor que o número de furos exigido para minério medido, por isso nenhum bloco pode ser classificado como medido.</translation>
  </message>
  <message>
   <location filename="../core/study/method.py" />
   <source>Ask for fewer holes</source>
   <translation>Exija menos furos</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>{count} {count:intercept joins|intercepts join} no body, and {count:is|are} not in the statement. {count:It holds|They hold} {share:.1%} of the ore that was drilled.</source>
   <translation>{count} {count:interseção não se une|interseções não se unem} a nenhum corpo e não {count:entra|entram} na declaração de recursos. {count:Ela contém|Elas contêm} {share:.1%} do minério sondado.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Of the drilling, {waste:.1%} has no value and was taken as waste that nobody sampled. Another {unknown:.1%} was taken as unknown: lost core, or not assayed for this element.</source>
   <translation>Da sondagem, {waste:.1%} não tem valor de análise e foi considerado estéril não amostrado. Outros {unknown:.1%} foram considerados desconhecidos: perda de testemunho, ou sem análise para este elemento.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>In {count} {count:hole|holes}, ground with no value could be waste or could be unsampled ore. The orebody's volume is about {low:,.0f} if it is waste, and {high:,.0f} if it is unknown. The {used} was used.</source>
   <translation>Em {count} {count:furo|furos}, os trechos sem valor podem ser estéril ou minério não amostrado. O volume do corpo de minério é cerca de {low:,.0f} se forem estéril, e {high:,.0f} se forem desconhecidos. Foi usado o {used}.</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>smaller</source>
   <translation>menor</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>larger</source>
   <translation>maior</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Take all blank ground as waste</source>
   <translation>Considerar estéril todo trecho sem valor</translation>
  </message>
  <message>
   <location filename="../core/study/orebody.py" />
   <source>Take all blank ground as unknown</source>
   <translation>Considerar desconhecido todo trecho sem valor</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>Assays are usually {length:.3g} long. A composite holds two or more, and there are at most about 15 000.</source>
   <translation>As análises costumam ter {length:.3g} de comprimento. Uma composta contém duas ou mais, e há no máximo cerca de 15 000.</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>To keep their number down, the blocks are wider than the holes are apart, which blurs narrow ore.</source>
   <translation>Para limitar seu número, os blocos são mais largos que a distância entre os furos, o que dilui o minério estreito.</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>For a final model, use smaller blocks</source>
   <translation>Para um modelo final, use blocos menores</translation>
  </message>
  <message>
   <location filename="../core/study/preparation.py" />
   <source>Holes are usually {spacing:.0f} apart. A block is at least a third of that wide and whole composites high, and there are at most about 300 000.</source>
   <translation>Os furos costumam distar {spacing:.0f}. Um bloco tem de largura pelo menos um terço disso, e de altura compostas inteiras, e há no máximo cerca de 300 000.</translation>
  </message>
  <message>
   <location filename="../core/study/production.py" />
   <source>Only {count} {count:hole lies|holes lie} amid the ore, so the spacings for measured and indicated are rough.</source>
   <translation>Só {count} {count:furo fica|furos ficam} no meio do minério, por isso os espaçamentos para medido e indicado são aproximados.</translation>
  </message>
  <message>
   <location filename="../core/study/production.py" />
   <source>The spacing limits need the ore's density, between {light:g} and {heavy:g} t/m³.</source>
   <translation>Os limites de espaçamento precisam da densidade do minério, entre {light:g} e {heavy:g} t/m³.</translation>
  </message>
  <message>
   <location filename="../core/study/resource_study.py" />
   <source>No orebody was modelled. Ore is the whole blocks that are more likely ore than waste, which can be wrong by many times for thin ore, or where waste was not assayed.</source>
   <translation>Nenhum corpo de minério foi modelado. O minério são os blocos inteiros que são mais provavelmente minério que estéril, o que pode errar por um fator de várias vezes em minério delgado, ou onde o estéril não foi analisado.</translation>
  </message>
  <message>
   <location filename="../core/study/resource_study.py" />
   <source>An orebody needs 3D blocks in the reference system of the holes.</source>
   <translation>Um corpo de minério precisa de blocos 3D no sistema de referência dos furos.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>The rest lies beyond the model, and is in no total.</source>
   <translation>O restante fica além do modelo, e não entra em nenhum total.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Look for blocks that overlap, and for faults in the solid.</source>
   <translation>Procure blocos sobrepostos e defeitos no sólido.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>The blocks hold {share:.1%} of its volume.</source>
   <translation>Os blocos contêm {share:.1%} do seu volume.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>{share:.1%} of it also lies in a stronger solid, which takes that ground.</source>
   <translation>{share:.1%} dele também está em um sólido mais forte, que fica com esse terreno.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Samples in more than one solid: {count}.</source>
   <translation>Amostras em mais de um sólido: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Where solids overlap, the smaller one wins.</source>
   <translation>Onde os sólidos se sobrepõem, prevalece o menor.</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>List the solids that win, the strongest first</source>
   <translation>Liste os sólidos que prevalecem, o mais forte primeiro</translation>
  </message>
  <message>
   <location filename="../core/study/solids.py" />
   <source>Solids need rows with elevations.</source>
   <translation>Os sólidos precisam de linhas com cotas.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>The costs of mistakes are by the tonne.</source>
   <translation>Os custos dos erros são por tonelada.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>No hole meets the blocks. Check the spacing, the origin and the boundary.</source>
   <translation>Nenhum furo atinge os blocos. Confira o espaçamento, a origem e o limite da área.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>The variogram was fitted to the block model, which is smoother than real samples, so the measured shares are likely to be optimistic.</source>
   <translation>O variograma foi ajustado ao modelo de blocos, que é mais suave que amostras reais, e as proporções de medido tendem a ser otimistas.</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>Give the existing samples</source>
   <translation>Informe as amostras existentes</translation>
  </message>
  <message>
   <location filename="../core/study/spacing.py" />
   <source>Type the samples' variogram model</source>
   <translation>Digite o modelo de variograma das amostras</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>inside the solids</source>
   <translation>dentro dos sólidos</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>inside the pit shell</source>
   <translation>dentro da cava</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>below the topography</source>
   <translation>abaixo da topografia</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>A statement needs tonnes.</source>
   <translation>Uma declaração de recursos precisa de toneladas.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>No block is both classified and estimated. Check the grade and the class.</source>
   <translation>Nenhum bloco está classificado e estimado ao mesmo tempo. Confira o teor e a classe.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Check the pit shell and the topography too.</source>
   <translation>Confira também a cava e a topografia.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>{count} classified {count:block has|blocks have} no grade, and {count:is|are} not in the statement. {count:It holds|They hold} {tonnes:,.0f} t. Krige the grade into the classified blocks, with the default search.</source>
   <translation>{count} {count:bloco classificado não tem|blocos classificados não têm} teor e {count:fica|ficam} fora da declaração. São {tonnes:,.0f} t. Krige o teor nos blocos classificados, com a busca padrão.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>{name} is missing in {count} {count:block|blocks}, or {share:.1%} of the tonnes. Its grade and metal are those of the other blocks alone.</source>
   <translation>Falta {name} em {count} {count:bloco|blocos}, ou {share:.1%} das toneladas. Seu teor e seu metal são apenas os dos outros blocos.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>The blocks have no res_class, so these are tonnes and grades, and not a mineral resource.</source>
   <translation>Os blocos não têm res_class: estas são toneladas e teores, e não um recurso mineral.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Choose the column of classes</source>
   <translation>Escolha a coluna das classes</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>“{name}” holds {values}. A class must be measured, indicated, inferred, unclassified or waste.</source>
   <translation>“{name}” contém {values}. Uma classe deve ser medido, indicado, inferido, não classificado ou estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/statement.py" />
   <source>Blocks that are classed as waste, but estimated above the cut-off, hold {share:.0%} of the metal above it. They are not in the statement. To count them, classify with the grade as the ore, or use Resource study.</source>
   <translation>Os blocos classificados como estéril, mas estimados acima do teor de corte, contêm {share:.0%} do metal acima dele. Eles não entram na declaração de recursos. Para contá-los, classifique definindo o minério pelo teor, ou use Estudo de recursos.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>The table has no coordinates, so it was not declustered.</source>
   <translation>A tabela não tem coordenadas, por isso não foi desagrupada.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>The assays have no grade to describe.</source>
   <translation>As análises não têm teor a descrever.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>{table}: “{name}” has no values.</source>
   <translation>{table}: “{name}” não tem valores.</translation>
  </message>
  <message>
   <location filename="../core/study/statistics.py" />
   <source>“{name}” has over {limit} values, which are too many for domains.</source>
   <translation>“{name}” tem mais de {limit} valores, o que é demais para domínios.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>No cell has its centre on the surface.</source>
   <translation>Nenhuma célula tem o centro sobre a superfície.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Use smaller cells</source>
   <translation>Use células menores</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Lines and points beside the triangles, which were not used: {count}.</source>
   <translation>Linhas e pontos além dos triângulos, que não foram usados: {count}.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Over {share:.1%} of its area, the wireframe has two sides or more.</source>
   <translation>Em {share:.1%} da sua área, o wireframe tem dois lados ou mais.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Choose among its parts: {names}</source>
   <translation>Escolha entre suas partes: {names}</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>The top was taken.</source>
   <translation>Foi usado o topo.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Vertices at an elevation of exactly 0, far below the rest: {count}. If they are of a frame or a grid, leave those lines out.</source>
   <translation>Vértices com cota exatamente 0, muito abaixo dos demais: {count}. Se são de uma moldura ou grade, retire essas linhas.</translation>
  </message>
  <message>
   <location filename="../core/study/surfaces.py" />
   <source>Spots with more than one elevation: {count}, differing by up to {most:.1f}. Each was given the mean.</source>
   <translation>Locais com mais de uma cota: {count}, com diferença de até {most:.1f}. Cada um recebeu a média.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so the ground was taken as a surface through the collars (at the surface: {count}; underground: {underground}).</source>
   <translation>Não há topografia, então o terreno foi tomado como uma superfície pelas bocas de furo (na superfície: {count}; em subsolo: {underground}).</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so the ground was taken as a surface through the top of each hole's samples. The holes may start higher.</source>
   <translation>Não há topografia, então o terreno foi tomado como uma superfície pelo topo das amostras de cada furo. Os furos podem começar mais acima.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Give a topography</source>
   <translation>Informe uma topografia</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The topography does not cover the blocks. Check that they share a coordinate system.</source>
   <translation>A topografia não cobre os blocos. Confira se usam o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The topography misses {count} of {total} columns of blocks. There, the top of the blocks is the surface.</source>
   <translation>A topografia não cobre {count} de {total} colunas de blocos. Nelas, o topo dos blocos é a superfície.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Blocks above the ground: {count}. They are marked in_air, and will not be classified as ore.</source>
   <translation>Blocos acima do terreno: {count}. Estão marcados em in_air e não serão classificados como minério.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The model is 2D, so the topography is not used.</source>
   <translation>O modelo é 2D, por isso a topografia não é usada.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>There is no topography, so new holes start at the top of the blocks.</source>
   <translation>Não há topografia, então os novos furos começam no topo dos blocos.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>A pit shell or a topography needs a 3D model, and these blocks are 2D.</source>
   <translation>Uma cava ou uma topografia exige um modelo 3D, e estes blocos são 2D.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>No block is inside the pit shell. Check its elevations and unit.</source>
   <translation>Nenhum bloco está dentro da cava. Verifique suas cotas e a unidade.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Blocks above the topography: {count}. They give no samples but count in the totals; filter them out if they are mined.</source>
   <translation>Blocos acima da topografia: {count}. Eles não dão amostras, mas entram nos totais; filtre-os se já foram lavrados.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>All the ore is above the topography. Check its elevations and unit.</source>
   <translation>Todo o minério está acima da topografia. Confira as cotas e a unidade dela.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>The pit shell does not cover the blocks. Check that they share a coordinate system.</source>
   <translation>A cava não cobre os blocos. Verifique se têm o mesmo sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/study/terrain.py" />
   <source>Columns of blocks beyond the edge of the pit shell, which are outside the pit: {count} of {total}.</source>
   <translation>Colunas de blocos além da borda da superfície da cava, que ficam fora dela: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Choose the column of densities</source>
   <translation>Escolha a coluna das densidades</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Choose the column of tonnes</source>
   <translation>Escolha a coluna das toneladas</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Each block counts for its share in “{name}”, which averages {share:.1%}.</source>
   <translation>Cada bloco conta pela sua fração em “{name}”, cuja média é {share:.1%}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The model is 2D: tonnes are for a thickness of {length:g}.</source>
   <translation>O modelo é 2D: as toneladas valem para uma espessura de {length:g}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Give the blocks' thickness</source>
   <translation>Informe a espessura dos blocos</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Blocks with a density under {light:g} or over {heavy:g} t/m³, which few rocks have: {count}. Check the density and its unit.</source>
   <translation>Blocos com densidade abaixo de {light:g} ou acima de {heavy:g} t/m³, que poucas rochas têm: {count}. Confira a densidade e sua unidade.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” gives {count} {count:block|blocks} a density over {heavy:g} t/m³. Check its unit, and that sub-blocks do not carry their parent's tonnes.</source>
   <translation>“{name}” dá a {count} {count:bloco|blocos} uma densidade acima de {heavy:g} t/m³. Verifique a unidade, e se os sub-blocos não trazem as toneladas do bloco pai.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>Give a density in its place</source>
   <translation>Informe uma densidade no lugar</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” adds up to {total:,.0f} t, but the blocks' sizes and density give {tonnes:,.0f} t, which was used.</source>
   <translation>“{name}” soma {total:,.0f} t, mas os tamanhos e a densidade dos blocos dão {tonnes:,.0f} t, o valor usado.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>{count} {count:block has|blocks have} no density of {count:its|their} own, and {count:takes|take} the one that was given.</source>
   <translation>{count} {count:bloco não tem|blocos não têm} densidade própria e {count:recebe|recebem} a que foi informada.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>They are short tons</source>
   <translation>São toneladas curtas</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“Tons” were taken as metric tonnes.</source>
   <translation>“Tons” foi tomado como toneladas métricas.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The values were converted from {unit}, as the header says.</source>
   <translation>Os valores foram convertidos de {unit}, como diz o cabeçalho.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>The unit was taken as {chosen}, as given, but the header says {unit}.</source>
   <translation>A unidade foi tomada como {chosen}, conforme informado, mas o cabeçalho diz {unit}.</translation>
  </message>
  <message>
   <location filename="../core/study/tonnage.py" />
   <source>“{name}” is missing or negative in {count} {count:block|blocks}. Fill those in.</source>
   <translation>“{name}” está ausente ou negativo em {count} {count:bloco|blocos}. {count:Preencha-o|Preencha-os}.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>The model holds {share:.0%} of the metal that nearest neighbour finds in the same holes.</source>
   <translation>O modelo contém {share:.0%} do metal que o vizinho mais próximo encontra nos mesmos furos.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>Its grade is {share:.0%} of that estimate's. Look for rich holes that reach too far, and at the grade's variogram.</source>
   <translation>Seu teor é {share:.0%} do teor do vizinho mais próximo. Procure uns poucos furos ricos cuja influência vá longe demais, e confira o variograma do teor.</translation>
  </message>
  <message>
   <location filename="../core/study/total_check.py" />
   <source>Its volume is {share:.0%} of that estimate's. Look in section for intercepts that were joined wrongly or left out, and check that the blocks cover the body.</source>
   <translation>Seu volume é {share:.0%} do volume do vizinho mais próximo. Procure nas seções interseções unidas por engano ou excluídas, e confira se os blocos cobrem o corpo.</translation>
  </message>
  <message>
   <location filename="../core/study/validation.py" />
   <source>{count} {count:sample has|samples have} too few others within the search, and {count:is|are} not scored.</source>
   <translation>{count} {count:amostra tem|amostras têm} poucas vizinhas dentro da busca e não {count:foi avaliada|foram avaliadas}.</translation>
  </message>
  <message>
   <location filename="../core/study/variograms.py" />
   <source>The variogram model was fitted automatically. Check it in the report.</source>
   <translation>O modelo de variograma foi ajustado automaticamente. Confira-o no relatório.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Every block with a value is ore, so the {count} with none {count:was|were} taken as waste.</source>
   <translation>Todo bloco com valor é minério, por isso {count} sem valor {count:foi tomado|foram tomados} como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Leave the ground outside the blocks unsampled</source>
   <translation>Deixe sem amostrar o terreno fora dos blocos</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>No block is ore under the rule {rule}; {contents}.</source>
   <translation>Nenhum bloco é minério pela regra {rule}; {contents}.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Nothing shows where the ground is, so new holes start in waste at an elevation of {level:g}, just above the highest ore. Under deeper cover they are longer.</source>
   <translation>Nada mostra onde está o terreno; os novos furos começam em estéril na cota {level:g}, logo acima do minério mais alto. Sob cobertura mais espessa, são mais longos.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The model has waste blocks, so ground outside it is not sampled.</source>
   <translation>O modelo tem blocos de estéril, por isso o terreno fora dele não é amostrado.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The blocks cover only the solids, so the ground around them is taken as waste.</source>
   <translation>Os blocos cobrem apenas os sólidos, e por isso o terreno ao redor é tomado como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Every block is ore, so the ground around the blocks is taken as waste.</source>
   <translation>Todos os blocos são minério, por isso o terreno em volta é tomado como estéril.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>“{name}” holds the blocks' estimate of {field}.</source>
   <translation>“{name}” contém a estimativa de {field} nos blocos.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>The model is 2D, so each hole gives one sample. Lengths and costs assume holes {depth:g} long.</source>
   <translation>O modelo é 2D, e cada furo dá uma amostra. Comprimentos e custos supõem furos de {depth:g} de comprimento.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Give the holes' length</source>
   <translation>Informe o comprimento dos furos</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>DIRECTIONS needs an azimuth and a dip for each, as in 0/-90; 90/-60.</source>
   <translation>DIRECTIONS precisa de azimute e mergulho em cada uma, como 0/-90; 90/-60.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>{table} has no column “{name}”, so its samples take the block model's value.</source>
   <translation>{table} não tem a coluna “{name}”, por isso suas amostras recebem o valor do modelo de blocos.</translation>
  </message>
  <message>
   <location filename="../core/study/virtual_drilling.py" />
   <source>Choose the samples' own column</source>
   <translation>Escolha a coluna das próprias amostras</translation>
  </message>
  <message>
   <location filename="../core/study/without_body.py" />
   <source>Of the drilling, {share:.0%} has no value and gives no composite. If it is waste that nobody sampled, kriging will spread ore through it, and the tonnes can be many times too high. A resource study tells such waste from lost core.</source>
   <translation>Da sondagem, {share:.0%} não tem valor de análise e não gera composta. Se for estéril não amostrado, a krigagem espalhará minério por ele, e a tonelagem pode ficar várias vezes maior que a real. Um estudo de recursos distingue esse estéril da perda de testemunho.</translation>
  </message>
  <message>
   <location filename="../core/study/without_body.py" />
   <source>The ore is thinner than the blocks, or patchy. Whole blocks that are more likely ore than waste can then give tonnes that are wrong by many times. Use Resource study, or make the blocks within the solids from Model orebody.</source>
   <translation>O minério é mais delgado que os blocos, ou descontínuo. Os blocos inteiros que são mais provavelmente minério que estéril podem então dar uma tonelagem errada por um fator de várias vezes. Use Estudo de recursos, ou crie os blocos dentro dos sólidos de Modelar corpo de minério.</translation>
  </message>
  <message>
   <location filename="../core/variography/choice.py" />
   <source>The fitted model explains {skill:.0%} of the variance in withheld holes. It is the simplest of those that predict as well.</source>
   <translation>O modelo ajustado explica {skill:.0%} da variância em furos retirados. É o mais simples dos que preveem igualmente bem.</translation>
  </message>
  <message>
   <location filename="../core/variography/choice.py" />
   <source>No model predicts withheld holes clearly better than the mean does, so no continuity is shown between holes about {spacing:g} apart. The ranges were kept short of that, and ore drilled at that spacing will be inferred at best.</source>
   <translation>Nenhum modelo prevê os furos retirados claramente melhor que a média, então não há continuidade demonstrada entre furos a cerca de {spacing:g} de distância. Os alcances foram mantidos abaixo disso, e o minério sondado nesse espaçamento será no máximo inferido.</translation>
  </message>
  <message>
   <location filename="../core/variography/coregionalisation.py" />
   <source>The coregionalisation is invalid: for {structure}, the cross contribution {cross:g} is beyond ±{limit:.4g}, the root of the product of the other two models' contributions. All three must use the same shapes and ranges.</source>
   <translation>A corregionalização é inválida: em {structure}, a contribuição cruzada {cross:g} passa de ±{limit:.4g}, a raiz do produto das contribuições dos outros dois modelos. Os três devem usar os mesmos tipos e alcances.</translation>
  </message>
  <message>
   <location filename="../core/variography/coregionalisation.py" />
   <source>The models make the two variables perfectly correlated, which cokriging cannot solve. Lower the cross contributions a little.</source>
   <translation>Os modelos tornam as duas variáveis perfeitamente correlacionadas, o que a cokrigagem não resolve. Reduza um pouco as contribuições cruzadas.</translation>
  </message>
  <message>
   <location filename="../core/variography/cross_fitting.py" />
   <source>The secondary variable has too few samples, or is constant. Krige the primary alone.</source>
   <translation>A variável secundária tem poucas amostras ou é constante. Krige só a primária.</translation>
  </message>
  <message>
   <location filename="../core/variography/cross_fitting.py" />
   <source>Few places have both variables, so the cross model was fitted to their covariance between places, and its nugget is unknown and taken as zero.</source>
   <translation>Poucos locais têm as duas variáveis, por isso o modelo cruzado foi ajustado à covariância entre locais, e o seu efeito pepita, desconhecido, foi tomado como zero.</translation>
  </message>
  <message>
   <location filename="../core/variography/experimental.py" />
   <source>DIRECTIONS: “{text}” must be omni, downhole, an azimuth or azimuth/dip.</source>
   <translation>DIRECTIONS: “{text}” deve ser omni, downhole, um azimute ou azimute/mergulho.</translation>
  </message>
  <message>
   <location filename="../core/variography/experimental.py" />
   <source>A downhole variogram needs the hole names.</source>
   <translation>Um variograma ao longo do furo precisa dos nomes dos furos.</translation>
  </message>
  <message>
   <location filename="../core/variography/extremes.py" />
   <source>Samples above {fence:.3g} stand far apart from the rest, and were not used to fit the variogram: {count}. They are still kriged, so consider a top cut or a domain of their own.</source>
   <translation>As amostras acima de {fence:.3g} destoam muito das demais e não foram usadas no ajuste do variograma: {count}. Elas continuam na krigagem; considere um corte de teores altos ou um domínio próprio.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>Too few pairs of samples lie within {reach:g}.</source>
   <translation>Há poucos pares de amostras a até {reach:g}.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>There are too few holes to test the fitted model between them. Its range is mostly that down the holes, taken as the same in every direction.</source>
   <translation>Há poucos furos para testar o modelo ajustado entre eles. Seu alcance é sobretudo o medido ao longo dos furos, tomado como igual em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>A variogram cannot be fitted to {count} {count:sample|samples}; it needs at least {least}.</source>
   <translation>Não é possível ajustar um variograma a {count} {count:amostra|amostras}; são necessárias pelo menos {least}.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>All samples have the same value (all ore, or no ore), so there is no variogram to fit. Check the field and the ore rule.</source>
   <translation>Todas as amostras têm o mesmo valor (só minério, ou nenhum), e não há variograma a ajustar. Confira o campo e a regra de minério.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>The fitted model is nearly all nugget: the samples show little continuity at their spacing.</source>
   <translation>O modelo ajustado é quase todo efeito pepita: as amostras mostram pouca continuidade no seu espaçamento.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>Across the holes, the fitted range is shorter than the hole spacing (about {spacing:g}). Blocks between holes get little more than the local mean.</source>
   <translation>Entre furos, o alcance ajustado é menor que o espaçamento (cerca de {spacing:g}). Os blocos entre furos recebem pouco mais que a média local.</translation>
  </message>
  <message>
   <location filename="../core/variography/fitting.py" />
   <source>{count} holes are too few to be sure of the range and direction between them. Classes made with this fit rely on no more than {range:g} of it. Check the model against the geology. To have it trusted in full, type it in without the square brackets at its end.</source>
   <translation>{count} furos são poucos para ter certeza do alcance e da direção entre eles. As classes feitas com este ajuste contam com no máximo {range:g} desse alcance. Confira o modelo com a geologia. Para que seja aceito por inteiro, digite-o sem o trecho entre colchetes do final.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>This needs the GSTools package, which does not ship with QGIS. Install it with “python -m pip install gstools” (on Windows, in the OSGeo4W Shell), then restart QGIS.</source>
   <translation>Isto precisa do pacote GSTools, que não vem com o QGIS. Instale-o com “python -m pip install gstools” (no Windows, no OSGeo4W Shell) e reinicie o QGIS.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>GSTools has no equivalent of {what} in {dim}D.</source>
   <translation>O GSTools não tem equivalente de {what} em {dim}D.</translation>
  </message>
  <message>
   <location filename="../core/variography/gstools_models.py" />
   <source>OreRisk has no shape like GSTools' {name}.</source>
   <translation>O OreRisk não tem um tipo como o {name} do GSTools.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>For a list of distances, use gamma_along.</source>
   <translation>Para uma lista de distâncias, use gamma_along.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>A lag is a vector of X, Y and Z.</source>
   <translation>Um passo é um vetor de X, Y e Z.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>The three numbers were taken as one lag, in X, Y and Z.</source>
   <translation>Os três números foram tomados como um só passo, em X, Y e Z.</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>The model is a pure nugget, so it has no range for the search to follow. Add a structure, as in 0.1 nug + 0.9 sph(300).</source>
   <translation>O modelo é efeito pepita puro e não tem alcance para a busca seguir. Acrescente uma estrutura, como 0.1 nug + 0.9 sph(300).</translation>
  </message>
  <message>
   <location filename="../core/variography/model.py" />
   <source>To keep a pure nugget, give the search ellipsoid</source>
   <translation>Para manter o efeito pepita puro, informe o elipsoide de busca</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>{what}: {problem} at character {position}: “{marked}”. Example: {example}</source>
   <translation>{what}: {problem} no caractere {position}: “{marked}”. Exemplo: {example}</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a contribution</source>
   <translation>esperava-se uma contribuição</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>a contribution cannot be negative</source>
   <translation>uma contribuição não pode ser negativa</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a range in brackets</source>
   <translation>esperava-se um alcance entre parênteses</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a closing bracket</source>
   <translation>esperava-se um parêntese de fechamento</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a shape ({shapes})</source>
   <translation>esperava-se um tipo ({shapes})</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected + between structures</source>
   <translation>esperava-se + entre as estruturas</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected the fit's record, such as {example}</source>
   <translation>esperava-se o registro do ajuste, como {example}</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>{name} is from a newer OreRisk. Update the plugin to open it.</source>
   <translation>{name} é de um OreRisk mais novo. Atualize o complemento para abri-lo.</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>Search ellipsoid</source>
   <translation>Elipsoide de busca</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected azimuth, dip or rake</source>
   <translation>esperava-se azimuth, dip ou rake</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected a range</source>
   <translation>esperava-se um alcance</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>a range must be above zero</source>
   <translation>um alcance deve ser maior que zero</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>this angle is given twice</source>
   <translation>este ângulo aparece duas vezes</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected = and an angle</source>
   <translation>esperava-se = e um ângulo</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>expected an angle in degrees</source>
   <translation>esperava-se um ângulo em graus</translation>
  </message>
  <message>
   <location filename="../core/variography/model_text.py" />
   <source>this angle is out of range</source>
   <translation>este ângulo está fora do intervalo</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table}: the block position “{word}” is not understood. Export the model from Micromine with the block origin at the centre, or write Centre there.</source>
   <translation>{table}: a posição do bloco “{word}” não foi entendida. Exporte o modelo do Micromine com a origem do bloco no centro, ou escreva Centre ali.</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table} is rotated, and gives the blocks' corners. Export it with the block origin at the centre.</source>
   <translation>{table} está rotacionado e dá os cantos dos blocos. Exporte-o com a origem do bloco no centro.</translation>
  </message>
  <message>
   <location filename="../layers/formats/block_headers.py" />
   <source>{table} is a tilted block model ({angles}), and OreRisk takes only upright blocks. Export it on a grid that is turned about the vertical alone.</source>
   <translation>{table} é um modelo de blocos inclinado ({angles}), e o OreRisk só aceita blocos aprumados. Exporte-o em uma malha girada apenas em torno da vertical.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>A wireframe needs PID, XP, YP and ZP in its pt file, and PID1 to PID3 in its tr file.</source>
   <translation>Um wireframe exige PID, XP, YP e ZP no arquivo pt, e PID1 a PID3 no arquivo tr.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>It has over {limit} fields, and the layout of such files is not known. Export fewer fields, or export it as CSV.</source>
   <translation>Tem mais de {limit} campos, e a estrutura desses arquivos não é conhecida. Exporte menos campos, ou exporte como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/datamine.py" />
   <source>It is a rotated Datamine model, whose centres are not world coordinates. Export it as CSV with the centres in world coordinates.</source>
   <translation>É um modelo Datamine rotacionado, cujos centros não são coordenadas reais. Exporte-o como CSV com os centros em coordenadas reais.</translation>
  </message>
  <message>
   <location filename="../layers/formats/drawings.py" />
   <source>It has more than the limit of {limit:,} triangles, vertices, rows or cells. Simplify it or split it, or export it again if it is damaged.</source>
   <translation>Passa do limite de {limit:,} triângulos, vértices, linhas ou células. Simplifique-o ou divida-o, ou exporte-o de novo se estiver danificado.</translation>
  </message>
  <message>
   <location filename="../layers/formats/drawings.py" />
   <source>A face has over {limit} corners. Export it as triangles.</source>
   <translation>Uma face tem mais de {limit} vértices. Exporte como triângulos.</translation>
  </message>
  <message>
   <location filename="../layers/formats/dxf.py" />
   <source>It is a binary DXF. Save it as ASCII DXF.</source>
   <translation>É um DXF binário. Salve-o como DXF ASCII.</translation>
  </message>
  <message>
   <location filename="../layers/formats/geotiff.py" />
   <source>Outside QGIS, a raster must be a north-up GeoTIFF of whole numbers or single precision, and {name} is not. Save it as one, or as a table of X, Y and Z.</source>
   <translation>Fora do QGIS, um raster deve ser um GeoTIFF orientado para o norte, de números inteiros ou de precisão simples, e {name} não é. Salve-o assim, ou como uma tabela de X, Y e Z.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>It is OMF 2, which OreRisk cannot read. Export it as OMF 1.</source>
   <translation>É OMF 2, que o OreRisk não lê. Exporte-o como OMF 1.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>One of its arrays expands to more than the {limit:,} numbers that it may hold. Export it again, or split it.</source>
   <translation>Uma de suas matrizes se expande além dos {limit:,} números que pode conter. Exporte-o de novo, ou divida-o.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>grid surface “{name}”</source>
   <translation>superfície em grade “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>“{name}” is not a number or a code for each row, and was not read.</source>
   <translation>“{name}” não é um número ou código por linha, e não foi lido.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>It holds no block model, points or lines. Export one of those.</source>
   <translation>Não contém modelo de blocos, pontos nem linhas. Exporte um desses.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>Its tables are: {names}. Name one of them in Import table, as the sheet.</source>
   <translation>Suas tabelas são: {names}. Indique uma delas em Importar tabela, como a planilha.</translation>
  </message>
  <message>
   <location filename="../layers/formats/omf.py" />
   <source>Cells with no value in any field, which are not blocks: {count}.</source>
   <translation>Células sem valor em campo algum, que não são blocos: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>{name} is in single precision, which rounds its coordinates to {step:g}. If that matters, export it as DXF, CSV or OMF 1.</source>
   <translation>{name} está em precisão simples, que arredonda as coordenadas a {step:g}. Se isso importa, exporte-o como DXF, CSV ou OMF 1.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>{name} is written with too few digits, which rounds its coordinates to {step:g}. If that matters, export it in double precision, with three decimals.</source>
   <translation>{name} foi escrito com poucos dígitos, o que arredonda as coordenadas a {step:g}. Se isso importa, exporte-o em precisão dupla, com três decimais.</translation>
  </message>
  <message>
   <location filename="../layers/formats/precision.py" />
   <source>The volume of “{name}” may be out by up to {share:.1%}.</source>
   <translation>O volume de “{name}” pode estar errado em até {share:.1%}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>{table}: {count} {count:cell has|cells have} no data and {count:is no block|are not blocks}.</source>
   <translation>{table}: {count} {count:célula não tem|células não têm} dados e não {count:é bloco|são blocos}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>{file} holds {count} {count:table|tables}, which a raster would replace. Save the raster as .tif, or in a GeoPackage of its own.</source>
   <translation>{file} contém {count} {count:tabela|tabelas}, que um raster substituiria. Salve o raster como .tif, ou em um GeoPackage só dele.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>A VRT file only points to other rasters. Save the raster as .tif.</source>
   <translation>Um arquivo VRT só aponta para outros rasters. Salve o raster como .tif.</translation>
  </message>
  <message>
   <location filename="../layers/formats/rasters.py" />
   <source>The format {name} cannot hold these values. Save the raster as .tif.</source>
   <translation>O formato {name} não comporta estes valores. Salve o raster como .tif.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is in {kind} format, despite its name. Rename it to end in {suffix}.</source>
   <translation>{name} está no formato {kind}, apesar do nome. Renomeie-o para terminar em {suffix}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is in {kind} format, which OreRisk does not read. Ask for an export as one of: {formats}.</source>
   <translation>{name} está no formato {kind}, que o OreRisk não lê. Peça uma exportação em um destes: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/signatures.py" />
   <source>{name} is a compressed archive. Unpack it first.</source>
   <translation>{name} é um arquivo compactado. Descompacte-o primeiro.</translation>
  </message>
  <message>
   <location filename="../layers/formats/solids.py" />
   <source>The name of the solids' file must end in .dxf or .obj.</source>
   <translation>O nome do arquivo dos sólidos deve terminar em .dxf ou .obj.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is too large for a workbook. Save it as CSV.</source>
   <translation>{name} é grande demais para uma planilha. Salve-o como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} could not be opened. Close it in other programs, remove any password, or save it as CSV.</source>
   <translation>Não foi possível abrir {name}. Feche-o em outros programas, remova a senha ou salve-o como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} has no sheet “{sheet}” with data. Its sheets are: {sheets}.</source>
   <translation>{name} não tem a aba “{sheet}” com dados. Suas abas são: {sheets}.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name}: the sheet “{sheet}” is hidden in the workbook. Check that it is the one you meant.</source>
   <translation>{name}: a aba “{sheet}” está oculta na planilha. Confira se é a que você queria.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} has several sheets, and “{sheet}” was read. For another, add that sheet to the project and choose its layer.</source>
   <translation>{name} tem várias abas, e foi lida “{sheet}”. Para outra, adicione essa aba ao projeto e escolha a camada dela.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is in the old xls format, which needs GDAL. Save it as xlsx.</source>
   <translation>{name} está no antigo formato xls, que precisa do GDAL. Salve-o como xlsx.</translation>
  </message>
  <message>
   <location filename="../layers/formats/spreadsheets.py" />
   <source>{name} is in the old xls format, whose percentages read as fractions and whose hidden sheets cannot be told. Save it as xlsx to have it read as it shows.</source>
   <translation>{name} está no antigo formato xls, cujas porcentagens são lidas como frações e cujas abas ocultas não se distinguem. Salve-o como xlsx para que seja lido como aparece.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is over 1 GB. Split it, or convert it to a GeoPackage.</source>
   <translation>{name} tem mais de 1 GB. Divida-o ou converta-o em GeoPackage.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is not a table that OreRisk can read. Save it as CSV or xlsx.</source>
   <translation>{name} não é uma tabela que o OreRisk consiga ler. Salve-a como CSV ou xlsx.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name} is empty, or has a quotation mark that is never closed.</source>
   <translation>{name} está vazio ou tem aspas que nunca se fecham.</translation>
  </message>
  <message>
   <location filename="../layers/formats/text_files.py" />
   <source>{name}, row {row}: runs of tabs line up the columns, so it cannot be told which of this row's cells is empty. Write NA in it, or save the file as CSV.</source>
   <translation>{name}, linha {row}: tabulações seguidas alinham as colunas, e não se sabe qual célula desta linha está vazia. Escreva NA nela, ou salve o arquivo como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/metadata.py" />
   <source>{table}: its record of how it was made is damaged, or from a newer OreRisk, and was not used. Check the block size and the unit; earlier warnings are not shown.</source>
   <translation>{table}: seu registro de como foi feito está danificado, ou é de um OreRisk mais novo, e não foi usado. Confira o tamanho do bloco e a unidade; os avisos anteriores não aparecem.</translation>
  </message>
  <message>
   <location filename="../layers/optional.py" />
   <source>A layer could not be given all of its style. Its data are not affected.</source>
   <translation>Não foi possível aplicar todo o estilo a uma camada. Os dados dela não foram afetados.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>{table} is not a summary from Duplicate precision.</source>
   <translation>{table} não é um resumo de Precisão de duplicatas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>Give the summary of a check of the sampler</source>
   <translation>Informe o resumo de uma verificação do amostrador</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>{table} has no single row for “{name}” in its column “field”, so no check was used for that grade.</source>
   <translation>{table} não tem uma única linha para “{name}” na coluna “field”, então nenhuma verificação foi usada para esse teor.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_checks.py" />
   <source>Preparation, assay and bias are from the check of “{name}”.</source>
   <translation>Preparação, análise e viés vêm da verificação de “{name}”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>The original and the duplicate are the same column. Choose two.</source>
   <translation>A original e a duplicata são a mesma coluna. Escolha duas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>“{name}” has a duplicate in {count} {count:row|rows}.</source>
   <translation>“{name}” tem duplicata em {count} {count:linha|linhas}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>not a pair of duplicates</source>
   <translation>não formam par de duplicatas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>a pair that is zero or negative</source>
   <translation>par nulo ou negativo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>{table} has no row with both an original and a duplicate.</source>
   <translation>{table} não tem linha com original e duplicata.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>One column was chosen for two results. Give each its own.</source>
   <translation>Uma coluna foi escolhida para dois resultados. Dê a cada um a sua.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_duplicates.py" />
   <source>empty or negative, so the lot counts without it</source>
   <translation>sem valor ou com valor negativo, e o lote conta sem esse resultado</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_grades.py" />
   <source>“{name}” has over {limit} values, which is too many for lots.</source>
   <translation>“{name}” tem mais de {limit} valores, o que é demais para lotes.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_grades.py" />
   <source>Choose a column of codes</source>
   <translation>Escolha uma coluna de códigos</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>a zero in “{name}”, taken for a stopped belt</source>
   <translation>um zero em “{name}”, tomado como correia parada</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>The mass-weighted form needs the mass of each increment.</source>
   <translation>A forma ponderada pela massa precisa da massa de cada incremento.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose the column of masses</source>
   <translation>Escolha a coluna das massas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose another form</source>
   <translation>Escolha outra forma</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>no mass</source>
   <translation>sem massa</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>{table}: no row has both a time and a value in “{name}”.</source>
   <translation>{table}: nenhuma linha tem horário e valor em “{name}”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>{table} has no time column.</source>
   <translation>{table} não tem coluna de tempo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>Choose the time column</source>
   <translation>Escolha a coluna de tempo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>For evenly spaced rows, give the minutes between them</source>
   <translation>Para linhas igualmente espaçadas, informe os minutos entre elas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>The rows were sorted by time.</source>
   <translation>As linhas foram ordenadas pelo horário.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_series.py" />
   <source>There are no times, so the rows were taken as {interval:g} minutes apart.</source>
   <translation>Não há horários, por isso as linhas foram tomadas a cada {interval:g} minutos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>no time</source>
   <translation>sem horário</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: “{name}” is on a 12-hour clock with no AM or PM, and the order of the rows does not tell morning from afternoon. Export it with a 24-hour clock.</source>
   <translation>{table}: “{name}” está em relógio de 12 horas sem AM ou PM, e a ordem das linhas não distingue a manhã da tarde. Exporte com relógio de 24 horas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>cut to the minute, and given seconds from the order of the rows</source>
   <translation>sem os segundos, que foram repostos pela ordem das linhas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>in one stretch of repeated times, and kept as duplicates. If two exports overlap there, delete the rows of one</source>
   <translation>em um só trecho de horários repetidos, com uso como duplicatas. Se duas exportações se sobrepõem ali, apague as linhas de uma</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: “{name}” is on a 12-hour clock with no AM or PM. Morning and afternoon were told from the order of the rows.</source>
   <translation>{table}: “{name}” está em relógio de 12 horas sem AM ou PM. A manhã e a tarde foram distinguidas pela ordem das linhas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>far from the other times, and placed between the rows above and below</source>
   <translation>longe dos outros horários, com posição tirada das linhas acima e abaixo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>a time far from all the others</source>
   <translation>um horário distante de todos os outros</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>a copy of another row, as where exports overlap</source>
   <translation>cópia de outra linha, como quando exportações se sobrepõem</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>given other values by an overlapping export, which were used instead</source>
   <translation>com outros valores em uma exportação sobreposta, que foram os usados</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: the clock went back {size:g} minutes at {example}.</source>
   <translation>{table}: o relógio foi atrasado {size:g} minutos em {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>{table}: the clock went forward {size:g} minutes at {example}.</source>
   <translation>{table}: o relógio foi adiantado {size:g} minutos em {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_stamps.py" />
   <source>moved to keep one clock throughout</source>
   <translation>com horário ajustado para manter um só relógio</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as Unix time.</source>
   <translation>{table}: “{name}” foi lida como tempo Unix.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” holds no times that can be read, such as {example}.</source>
   <translation>{table}: “{name}” não contém horários legíveis; veja {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: the dates look like production days, which run past midnight. Rows moved to the next calendar day: {count}, from row {row}.</source>
   <translation>{table}: as datas parecem dias de produção, que passam da meia-noite. Linhas levadas ao dia seguinte do calendário: {count}, a partir da linha {row}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” runs on from day to day by itself, so the date column was not used.</source>
   <translation>{table}: “{name}” já avança de um dia para outro, e por isso a coluna de datas não foi usada.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: {count} {count:row|rows} with no date {count:takes|take} that of the row above.</source>
   <translation>{table}: {count} {count:linha|linhas} sem data {count:recebe|recebem} a da linha de cima.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as hours and minutes, so that 0630 is 06:30.</source>
   <translation>{table}: “{name}” foi lido como horas e minutos, de modo que 0630 é 06:30.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” was read as the hour of the day.</source>
   <translation>{table}: “{name}” foi lido como a hora do dia.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: “{name}” could be spreadsheet dates or minutes.</source>
   <translation>{table}: “{name}” pode conter datas de planilha ou minutos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>spreadsheet dates or times</source>
   <translation>datas ou horas de planilha</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>{table}: the numbers in “{name}” were taken as {unit}.</source>
   <translation>{table}: os números de “{name}” foram tomados como {unit}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are minutes, say so</source>
   <translation>Se forem minutos, indique isso</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are hours, say so</source>
   <translation>Se forem horas, indique isso</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are seconds, say so</source>
   <translation>Se forem segundos, indique isso</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_times.py" />
   <source>If they are days or spreadsheet dates, say so</source>
   <translation>Se forem dias ou datas de planilha, indique isso</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: sampling by tonnes needs the tonnes, or a flow and times.</source>
   <translation>{table}: a amostragem por massa precisa das toneladas, ou de vazão e horários.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>Choose the column of flows</source>
   <translation>Escolha a coluna das vazões</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>For cuts every so many tonnes, give those tonnes</source>
   <translation>Para cortes a cada tantas toneladas, informe essas toneladas</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: no tonnes pass between the increments. Check the column.</source>
   <translation>{table}: nenhuma tonelada passa entre os incrementos. Verifique a coluna.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>no ore passed</source>
   <translation>sem passagem de minério</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>The flow in “{name}” often strays more than 20% from its mean, so equal times hold unequal tonnes.</source>
   <translation>A vazão em “{name}” se afasta com frequência mais de 20% da média, então tempos iguais contêm toneladas desiguais.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>Sample by tonnes</source>
   <translation>Amostre por massa</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>“{name}” was read as the tonnes since the last increment.</source>
   <translation>“{name}” foi lida como as toneladas desde o último incremento.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>without tonnes, and taken as the usual</source>
   <translation>sem toneladas, e foi usado o valor usual</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>out of step with the running total, and taken from the rows above and below</source>
   <translation>em desacordo com o total acumulado, com valor tirado das linhas acima e abaixo</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>after a jump in the running total, which was bridged at the usual flow</source>
   <translation>após um salto no total acumulado, que foi preenchido com a vazão usual</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>“{name}” was read as a running total. Resets: {count}.</source>
   <translation>“{name}” foi lida como um total acumulado. Vezes em que foi zerado: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/belt_tonnes.py" />
   <source>{table}: by its header, “{name}” is not in {unit}, and must be converted to be used.</source>
   <translation>{table}: pelo cabeçalho, “{name}” não está em {unit}, e precisa ser convertida para ser usada.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} {count:block is|blocks are} listed more than once, and each row counts for its own tonnes. Check that they are parts of the block.</source>
   <translation>{table}: {count} {count:bloco aparece|blocos aparecem} mais de uma vez, e cada linha conta pelas suas toneladas. Verifique se são partes do bloco.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>Count each block for its volume in “{name}”</source>
   <translation>Conte cada bloco pelo seu volume em “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: “{name}” adds up to {total:,.0f}, but the blocks' sizes give a volume of {volume:,.0f}. The sizes were used.</source>
   <translation>{table}: “{name}” soma {total:,.0f}, mas os tamanhos dos blocos dão um volume de {volume:,.0f}. Foram usados os tamanhos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} of {total} blocks overlap others, so their ground would count twice (rows {rows}).</source>
   <translation>{table}: {count} de {total} blocos se sobrepõem a outros, e seu volume contaria duas vezes (linhas {rows}).</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>If parent blocks are listed beside their sub-blocks, remove the parents.</source>
   <translation>Se os blocos pais aparecem junto dos seus sub-blocos, remova os pais.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>All were given one size. If the model has sub-blocks, export it with the size of each.</source>
   <translation>Todos receberam um só tamanho. Se o modelo tem sub-blocos, exporte-o com o tamanho de cada um.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>{table}: {count} {count:row repeats|rows repeat} an earlier block ({count:row|rows} {rows}), so blocks overlap and would count twice. Remove the repeats. If they are parts of one block, each needs its share, from 0 to 1, in a column named “inside”.</source>
   <translation>{table}: {count} {count:linha repete|linhas repetem} um bloco anterior ({count:linha|linhas} {rows}), e os blocos sobrepostos contariam duas vezes. Remova as repetições. Se são partes de um bloco, cada uma precisa da sua fração, de 0 a 1, em uma coluna chamada “inside”.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>Count each row for its share in “{name}”</source>
   <translation>Conte cada linha pela sua fração em “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_checks.py" />
   <source>If the model is 3D, choose the column of elevations</source>
   <translation>Se o modelo é 3D, escolha a coluna das cotas</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>All blocks share one elevation, so the model is taken as 2D.</source>
   <translation>Todos os blocos têm a mesma cota, por isso o modelo é tomado como 2D.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table} has sub-blocks, so their sizes come from {names}, and are not all {size}.</source>
   <translation>{table} tem sub-blocos, por isso os tamanhos vêm de {names}, e não são todos {size}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: the blocks' sizes were worked out from their centroids and {names}.</source>
   <translation>{table}: os tamanhos dos blocos foram deduzidos dos centroides e de {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: “{name}” was taken as a size of the blocks. If it is a grade, the tonnes are wrong.</source>
   <translation>{table}: “{name}” foi tomado como um tamanho dos blocos. Se é um teor, as toneladas estão erradas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>If it is a grade, give the block size</source>
   <translation>Se é um teor, informe o tamanho do bloco</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_sizes.py" />
   <source>{table}: the blocks' sizes cannot be worked out from their centroids and {names}. Export the model with its sizes along all three axes.</source>
   <translation>{table}: os tamanhos dos blocos não podem ser deduzidos dos centroides e de {names}. Exporte o modelo com os tamanhos nos três eixos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/block_table.py" />
   <source>{table} is a tilted block model, and OreRisk takes only upright blocks. Export it on a grid that is turned about the vertical alone.</source>
   <translation>{table} é um modelo de blocos inclinado, e o OreRisk só aceita blocos verticais. Exporte-o em uma malha girada apenas em torno da vertical.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: the column “{name}” was taken as {what}.</source>
   <translation>{table}: a coluna “{name}” foi tomada como {what}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>It was known by its contents.</source>
   <translation>Foi reconhecida pelo conteúdo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: no column was recognised as {what}. The columns are: {names}.</source>
   <translation>{table}: nenhuma coluna foi reconhecida como {what}. As colunas são: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>{table}: {what} could be any of the columns {names}.</source>
   <translation>{table}: qualquer uma das colunas {names} pode conter {what}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>Take “{name}” as {what}</source>
   <translation>Tome “{name}” como {what}</translation>
  </message>
  <message>
   <location filename="../layers/reading/column_roles.py" />
   <source>Take the holes as vertical</source>
   <translation>Tome os furos como verticais</translation>
  </message>
  <message>
   <location filename="../layers/reading/contours.py" />
   <source>{table}: no row has coordinates.</source>
   <translation>{table}: nenhuma linha tem coordenadas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table}: “{y}” does not go with “{x}”, and may be an assay.</source>
   <translation>{table}: “{y}” não combina com “{x}” e pode ser uma análise.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>Choose the column of northings</source>
   <translation>Escolha a coluna da coordenada norte</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table}: “{name}” was converted from {source} to {target}, the unit of the coordinates.</source>
   <translation>{table}: “{name}” foi convertido de {source} para {target}, a unidade das coordenadas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table} is labelled as degrees ({crs}), but its coordinates cannot be. It was read as a mine grid.</source>
   <translation>{table} está marcada como em graus ({crs}), mas as coordenadas não podem ser. Ela foi lida como coordenadas locais da mina.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>{table} has coordinates in degrees, in which distances cannot be measured. Reproject it to a projected system such as UTM, with the Reproject layer tool.</source>
   <translation>{table} tem coordenadas em graus, em que não se medem distâncias. Reprojete-a para um sistema projetado, como UTM, com a ferramenta Reprojetar camada.</translation>
  </message>
  <message>
   <location filename="../layers/reading/coordinates.py" />
   <source>The samples' coordinates are marked as {samples}, and the blocks' as {blocks}. Convert one of them.</source>
   <translation>As coordenadas das amostras estão marcadas como {samples}, e as dos blocos como {blocks}. Converta umas ou outras.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>No assay belongs to a usable collar. The collars have names like “{collar}” and the assays like “{assay}”; check the hole name columns.</source>
   <translation>Nenhuma análise pertence a uma boca de furo utilizável. As bocas têm nomes como “{collar}” e as análises como “{assay}”; confira as colunas de nome do furo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>There are no surveys, so all holes are vertical.</source>
   <translation>Não há medidas de desvio, por isso todos os furos são verticais.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>{table} has no column to composite.</source>
   <translation>{table} não tem coluna a compositar.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>Choose the assay columns</source>
   <translation>Escolha as colunas de análises</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>The depths are marked with units ({columns}), but the collars are not. Add (m) or (ft) to the header of their X, and the depths will be converted.</source>
   <translation>As profundidades têm unidades ({columns}), mas as bocas de furo não. Acrescente (m) ou (ft) ao cabeçalho do X delas, e as profundidades serão convertidas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>The depths are in feet, and the collars' coordinates were taken to be too. If they are in metres, add (m) to the header of their X.</source>
   <translation>As profundidades estão em pés, e as coordenadas das bocas de furo foram tomadas em pés também. Se estão em metros, acrescente (m) ao cabeçalho do X delas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_database.py" />
   <source>Both sheets have “{name}”; it is taken from {table}.</source>
   <translation>As duas planilhas têm “{name}”; usa-se o de {table}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{table}: the collars have no elevation.</source>
   <translation>{table}: as bocas de furo não têm cota.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{table}: “{name}” is empty or free text, and was not composited.</source>
   <translation>{table}: “{name}” está vazia ou é texto livre, e não foi compositada.</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>missing</source>
   <translation>ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/drill_sheets.py" />
   <source>{name} is “{cell}”, and was taken as {value}.</source>
   <translation>{name} é “{cell}” e foi tomado como {value}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table}: {count} {count:row is|rows are} not data: {reason}.</source>
   <translation>{table}: {count} {count:linha não é dado|linhas não são dados}: {reason}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} is a tilted block model. Its centres were read as points, and cannot serve as blocks.</source>
   <translation>{table} é um modelo de blocos inclinado. Seus centros foram lidos como pontos, e não servem como blocos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>marked with a missing-value code</source>
   <translation>código de valor ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} gives the blocks' corners, which were moved to their centres.</source>
   <translation>{table} dá os cantos dos blocos, que foram levados aos centros.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} has {count:,} rows, and the limit is {limit:,}. Filter or split it.</source>
   <translation>{table} tem {count:,} linhas, e o limite é {limit:,}. Filtre-a ou divida-a.</translation>
  </message>
  <message>
   <location filename="../layers/reading/files.py" />
   <source>{table} has no rows. Check the file, filter or selection.</source>
   <translation>{table} não tem linhas. Confira o arquivo, o filtro ou a seleção.</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>{table}, column “{name}”: {count} values, or {share:.0%}, are exactly {value}, far more than the values around it explain. Is it a filler for ground that was not assayed? It was kept, and makes up {metal:.0%} of the metal in these rows. Their mean is {mean:g} with it, and {without:g} without.</source>
   <translation>{table}, coluna “{name}”: {count} valores, ou {share:.0%}, são exatamente {value}, muito mais do que os valores vizinhos explicam. É um valor de preenchimento para trechos não analisados? Ele foi mantido, e responde por {metal:.0%} do metal destas linhas. A média é {mean:g} com ele, e {without:g} sem ele.</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>Treat {value} as missing</source>
   <translation>Trate {value} como ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/fillers.py" />
   <source>Keep {value} as a grade</source>
   <translation>Mantenha {value} como teor</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the easting</source>
   <translation>a coordenada leste</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the northing</source>
   <translation>a coordenada norte</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the elevation</source>
   <translation>a cota</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the hole name</source>
   <translation>o nome do furo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the start of the interval</source>
   <translation>o início do intervalo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the end of the interval</source>
   <translation>o fim do intervalo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the survey depth</source>
   <translation>a profundidade da medição de desvio</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the hole length</source>
   <translation>o comprimento do furo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the azimuth</source>
   <translation>o azimute</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the dip</source>
   <translation>o mergulho</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the time</source>
   <translation>o tempo</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the mass</source>
   <translation>a massa</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the tonnes</source>
   <translation>as toneladas</translation>
  </message>
  <message>
   <location filename="../layers/reading/headers.py" />
   <source>the flow</source>
   <translation>a vazão</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It has over {limit:,} named parts. Merge them, or export fewer.</source>
   <translation>Tem mais de {limit:,} partes nomeadas. Junte-as, ou exporte menos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>OreRisk does not read {kinds}. If they are needed, explode them or export them as triangles.</source>
   <translation>O OreRisk não lê {kinds}. Se forem necessários, exploda-os ou exporte-os como triângulos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It holds no triangles, lines or points. Export it again.</source>
   <translation>Não contém triângulos, linhas nem pontos. Exporte-o de novo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is a {kind} file, a closed format. Ask for an export as one of: {formats}.</source>
   <translation>É um arquivo {kind}, um formato fechado. Peça uma exportação em um destes: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name} is damaged, cut short, or not what its extension says. Export it again.</source>
   <translation>{name} está danificado, truncado, ou não é o que a extensão diz. Exporte-o de novo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name} could not be read ({reason}). Close it in other programs and try again.</source>
   <translation>Não foi possível ler {name} ({reason}). Feche-o em outros programas e tente de novo.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is not a wireframe that OreRisk reads. Export it as one of: {formats}.</source>
   <translation>Não é um wireframe que o OreRisk leia. Exporte-o em um destes: {formats}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>A Datamine wireframe is two files, such as orept.dm and oretr.dm. Put both in one folder.</source>
   <translation>Um wireframe Datamine são dois arquivos, como orept.dm e oretr.dm. Coloque os dois na mesma pasta.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>The strings' triangles were read from {name}.</source>
   <translation>Os triângulos das linhas foram lidos de {name}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>It is over the limit of 1 GB. Simplify it or split it.</source>
   <translation>Passa do limite de 1 GB. Simplifique-o ou divida-o.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Its points are in {name}. Put that in the same folder.</source>
   <translation>Seus pontos estão em {name}. Coloque-o na mesma pasta.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>{name}: {count:a layer that is|layers that are} switched off or frozen {count:was|were} read with the rest: {names}.</source>
   <translation>{name}: {count:uma camada desligada ou congelada|camadas desligadas ou congeladas} {count:foi lida|foram lidas} com as demais: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Leave out the hidden layers</source>
   <translation>Deixe de fora as camadas ocultas</translation>
  </message>
  <message>
   <location filename="../layers/reading/mine_files.py" />
   <source>Choose the parts to read</source>
   <translation>Escolha as partes a ler</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{name} was not used.</source>
   <translation>{name} não foi usado.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Each sample was taken as a vertical hole of its own.</source>
   <translation>Cada amostra foi tomada como um furo vertical.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>The holes were traced through their samples.</source>
   <translation>Os furos foram traçados pelas suas amostras.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Give the length of a sample, or the height of a bench</source>
   <translation>Informe o comprimento de uma amostra, ou a altura de uma bancada</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has X and Y but no elevations, so its samples enclose no volume. For grades in plan, use Krige grades or Indicator kriging, which work in 2D.</source>
   <translation>{table} tem X e Y, mas não tem cotas, e suas amostras não definem um volume. Para teores em planta, use Krigar teores ou Krigagem de indicadores, que funcionam em 2D.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>Take them as one level layer, and give its thickness</source>
   <translation>Tome-as como uma camada horizontal, e informe a espessura</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has no elevations. It was taken as a level layer, {length:g} thick.</source>
   <translation>{table} não tem cotas. Foi tomada como uma camada horizontal, com espessura de {length:g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} repeats one position down each hole, which was taken as its collar.</source>
   <translation>{table} repete uma posição ao longo de cada furo, que foi tomada como a sua boca.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: {count} {count:sample has|samples have} no hole name. Those that lie in a line were taken as one hole, which gave {holes}.</source>
   <translation>{table}: {count} {count:amostra não tem|amostras não têm} nome de furo. As que estão alinhadas foram tomadas como um furo, o que deu {holes}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} gives no lengths. Each sample was taken to reach half way to its neighbours in the hole, which makes it usually {length:.3g} long.</source>
   <translation>{table} não dá comprimentos. Cada amostra foi estendida até meio caminho das vizinhas no furo, o que dá um comprimento usual de {length:.3g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} gives no depths, so each hole was taken to start at its highest sample and to end at its lowest. If barren samples were left out, the tonnes will be too high.</source>
   <translation>{table} não dá profundidades, e cada furo foi tomado da amostra mais alta à mais baixa. Se as amostras estéreis foram omitidas, a tonelagem será alta demais.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} has one sample a hole, and neither their lengths nor several benches to show how much ground each stands for.</source>
   <translation>{table} tem uma amostra por furo, sem comprimentos nem várias bancadas que mostrem quanto terreno cada uma representa.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table} was taken as blast holes on {count} benches, each {height:.3g} high.</source>
   <translation>{table} foi tomada como furos de desmonte em {count} bancadas, com altura de {height:.3g}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: “{name}” was taken as the middle of each sample. If it is the top or the bottom of the hole, head it Z_collar or Z_toe.</source>
   <translation>{table}: “{name}” foi tomada como o meio de cada amostra. Se for o topo ou o fundo do furo, chame-a de Z_collar ou Z_toe.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sample_table.py" />
   <source>{table}: in {count} {count:hole|holes}, such as {name}, the samples do not lie along a line at their depths. Check the hole names, the coordinates, and that the depths are in the same unit.</source>
   <translation>{table}: em {count} {count:furo|furos}, como {name}, as amostras não se alinham nas suas profundidades. Verifique os nomes dos furos, as coordenadas, e se as profundidades estão na mesma unidade.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>above the header</source>
   <translation>acima do cabeçalho</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>part of the header</source>
   <translation>parte do cabeçalho</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>totals</source>
   <translation>totais</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>notes below the table</source>
   <translation>notas abaixo da tabela</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>{name} has no header. Put a row of column names above the data.</source>
   <translation>{name} não tem cabeçalho. Ponha uma linha com os nomes das colunas acima dos dados.</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>empty</source>
   <translation>vazias</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>comments</source>
   <translation>comentários</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>repeated headers</source>
   <translation>cabeçalhos repetidos</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>units</source>
   <translation>unidades</translation>
  </message>
  <message>
   <location filename="../layers/reading/sheet.py" />
   <source>{name}, row {row}: there are {cells} cells, but the header has {columns}. Mend the row. If numbers have decimal commas, save the file with semicolons.</source>
   <translation>{name}, linha {row}: há {cells} células, mas o cabeçalho tem {columns}. Corrija a linha. Se os números têm vírgula decimal, salve o arquivo com ponto e vírgula.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>LEAVE_OUT_SOLIDS leaves no solid. List fewer.</source>
   <translation>LEAVE_OUT_SOLIDS não deixa nenhum sólido. Liste menos.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{parameter}: no part is named “{name}”. The parts are: {names}.</source>
   <translation>{parameter}: nenhuma parte se chama “{name}”. As partes são: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{name} holds only lines or points. Triangulate them into a closed solid, and export that.</source>
   <translation>{name} contém só linhas ou pontos. Triangule-os em um sólido fechado, e exporte-o.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{names} close only together, and make one solid.</source>
   <translation>{names} só fecham em conjunto, e formam um sólido.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{file}: {names} {count:is an open surface|are open surfaces}, not a closed solid. Close it in your modelling package. For a topography or a pit shell, use Make surface.</source>
   <translation>{file}: {names} {count:é uma superfície aberta|são superfícies abertas}, e não um sólido fechado. Feche-o no seu programa de modelagem. Para topografia ou cava, use Criar superfície.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>{file}: open surfaces, which were left out: {names}.</source>
   <translation>{file}: superfícies abertas, que foram excluídas: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Faces that repeat another, and were dropped: {count}.</source>
   <translation>Faces que repetem outra, e foram descartadas: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Its holes were closed: {count} open edges, and {share:.3%} of its area.</source>
   <translation>Seus buracos foram fechados: {count} arestas abertas, e {share:.3%} da área.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Loose faces that enclose nothing, and were dropped: {count}.</source>
   <translation>Faces soltas que nada envolvem, e foram descartadas: {count}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/solid_files.py" />
   <source>Shells that lie wholly inside it, and were taken as cavities: {count}. If they are bodies of their own, give them names of their own.</source>
   <translation>Cascas inteiramente dentro dele, tomadas como cavidades: {count}. Se são corpos próprios, dê-lhes nomes próprios.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surface_sources.py" />
   <source>{table} has no elevations.</source>
   <translation>{table} não tem cotas.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surface_sources.py" />
   <source>far below the collars around, and taken as underground</source>
   <translation>muito abaixo das bocas vizinhas, e tomadas como subterrâneas</translation>
  </message>
  <message>
   <location filename="../layers/reading/surfaces.py" />
   <source>The raster could not be read as numbers. Check that it opens in QGIS.</source>
   <translation>Não foi possível ler o raster como números. Confira se ele abre no QGIS.</translation>
  </message>
  <message>
   <location filename="../layers/reading/surfaces.py" />
   <source>{table} has no polygons. Draw one, or leave it out.</source>
   <translation>{table} não tem polígonos. Desenhe um ou não a informe.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Use the column “{name}”</source>
   <translation>Use a coluna “{name}”</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}: the column “{name}” holds text, not numbers ({example}). Choose another column, or mend those cells.</source>
   <translation>{table}: a coluna “{name}” contém texto, e não números ({example}). Escolha outra coluna ou corrija essas células.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>If these are rock codes, list those that are ore</source>
   <translation>Se são códigos de rocha, liste os que são minério</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>taken as a code for missing</source>
   <translation>valor tomado como código de ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below zero, and kept</source>
   <translation>valor abaixo de zero, que foi mantido</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: the values fall in two groups a power of ten apart, near {low:g} and {high:g}. Look for a lost decimal mark or a mix of units.</source>
   <translation>{table}, coluna “{name}”: os valores formam dois grupos separados por uma potência de dez, perto de {low:g} e {high:g}. Procure um separador decimal perdido ou uma mistura de unidades.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>far above the rest, and kept</source>
   <translation>valor muito acima dos demais, que foi mantido</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: day and month cannot be told apart, as in {example}.</source>
   <translation>{table}, coluna “{name}”: não é possível distinguir dia e mês, como em {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the day first</source>
   <translation>Leia primeiro o dia</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the month first</source>
   <translation>Leia primeiro o mês</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: {example} could be thousands or decimals.</source>
   <translation>{table}, coluna “{name}”: {example} pode ser milhares ou decimais.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>“{cell}” in row {row}</source>
   <translation>“{cell}” na linha {row}</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: the cells mix the units {units}. Write them all in one.</source>
   <translation>{table}, coluna “{name}”: as células misturam as unidades {units}. Escreva todas em uma só.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below a detection limit, read as missing</source>
   <translation>valor abaixo de um limite de detecção, lido como ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below a detection limit, read as {share:g} times the limit</source>
   <translation>valor abaixo de um limite de detecção, lido como {share:g} vezes o limite</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>below an unstated detection limit, read as zero</source>
   <translation>valor abaixo de um limite de detecção não informado, lido como zero</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>text, read as missing</source>
   <translation>texto, lido como ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>above an upper limit, read as the limit</source>
   <translation>valor acima de um limite superior, lido como o limite</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>read as thousands</source>
   <translation>valor lido como milhares</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>{table}, column “{name}”: {count} {count:cell is|cells are} {what}, such as {example}.</source>
   <translation>{table}, coluna “{name}”: {count} {count:célula|células} com {what}, como {example}.</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>List your own codes for missing values</source>
   <translation>Liste seus próprios códigos de valor ausente</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the point as the decimal mark</source>
   <translation>Leia o ponto como separador decimal</translation>
  </message>
  <message>
   <location filename="../layers/reading/table.py" />
   <source>Read the comma as the decimal mark</source>
   <translation>Leia a vírgula como separador decimal</translation>
  </message>
  <message>
   <location filename="../layers/reference_systems.py" />
   <source>Coordinates could not be transformed from {source} to {target}. Check the layers' reference systems.</source>
   <translation>Não foi possível transformar as coordenadas de {source} para {target}. Confira os sistemas de referência das camadas.</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Checks</source>
   <translation>Verificação</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Ore</source>
   <translation>Minério</translation>
  </message>
  <message>
   <location filename="../layers/study/findings.py" />
   <source>Drilling</source>
   <translation>Sondagem</translation>
  </message>
  <message>
   <location filename="../layers/study/kinship.py" />
   <source>It holds samples, but there are assays too.</source>
   <translation>Contém amostras, mas há também uma tabela de teores.</translation>
  </message>
  <message>
   <location filename="../layers/study/readers.py" />
   <source>It can be read only in QGIS. Export it as CSV.</source>
   <translation>Só é possível ler esse arquivo no QGIS. Exporte-o como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It is a result of OreRisk.</source>
   <translation>É um resultado do OreRisk.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>Its columns are not those of collars, surveys, assays or logs.</source>
   <translation>Suas colunas não são de bocas, desvios, análises nem descrições.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It holds densities alone. Join them to the assays.</source>
   <translation>Contém apenas densidades. Junte-as às análises.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>It has neither hole names nor X, Y and Z.</source>
   <translation>Não tem nomes de furos nem X, Y e Z.</translation>
  </message>
  <message>
   <location filename="../layers/study/recognition.py" />
   <source>Its points are neither blocks nor a bare surface.</source>
   <translation>Seus pontos não são blocos nem uma simples superfície.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Several files could be “{label}”: {names}.</source>
   <translation>Vários arquivos podem ser “{label}”: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Use {name}</source>
   <translation>Use {name}</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{name} may hold the holes' surveys.</source>
   <translation>{name} pode conter os desvios dos furos.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>Go on with no surveys</source>
   <translation>Continue sem desvios</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{place} has nothing that looks like: {roles}. Collars need a hole name, X, Y and Z; assays a hole name, from, to and a grade. Subfolders are not searched.</source>
   <translation>{place} não tem nada que pareça: {roles}. As bocas precisam de nome do furo, X, Y e Z; as análises, de nome do furo, de, até e um teor. As subpastas não são examinadas.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{name} looks like a block model, and not like samples.</source>
   <translation>{name} parece um modelo de blocos, e não amostras.</translation>
  </message>
  <message>
   <location filename="../layers/study/roles.py" />
   <source>{role}: “{name}” is not one of the study's files. They are: {names}.</source>
   <translation>{role}: “{name}” não é um dos arquivos do estudo. Eles são: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>{name} does not exist. Choose the folder again.</source>
   <translation>{name} não existe. Escolha a pasta de novo.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>It is not a grid of elevations.</source>
   <translation>Não é uma grade de cotas.</translation>
  </message>
  <message>
   <location filename="../layers/study/sources.py" />
   <source>It has no triangles.</source>
   <translation>Não tem triângulos.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_data.py" />
   <source>It is the height of a bench.</source>
   <translation>É a altura de uma bancada.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_data.py" />
   <source>No drilling is planned from blast holes. Their pattern is set by the blast, and they tell only of the benches that they pass through.</source>
   <translation>Não se planeja sondagem a partir de furos de desmonte. A malha deles é ditada pelo desmonte, e eles só informam sobre as bancadas que atravessam.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>The study's file {name} is not in {folder}. Put it back, or choose the folder where the files are now. If it has another name, choose it as “{role}” too.</source>
   <translation>O arquivo {name} do estudo não está em {folder}. Coloque-o de volta, ou escolha a pasta onde os arquivos estão agora. Se tem outro nome, escolha-o também como “{role}”.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} has changed since the study was saved.</source>
   <translation>{name} mudou desde que o estudo foi salvo.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>The study file has choices that are not known: {names}.</source>
   <translation>O arquivo do estudo tem escolhas desconhecidas: {names}.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} could not be read ({reason}).</source>
   <translation>{name} não pôde ser lido ({reason}).</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} is damaged, or is not a study file. Restore it from a copy, or start again from the data.</source>
   <translation>{name} está danificado, ou não é um arquivo de estudo. Restaure-o de uma cópia, ou recomece a partir dos dados.</translation>
  </message>
  <message>
   <location filename="../layers/study/study_file.py" />
   <source>{name} is another kind of study. Open it with {tool}.</source>
   <translation>{name} é outro tipo de estudo. Abra-o com {tool}.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>An output has more rows, or longer cells, than Excel can open. Save it as a GeoPackage or as CSV.</source>
   <translation>Uma saída tem mais linhas, ou células mais longas, do que o Excel consegue abrir. Salve-a como GeoPackage ou como CSV.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>A Shapefile holds 254 letters in a cell, so longer text was cut in: {names}. A GeoPackage keeps all of it.</source>
   <translation>Um Shapefile comporta 254 letras por célula, por isso os textos mais longos foram cortados em: {names}. Um GeoPackage os mantém inteiros.</translation>
  </message>
  <message>
   <location filename="../layers/writing/fitting.py" />
   <source>A Shapefile holds ten letters of a column's name, so these were renamed: {names}. A GeoPackage keeps the whole names.</source>
   <translation>Um Shapefile comporta dez letras do nome de uma coluna, por isso estas foram renomeadas: {names}. Um GeoPackage mantém os nomes inteiros.</translation>
  </message>
  <message>
   <location filename="../layers/writing/sinks.py" />
   <source>some rows are missing from it</source>
   <translation>faltam linhas nele</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>You may not write in that folder. Choose another one.</source>
   <translation>Você não tem permissão para gravar nessa pasta. Escolha outra.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>It is read-only. Allow writing to it, or choose another file.</source>
   <translation>Ele é somente leitura. Permita a gravação, ou escolha outro arquivo.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>{file} could not be written ({reason}).</source>
   <translation>Não foi possível gravar {file} ({reason}).</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>No file was changed.</source>
   <translation>Nenhum arquivo foi alterado.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Its path is too long. Choose a shorter name, or a folder nearer the drive's top.</source>
   <translation>O caminho é longo demais. Escolha um nome mais curto, ou uma pasta mais próxima da raiz da unidade.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Check that the drive or the network folder is connected.</source>
   <translation>Verifique se a unidade ou a pasta de rede está conectada.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Close it in other programs, or choose another file.</source>
   <translation>Feche-o em outros programas ou escolha outro arquivo.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>The disk is full. Free some space, or choose another disk.</source>
   <translation>O disco está cheio. Libere espaço ou escolha outro disco.</translation>
  </message>
  <message>
   <location filename="../layers/writing/staging.py" />
   <source>Check the free space, or choose another file or format.</source>
   <translation>Confira o espaço livre, ou escolha outro arquivo ou formato.</translation>
  </message>
  <message>
   <location filename="../layers/writing/styles.py" />
   <source>Stage {number}</source>
   <translation>Etapa {number}</translation>
  </message>
  <message>
   <location filename="../layers/writing/writer.py" />
   <source>The output replaces the input's columns {names}.</source>
   <translation>A saída substitui as colunas {names} da entrada.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Treat this as provisional: the data for {names} are too few or hold repeated values.</source>
   <translation>Trate isto como provisório: os dados de {names} são poucos ou têm valores repetidos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Belt sampling study</source>
   <translation>Estudo de amostragem em correia</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each grade on its own</source>
   <translation>Cada teor isoladamente</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each lot on its own</source>
   <translation>Cada lote à parte</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>No interval suits every grade, because of {name}.</source>
   <translation>Nenhum intervalo serve a todos os teores, por causa de {name}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>{name} sets that interval. With {confidence} confidence, the grade of a lot of {lot} is then known to: {errors}.</source>
   <translation>{name} define esse intervalo. Com {confidence} de confiança, o teor de um lote de {lot} é então conhecido a: {errors}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Longer ones do not suit this grade.</source>
   <translation>Intervalos maiores não servem a este teor.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of a whole lot</source>
   <translation>Erro de um lote inteiro</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Variability</source>
   <translation>Variabilidade</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Each increment is weighted by its mass, so the variogram is relative.</source>
   <translation>Cada incremento é ponderado pela sua massa, por isso o variograma é relativo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of a single increment</source>
   <translation>Erro de um único incremento</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>From that model, the range of a single increment about the ore that it stands for:</source>
   <translation>Por esse modelo, a faixa de um único incremento em torno do minério que ele representa:</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Control chart</source>
   <translation>Carta de controle</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Check against the series</source>
   <translation>Conferência com a série</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>{name}: at {interval}, the chance that a whole lot of mean grade assays outside the contract through sampling error is {chance}.</source>
   <translation>{name}: com {interval}, a chance de um lote inteiro de teor médio ser analisado fora do contrato por erro de amostragem é {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Of the series' own {total} lots, the ore itself averaged outside it in {outside}.</source>
   <translation>Dos {total} lotes da própria série, a média do minério ficou fora dele em {outside}.</translation>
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
   <translation>A série não pode conferir a si mesma: isso exige {count} lotes inteiros sem lacunas, com vários incrementos cada.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Predicted</source>
   <translation>Previsto</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Error of the lot's grade (±)</source>
   <translation>Erro do teor do lote (±)</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>The series, about {lots} lots long, was thinned systematically to each interval. The error observed was {low} to {high} times the error predicted.</source>
   <translation>A série, de cerca de {lots} lotes, foi subamostrada sistematicamente em cada intervalo. O erro observado foi de {low} a {high} vezes o previsto.</translation>
  </message>
  <message>
   <location filename="../reports/belt/belt_study.py" />
   <source>Both are errors against the mean of all the lot's increments, which has an error of its own, so they are smaller than those above. Dots well over the line mean resonance.</source>
   <translation>Ambos são erros em relação à média de todos os incrementos do lote, que tem o seu próprio erro, e por isso são menores que os de cima. Pontos bem acima da linha indicam ressonância.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>{count} increments, {interval} apart, average {mean}. The nugget is {nugget} ({source}), which is {share} of the variogram's mean level.</source>
   <translation>{count} incrementos, a cada {interval}, têm média {mean}. O efeito pepita é {nugget} ({source}), ou {share} do nível médio do variograma.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>as given</source>
   <translation>conforme informado</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>from {count} pairs of duplicates</source>
   <translation>de {count} pares de duplicatas</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>from a line through the first {count} lags</source>
   <translation>de uma reta pelos {count} primeiros passos</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Thousands of tonnes</source>
   <translation>Milhares de toneladas</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Days</source>
   <translation>Dias</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Mass-weighted γ</source>
   <translation>γ ponderado pela massa</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Relative γ</source>
   <translation>γ relativo</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Above, the series and its mean. Below, its variogram, with the nugget as a diamond and the model as a curve.</source>
   <translation>Acima, a série e a sua média. Abaixo, o variograma, com o efeito pepita como losango e o modelo como curva.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>The model, in the grade's unit squared and with ranges in {unit}:</source>
   <translation>O modelo, na unidade do teor ao quadrado e com alcances em {unit}:</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>{count} increments of {name}, {interval} apart, average {mean}.</source>
   <translation>{count} incrementos de {name}, a cada {interval}, têm média de {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>The series and its mean.</source>
   <translation>A série e sua média.</translation>
  </message>
  <message>
   <location filename="../reports/belt/chronovariogram.py" />
   <source>Chronovariogram of {name}</source>
   <translation>Cronovariograma de {name}</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget has risen from {before} to {now}, more than chance allows. Check the cutter, the preparation and the assay.</source>
   <translation>{name}: o efeito pepita subiu de {before} para {now}, mais do que o acaso explica. Verifique o cortador, a preparação e a análise.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget has fallen from {before} to {now}, more than chance allows.</source>
   <translation>{name}: o efeito pepita caiu de {before} para {now}, mais do que o acaso explica.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the nugget was {before} and is {now}, which could be chance. These campaigns can only show a change of over {margin}.</source>
   <translation>{name}: o efeito pepita era {before} e é {now}, o que pode ser acaso. Estas campanhas só revelam uma mudança maior que {margin}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>{name}: the mean was {before} and is {now}. Increments beyond the earlier campaign's alarm limits: {share}, where an unchanged process gives about {rate}.</source>
   <translation>{name}: a média era {before} e é {now}. Incrementos além dos limites de alarme da campanha anterior: {share}, quando um processo inalterado dá cerca de {rate}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The process has changed.</source>
   <translation>O processo mudou.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Sampling noise explains a reading within ±{noise} of the mean. Beyond that lie {share} of the increments, where noise alone would put {rate}. There the grade itself has moved, unless the noise has grown.</source>
   <translation>O ruído de amostragem explica uma leitura a até ±{noise} da média. Além disso ficam {share} dos incrementos, onde só o ruído poria {rate}. Ali o próprio teor mudou, a menos que o ruído tenha crescido.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Sampling noise</source>
   <translation>Ruído de amostragem</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Change between increments</source>
   <translation>Variação entre incrementos</translation>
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
   <translation>Alarme</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>What explains the reading</source>
   <translation>O que explica a leitura</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Limits</source>
   <translation>Limites</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Share</source>
   <translation>Proporção</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The mean and the limits are those of the earlier campaign.</source>
   <translation>A média e os limites são os da campanha anterior.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>The mean and the limits come from this series itself.</source>
   <translation>A média e os limites vêm desta própria série.</translation>
  </message>
  <message>
   <location filename="../reports/belt/control_chart.py" />
   <source>Beyond the red lines, the process is doing what it does not usually do. They allow for a skewed grade. The bands take the noise as normal.</source>
   <translation>Além das linhas vermelhas, o processo faz o que não costuma fazer. Elas levam em conta a assimetria do teor. As faixas tomam o ruído como normal.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>One result has a precision (CV) of {cv}, from {count} {count:pair|pairs}.</source>
   <translation>Um resultado tem precisão (CV) de {cv}, a partir de {count} {count:par|pares}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>The duplicates are biased by {bias} against the originals (p = {p}).</source>
   <translation>As duplicatas têm viés de {bias} em relação às originais (p = {p}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Their means differ by {bias}, which could be chance (p = {p}).</source>
   <translation>As médias diferem em {bias}, o que pode ser acaso (p = {p}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>But one side is the higher more often than chance allows, so look at the plot.</source>
   <translation>Mas um lado é o maior mais vezes do que o acaso explica; veja o gráfico.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Original</source>
   <translation>Original</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Duplicate</source>
   <translation>Duplicata</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Pairs, ranked (%)</source>
   <translation>Pares, ordenados (%)</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>HARD is half a pair's difference as a share of its mean. Dashed lines mark 10%.</source>
   <translation>HARD é a metade da diferença de um par, em proporção da sua média. As linhas tracejadas marcam 10%.</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Mean of the originals</source>
   <translation>Média das originais</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Mean of the duplicates</source>
   <translation>Média das duplicatas</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Pairs with HARD up to 10%</source>
   <translation>Pares com HARD de até 10%</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>p-value of the paired t test</source>
   <translation>Valor-p do teste t pareado</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>p-value of the sign test</source>
   <translation>Valor-p do teste do sinal</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Representativeness (bias² + variance)</source>
   <translation>Representatividade (viés² + variância)</translation>
  </message>
  <message>
   <location filename="../reports/belt/duplicates.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Every {minutes:g} minutes, one increment reads {span} ({confidence}).</source>
   <translation>A cada {minutes:g} minutos, um incremento dá de {span} ({confidence}).</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Its chance of breaching the contract is {chance}.</source>
   <translation>A chance de ele violar o contrato é de {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Total variance</source>
   <translation>Variância total</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>One increment</source>
   <translation>Um incremento</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Single increment off contract</source>
   <translation>Um só incremento fora do contrato</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Lot composite</source>
   <translation>Composta do lote</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Whole lot off contract</source>
   <translation>Lote inteiro fora do contrato</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Interval (minutes)</source>
   <translation>Intervalo (minutos)</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>Where a result can fall when the ore is at its mean grade. Red lines are contract limits.</source>
   <translation>Onde um resultado pode cair quando o minério está no teor médio. As linhas vermelhas são os limites do contrato.</translation>
  </message>
  <message>
   <location filename="../reports/belt/extension.py" />
   <source>An increment in the middle of its interval T has an extension variance of 2 χ(T/2) − F(T), where F is gammabar. Duplicates and preparation are added to it, and errors are taken as normal. The model was:</source>
   <translation>Um incremento no meio do seu intervalo T tem variância de extensão de 2 χ(T/2) − F(T), em que F é o gama-barra. Somam-se a ela as duplicatas e a preparação, e os erros são tomados como normais. O modelo foi:</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>A sample of {mass} kg at {size} mm has a fundamental error of {error} (one standard deviation).</source>
   <translation>Uma amostra de {mass} kg a {size} mm tem erro fundamental de {error} (um desvio-padrão).</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>The protocol's fundamental error is {error} (one standard deviation). Stage {number}, {mass} kg at {size} mm, is the weakest, with {share} of the variance: keep more there, or crush finer first.</source>
   <translation>O erro fundamental do protocolo é de {error} (um desvio-padrão). A etapa {number}, {mass} kg a {size} mm, é a mais fraca, com {share} da variância: retenha mais massa nela ou brite mais fino antes.</translation>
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
   <translation>O quarteamento sobe pela linha de um tamanho máximo, e a britagem desce para a seguinte. A etapa mais fraca está em vermelho.</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Equipment</source>
   <translation>Equipamento</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Limit</source>
   <translation>Limite</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>Passes</source>
   <translation>Atende</translation>
  </message>
  <message>
   <location filename="../reports/belt/fundamental.py" />
   <source>The fundamental error is a lower bound. It leaves out segregation, the extension error and the assay's own.</source>
   <translation>O erro fundamental é um limite inferior. Ele não inclui a segregação, o erro de extensão nem o erro analítico.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>K is {k} and alpha is {alpha:.2f}. The relative variance of a sample is K × d^alpha / mass, in centimetres and grams.</source>
   <translation>K é {k} e alfa é {alpha:.2f}. A variância relativa de uma amostra é K × d^alfa / massa, em centímetros e gramas.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Variance × mass (g)</source>
   <translation>Variância × massa (g)</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>The line holds only between the sizes tested, and at their grade.</source>
   <translation>A reta só vale entre os tamanhos ensaiados, e no teor deles.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>The constant of heterogeneity is {constant} g (S1 = {s1} g/cm³, S2 = {s2} cm³). At this top size, an error of 1% takes a sample of {mass} kg.</source>
   <translation>A constante de heterogeneidade é {constant} g (S1 = {s1} g/cm³, S2 = {s2} cm³). Neste tamanho máximo, um erro de 1% exige uma amostra de {mass} kg.</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Fragments, ranked</source>
   <translation>Fragmentos, ordenados</translation>
  </message>
  <message>
   <location filename="../reports/belt/heterogeneity.py" />
   <source>Each fragment's share of the constant. If one or two hold most of it, test more fragments.</source>
   <translation>A parte de cada fragmento na constante. Se um ou dois concentram a maior parte, ensaie mais fragmentos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The grade of a lot of {lot} is then known to {error}, with {confidence} confidence.</source>
   <translation>O teor de um lote de {lot} é então conhecido a {error}, com {confidence} de confiança.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>Cut an increment every {interval}.</source>
   <translation>Corte um incremento a cada {interval}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>At the mean flow of {flow} t/h, that is every {minutes:g} minutes.</source>
   <translation>Na vazão média de {flow} t/h, isso é a cada {minutes:g} minutos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>In practice, take {count} {count:increment|increments} a lot: one every {step}, and the first after {first}. Off the middle of their intervals, they err more.</source>
   <translation>Na prática, colete {count} {count:incremento|incrementos} por lote: um a cada {step}, e o primeiro após {first}. Fora do meio de seus intervalos, eles erram mais.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No target was set, so this is the bend of the curve: more sample buys little, and less costs much.</source>
   <translation>Não foi definida meta, por isso este é o joelho da curva: mais amostra rende pouco, e menos custa caro.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>From {count} increments, the error may lie from {span}.</source>
   <translation>Com {count} incrementos, o erro pode ir de {span}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>It is the longest interval studied that meets the target of ±{target:g}.</source>
   <translation>É o maior intervalo estudado que atinge a meta de ±{target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>From {count} increments, it is the longest interval that is {sure} sure to meet the target of ±{target:g}.</source>
   <translation>Com {count} incrementos, é o maior intervalo com {sure} de certeza de atingir a meta de ±{target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval meets the target of ±{target:g}: preparation and assay alone err by ±{error}. Improve those first.</source>
   <translation>Nenhum intervalo atinge a meta de ±{target:g}: só a preparação e a análise já erram ±{error}. Melhore-as primeiro.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval meets the target: even every {interval}, a lot's grade is only known to {error}. Take larger increments, or sample more often than this series did.</source>
   <translation>Nenhum intervalo atinge a meta: mesmo a cada {interval}, o teor de um lote só é conhecido a {error}. Colete incrementos maiores, ou amostre com mais frequência que nesta série.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>No interval is {sure} sure to meet the target. Every {interval}, the error is probably {error}, but from {count} increments it may be up to ±{most}.</source>
   <translation>Nenhum intervalo tem {sure} de certeza de atingir a meta. A cada {interval}, o erro provável é {error}, mas com {count} incrementos pode chegar a ±{most}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The sampler's check has not yet shown its bias to be tolerable.</source>
   <translation>A verificação do amostrador ainda não mostrou que seu viés é tolerável.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The sampler's check found a bias of {bias:.2g}%, which no interval mends.</source>
   <translation>A verificação do amostrador encontrou um viés de {bias:.2g}%, que nenhum intervalo corrige.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>About {more} more increments would confirm {interval}, if the variogram holds.</source>
   <translation>Cerca de {more} incrementos a mais confirmariam {interval}, se o variograma se mantiver.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>The series is too short to judge longer intervals.</source>
   <translation>A série é curta demais para julgar intervalos maiores.</translation>
  </message>
  <message>
   <location filename="../reports/belt/interval_answer.py" />
   <source>More increments would hardly lengthen it.</source>
   <translation>Mais incrementos pouco o aumentariam.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>{count} {count:pair differs|pairs differ} far more than the rest, for the grade ({count:row|rows} {rows}). All were kept: remove one only if you find a mistake in it.</source>
   <translation>{count} {count:par difere|pares diferem} muito mais que os demais, para o teor ({count:linha|linhas} {rows}). Todos foram mantidos: remova um só se encontrar um engano nele.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>One gross sample reads higher than the other, which counts as sampling error. They should be alternate increments from one sampler.</source>
   <translation>Uma amostra bruta dá valores maiores que a outra, o que conta como erro de amostragem. Elas devem ser incrementos alternados de um só amostrador.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The variance of {stage} came out negative ({variance}), and was taken as zero. It is too small to be seen behind the later stages: add lots, or check that the columns are in their right places.</source>
   <translation>A variância de {stage} saiu negativa ({variance}) e foi tomada como zero. É pequena demais para aparecer por trás das etapas seguintes: acrescente lotes, ou verifique se as colunas estão nos lugares certos.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Only {count} lots have a pair for {stage}. Take 20 or more.</source>
   <translation>Só {count} lotes têm um par de {stage}. Colete 20 ou mais.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Where the error arises</source>
   <translation>Onde o erro surge</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Bias</source>
   <translation>Viés</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Outlying pairs</source>
   <translation>Pares discrepantes</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Row</source>
   <translation>Linha</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Without the outlying pairs, the verdict would be: {verdict}.</source>
   <translation>Sem os pares discrepantes, o veredito seria: {verdict}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Without the outlying pairs, the stage to improve would be: {stage}.</source>
   <translation>Sem os pares discrepantes, a etapa a melhorar seria: {stage}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>acceptable</source>
   <translation>aceitável</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>biased</source>
   <translation>enviesado</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>undecided</source>
   <translation>indefinido</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The duplicates less the originals average {mean:+.3g} ({bias:+.1f}%). The true bias lies from {span}, with {confidence} confidence at each end.</source>
   <translation>As duplicatas menos os originais dão em média {mean:+.3g} ({bias:+.1f}%). O viés verdadeiro vai de {span}, com {confidence} de confiança em cada extremo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The bias is acceptable: it is within ±{tolerance}.</source>
   <translation>O viés é aceitável: está dentro de ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The sampler is biased by more than ±{tolerance}.</source>
   <translation>O amostrador tem viés maior que ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>It is undecided whether the bias is within ±{tolerance}.</source>
   <translation>Ainda não se sabe se o viés está dentro de ±{tolerance}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The estimate is so near the limit that, if it holds, {count} more pairs would not settle it.</source>
   <translation>A estimativa está tão perto do limite que, se ela se mantiver, mais {count} pares não decidiriam.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>About {count} more {count:pair|pairs} should settle it.</source>
   <translation>Cerca de {count} {count:par|pares} a mais {count:deve|devem} decidir.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>For a verdict, give the bias that you can tolerate.</source>
   <translation>Para um veredito, informe o viés tolerável.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Duplicate less original</source>
   <translation>Duplicata menos original</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Left, each pair, ringed if it is an outlier for its grade. Right, the bias and its range.</source>
   <translation>À esquerda, cada par, circulado se for discrepante para o seu teor. À direita, o viés e sua faixa.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Green is tolerable.</source>
   <translation>O verde é tolerável.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>All the results of each lot are the same, so there is no error to split.</source>
   <translation>Todos os resultados de cada lote são iguais, então não há erro a dividir.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>The overall precision is ±{precision}, from {count} lots. Improve {stage} first: it makes {share} of the variance.</source>
   <translation>A precisão global é ±{precision}, a partir de {count} lotes. Melhore primeiro a etapa de {stage}: ela responde por {share} da variância.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>From so few lots, {stages} could be as large.</source>
   <translation>Com tão poucos lotes, a de {stages} pode ser igualmente grande.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Precision (± % of the grade)</source>
   <translation>Precisão (± % do teor)</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>A precision is two standard deviations. Lines show its range, with {confidence} confidence at each end.</source>
   <translation>A precisão é de dois desvios-padrão. As linhas mostram sua faixa, com {confidence} de confiança em cada extremo.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampler_check.py" />
   <source>Its range</source>
   <translation>Sua faixa</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Resonant</source>
   <translation>Ressonante</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Error by W/Q</source>
   <translation>Erro por W/Q</translation>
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
   <translation>Sistemática</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Stratified</source>
   <translation>Estratificada</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Random</source>
   <translation>Aleatória</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Sample (kg an hour)</source>
   <translation>Amostra (kg por hora)</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Increments in a lot</source>
   <translation>Incrementos por lote</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Errors are {deviations:g} standard deviations.</source>
   <translation>Os erros são de {deviations:g} desvios-padrão.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The ring marks the recommended interval.</source>
   <translation>O círculo marca o intervalo recomendado.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The band is the range in which the true error lies, with {confidence} confidence at each edge.</source>
   <translation>A faixa mostra onde está o erro verdadeiro, com {confidence} de confiança em cada borda.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Sampling</source>
   <translation>Amostragem</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Preparation</source>
   <translation>Preparação</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Assay</source>
   <translation>Análise</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>Error budget at {interval}</source>
   <translation>Balanço de erros com {interval}</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error's range takes preparation and assay as exactly known.</source>
   <translation>A faixa do erro toma a preparação e a análise como exatamente conhecidas.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The variance of a lot's grade is Gy's error generator W over the number of increments in the lot. W already holds the nugget, which is not added again. Systematic increments are taken in the middle of their intervals. A biased cutter is not seen by this method.</source>
   <translation>A variância do teor de um lote é o gerador de erro W de Gy dividido pelo número de incrementos do lote. W já contém o efeito pepita, que não é somado de novo. Os incrementos sistemáticos são coletados no meio dos seus intervalos. Este método não enxerga um cortador com viés.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error is that of the lot's whole composite, integrated exactly over a smooth curve through the variogram. Gy's W over the number of increments Q approximates it, and is listed beside it. Systematic increments are taken in the middle of their intervals. A biased cutter is not seen by this method.</source>
   <translation>O erro é o de toda a amostra composta do lote, integrado exatamente sobre uma curva suave ajustada ao variograma. O W de Gy sobre o número de incrementos Q o aproxima, e aparece ao lado. Os incrementos sistemáticos são coletados no meio de seus intervalos. Este método não detecta um cortador enviesado.</translation>
  </message>
  <message>
   <location filename="../reports/belt/sampling_error.py" />
   <source>The error's range comes from simulating the campaign 400 times over. It assumes that the ore goes on varying as it did.</source>
   <translation>A faixa do erro vem de simular a campanha 400 vezes. Ela supõe que o minério continue variando como variou.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>With {layers} {layers:layer|layers}, the standard deviation within a pile falls from {before} to {after}. From pile to pile it is {between}.</source>
   <translation>Com {layers} {layers:camada|camadas}, o desvio-padrão dentro da pilha cai de {before} para {after}. De pilha para pilha, é de {between}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>The target of {target:g} takes {layers} {layers:layer|layers} or more.</source>
   <translation>A meta de {target:g} exige {layers} {layers:camada|camadas} ou mais.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Not even {layers} layers reach the target of {target:g}.</source>
   <translation>Nem {layers} camadas atingem a meta de {target:g}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>The blend's grade has a standard deviation of {deviation}.</source>
   <translation>O teor da blendagem tem desvio-padrão de {deviation}.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Contribution</source>
   <translation>Contribuição</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Each panel adds its share squared, times its kriging variance plus the dispersion of a parcel within it. Their errors are taken as independent.</source>
   <translation>Cada painel soma o quadrado da sua proporção, vezes a sua variância de krigagem mais a dispersão de uma parcela dentro dele. Os erros são tomados como independentes.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Within a pile</source>
   <translation>Dentro da pilha</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Over the campaign</source>
   <translation>Ao longo da campanha</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Standard deviation</source>
   <translation>Desvio-padrão</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Spikes are layer counts that fall in step with a cycle of the feed.</source>
   <translation>Os picos são números de camadas que entram em fase com um ciclo da alimentação.</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Blending ratio</source>
   <translation>Razão de homogeneização</translation>
  </message>
  <message>
   <location filename="../reports/belt/stockpile.py" />
   <source>Each reclaimed slice is taken to cut every layer evenly, and to be as thin as an increment. End cones and segregation add to a real pile's variation.</source>
   <translation>Admite-se que cada fatia retomada corta todas as camadas por igual e é tão fina quanto um incremento. Os cones das pontas e a segregação aumentam a variação de uma pilha real.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>{holes} {holes:hole|holes} gave {count} {count:composite|composites}. Another {empty} {empty:was|were} too little sampled to have any value, and {empty:was|were} left out.</source>
   <translation>{holes} {holes:furo deu|furos deram} {count} {count:composta|compostas}. {empty:Outra|Outras} {empty} {empty:foi pouco amostrada|foram pouco amostradas} para ter algum valor e {empty:foi excluída|foram excluídas}.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Drillhole composites</source>
   <translation>Compostas dos furos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Plan</source>
   <translation>Planta</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Looking north</source>
   <translation>Vista para o norte</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/composites.py" />
   <source>Dots are collars. Check that the holes go the way that they were drilled.</source>
   <translation>Os pontos são bocas de furo. Confira se os furos seguem o sentido em que foram sondados.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Top cuts of {name}</source>
   <translation>Capeamentos de {name}</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Cumulative %</source>
   <translation>% acumulada</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Probability plot</source>
   <translation>Gráfico de probabilidade</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Metal lost</source>
   <translation>Metal perdido</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Cut where the upper tail breaks away from its line. A cut that takes more than about a tenth of the metal calls for a domain of its own.</source>
   <translation>Corte onde a cauda superior se afasta da sua linha. Um capeamento que tira mais de um décimo do metal pede um domínio próprio.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>none</source>
   <translation>nenhum</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Percentile</source>
   <translation>Percentil</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Samples cut</source>
   <translation>Amostras capeadas</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>{name} across contacts</source>
   <translation>{name} através dos contatos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>No contact is crossed {count} times by holes with samples on both sides.</source>
   <translation>Nenhum contato é cruzado {count} vezes por furos com amostras dos dois lados.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Sharp: keep the domains apart</source>
   <translation>Brusca: mantenha os domínios separados</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Gradual: a hard boundary overstates the contrast</source>
   <translation>Gradual: um limite rígido exagera o contraste</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>No clear difference</source>
   <translation>Sem diferença clara</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Contact</source>
   <translation>Contato</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Change of grade</source>
   <translation>Mudança de teor</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Crossings</source>
   <translation>Cruzamentos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>At the contact</source>
   <translation>No contato</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>Distance down the hole</source>
   <translation>Distância ao longo do furo</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/evidence.py" />
   <source>The mean at each distance from the contact, with two standard errors.</source>
   <translation>A média a cada distância do contato, com dois erros padrão.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>{name} averages {mean} over {count} {count:sample|samples}.</source>
   <translation>{name} tem média {mean} em {count} {count:amostra|amostras}.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>{name} averages {mean} over {count} {count:sample|samples}, and {declustered} declustered.</source>
   <translation>{name} tem média {mean} em {count} {count:amostra|amostras}, e {declustered} desagrupada.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Count</source>
   <translation>Contagem</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Std. dev.</source>
   <translation>Desvio-padrão</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Declustered mean</source>
   <translation>Média desagrupada</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Plots use the declustering weights, where there are any. On the probability plot a straight line is one population, and a kink may be a second or a place to cut.</source>
   <translation>Os gráficos usam os pesos de desagrupamento, quando há. No gráfico de probabilidade, uma reta é uma população, e uma quebra pode ser uma segunda ou um ponto de capeamento.</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Histogram (the last bar holds the tail)</source>
   <translation>Histograma (a última barra contém a cauda)</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Histogram</source>
   <translation>Histograma</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>All samples</source>
   <translation>Todas as amostras</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Normal quantile</source>
   <translation>Quantil normal</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Q-Q plot</source>
   <translation>Gráfico Q-Q</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Declustering</source>
   <translation>Desagrupamento</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Correlation</source>
   <translation>Correlação</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Fields</source>
   <translation>Campos</translation>
  </message>
  <message>
   <location filename="../reports/drillholes/statistics.py" />
   <source>Samples that have both values, without weights.</source>
   <translation>Amostras que têm os dois valores, sem pesos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The {count:solid that was given holds|solids that were given hold} {volume}, and {holes} {holes:hole passes|holes pass} through.</source>
   <translation>{count:O sólido informado contém|Os sólidos informados contêm} {volume}, e {holes} {holes:furo passa|furos passam} por {count:ele|eles}.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The orebody is {count} {count:solid|solids}, {volume} in all, from ore in {holes} holes.</source>
   <translation>O corpo de minério é formado por {count} {count:sólido|sólidos}, com {volume} no total, a partir do minério de {holes} furos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>It is thin, usually {thickness} {unit} across, and is estimated in its own plane.</source>
   <translation>É delgado, em geral com {thickness} {unit} de espessura, e é estimado no seu próprio plano.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Solid</source>
   <translation>Sólido</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Holes</source>
   <translation>Furos</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Volume</source>
   <translation>Volume</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>True thickness</source>
   <translation>Espessura verdadeira</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Dip</source>
   <translation>Mergulho</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Dip direction</source>
   <translation>Direção do mergulho</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Nearest neighbour on the same intercepts gives {volume}, and the solids hold {share} of that. They end about midway to a barren hole, and a tenth of a spacing beyond the outermost holes.</source>
   <translation>O vizinho mais próximo, nas mesmas interseções, dá {volume}, e os sólidos contêm {share} disso. Eles terminam a cerca de meio caminho de um furo estéril, e um décimo do espaçamento além dos furos mais externos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The solids from above, and where the sections lie.</source>
   <translation>Os sólidos vistos de cima, e a posição das seções.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The outline of the solids, with the holes within {reach} of the section. Intercepts are red, other core with values is black, core with none is grey, and the ground is green.</source>
   <translation>O contorno dos sólidos, com os furos a até {reach} da seção. As interseções estão em vermelho, o restante do testemunho com valores em preto, o testemunho sem valores em cinza e o terreno em verde.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Grades come only from the samples inside.</source>
   <translation>Os teores vêm apenas das amostras internas.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>Ore and waste alternate within it, so it is drawn at its sharp edge, at a grade of {shell:g}, and the cut-off is applied to the blocks.</source>
   <translation>Minério e estéril se alternam dentro do corpo, e por isso ele é traçado no seu contato brusco, no teor de {shell:g}, e o teor de corte é aplicado aos blocos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>It is drawn at the cut-off, where the grade drops to {step:.0%} of the ore's. Grades come only from the samples inside.</source>
   <translation>O corpo é traçado no teor de corte, onde o teor cai para {step:.0%} do teor do minério. Os teores vêm apenas das amostras internas.</translation>
  </message>
  <message>
   <location filename="../reports/geology/orebody.py" />
   <source>The grade fades or is patchy, so the solids are a shell at {shell:g}. Samples outside it count too, and the cut-off is applied to the blocks.</source>
   <translation>O teor diminui aos poucos ou é irregular, e por isso os sólidos são um envelope no teor de {shell:g}. As amostras fora dele também contam, e o teor de corte é aplicado aos blocos.</translation>
  </message>
  <message>
   <location filename="../reports/geology/sections.py" />
   <source>Section {letter}, running towards {azimuth}°</source>
   <translation>Seção {letter}, orientada para {azimuth}°</translation>
  </message>
  <message>
   <location filename="../reports/geology/sections.py" />
   <source>, with heights stretched {count} times</source>
   <translation>, com exagero vertical de {count} vezes</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Samples inside the solids: {count} of {total}.</source>
   <translation>Amostras dentro dos sólidos: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Blocks wholly or partly inside the solids: {count} of {total}. They hold {share} of the solids' volume of {volume}.</source>
   <translation>Blocos total ou parcialmente dentro dos sólidos: {count} de {total}. Contêm {share} do volume dos sólidos, que é de {volume}.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>In the blocks</source>
   <translation>Nos blocos</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Difference</source>
   <translation>Diferença</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>After overlaps</source>
   <translation>Após sobreposições</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>As coded</source>
   <translation>Como codificado</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>The strongest solid is first. A block in two solids is coded as the one that holds more of it, and its whole share counts there.</source>
   <translation>O sólido mais forte vem primeiro. Um bloco em dois sólidos recebe o código do que contém mais dele, e toda a sua fração conta ali.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Lines are the solids. A block is paler the less of it is inside.</source>
   <translation>As linhas são os sólidos. Um bloco é tanto mais claro quanto menos dele fica dentro.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Lines are the solids. Samples within {reach} of the section are shown, so a few may seem to be on the wrong side.</source>
   <translation>As linhas são os sólidos. São mostradas as amostras a até {reach} da seção, e algumas podem parecer do lado errado.</translation>
  </message>
  <message>
   <location filename="../reports/geometry/solids.py" />
   <source>Outside</source>
   <translation>Fora</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Blocks given a domain: {count} of {total}. In withheld holes the domain was right {kriged} of the time, against {nearest} for the nearest sample and {guess} for always naming the commonest.</source>
   <translation>Blocos com domínio: {count} de {total}. Em furos retirados, o domínio estava certo em {kriged} das vezes, contra {nearest} da amostra mais próxima e {guess} ao indicar sempre o mais comum.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Domains from the logs</source>
   <translation>Domínios a partir da descrição</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Declustered</source>
   <translation>Desagrupado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Mean probability</source>
   <translation>Probabilidade média</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Found</source>
   <translation>Encontrado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Right</source>
   <translation>Correto</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>Found is the share of a domain's withheld samples that were given it. Right is the share of those given it that were. The likeliest domain takes the whole block, so a thin or rare one gets fewer blocks than its mean probability.</source>
   <translation>Encontrado é a fração das amostras retiradas de um domínio que o receberam. Correto é a fração das que o receberam que de fato eram dele. O domínio mais provável leva o bloco inteiro, e por isso um domínio fino ou raro recebe menos blocos que sua probabilidade média.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>A block is paler the less sure its domain is. Dots are the samples within a block's width.</source>
   <translation>Um bloco é tanto mais claro quanto menos certo é seu domínio. Os pontos são as amostras a até uma largura de bloco.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/domains.py" />
   <source>The likeliest domain of each block.</source>
   <translation>O domínio mais provável de cada bloco.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The blocks average {blocks}, against {samples} for the declustered samples ({gap}) and {nearest} by nearest neighbour ({bias}).</source>
   <translation>A média dos blocos é {blocks}, contra {samples} das amostras desagrupadas ({gap}) e {nearest} do vizinho mais próximo ({bias}).</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The widest gap is in {name}.</source>
   <translation>A maior diferença está em {name}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated.</source>
   <translation>De {total} {total:bloco|blocos}, {estimated} {estimated:foi estimado|foram estimados}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Nearest neighbour</source>
   <translation>Vizinho mais próximo</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriged</source>
   <translation>Krigado</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriging efficiency</source>
   <translation>Eficiência de krigagem</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Slope of regression</source>
   <translation>Inclinação da regressão</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>The difference is from the nearest-neighbour mean, and should be within {limit}%. Kriging efficiency and slope of regression are the medians of the blocks.</source>
   <translation>A diferença é em relação à média do vizinho mais próximo, e deve ficar dentro de {limit}%. A eficiência de krigagem e a inclinação da regressão são as medianas dos blocos.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>In plan: the mean of each column of blocks.</source>
   <translation>Em planta: a média de cada coluna de blocos.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Swaths: the mean in each slice. Samples are declustered, and larger dots hold more of them.</source>
   <translation>Análise de deriva: a média em cada faixa. As amostras são desagrupadas, e os pontos maiores reúnem mais delas.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Most samples</source>
   <translation>Máximo de amostras</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>From one hole</source>
   <translation>De um furo</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Samples used</source>
   <translation>Amostras usadas</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Negative weights</source>
   <translation>Pesos negativos</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Blocks filled</source>
   <translation>Blocos preenchidos</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Other neighbourhoods, with the one that was used marked. These are means over a sample of the blocks. Add samples while the slope still rises and the negative weights stay under about 5%.</source>
   <translation>Outras vizinhanças, com a usada em destaque. São médias de uma amostra dos blocos. Acrescente amostras enquanto a inclinação subir e os pesos negativos ficarem abaixo de uns 5%.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Kriging of {name}</source>
   <translation>Krigagem de {name}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Check against the samples</source>
   <translation>Conferência com as amostras</translation>
  </message>
  <message>
   <location filename="../reports/kriging/grades.py" />
   <source>Cokriging of {name} with {other}</source>
   <translation>Cokrigagem de {name} com {other}</translation>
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
   <translation>De {total} {total:bloco|blocos}, {estimated} {estimated:foi estimado|foram estimados}, e {ore} {ore:é|são} mais provavelmente minério que estéril.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/indicator.py" />
   <source>Probability of ore</source>
   <translation>Probabilidade de minério</translation>
  </message>
  <message>
   <location filename="../reports/kriging/indicator.py" />
   <source>In plan: the highest probability and the lowest variance in each column of blocks.</source>
   <translation>Em planta: a maior probabilidade e a menor variância de cada coluna de blocos.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>The Brier score is {brier}, against {plain} for always quoting the share of ore. {right} of the samples are rightly called ore or waste.</source>
   <translation>O escore de Brier é {brier}, contra {plain} de sempre citar a proporção de minério. {right} das amostras são corretamente apontadas como minério ou estéril.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Kriging explains {skill} of the variance. The mean error is {bias} and the root mean squared error {rmse}, on a mean of {mean}.</source>
   <translation>A krigagem explica {skill} da variância. O erro médio é {bias} e a raiz do erro quadrático médio é {rmse}, para uma média de {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Cross-validation of {name}</source>
   <translation>Validação cruzada de {name}</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Kriged probability</source>
   <translation>Probabilidade krigada</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Share that was ore</source>
   <translation>Proporção que era minério</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Reliability</source>
   <translation>Confiabilidade</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>On the diagonal, probabilities mean what they say. The numbers are samples.</source>
   <translation>Na diagonal, as probabilidades valem o que dizem. Os números são amostras.</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Estimate</source>
   <translation>Estimativa</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Sample</source>
   <translation>Amostra</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>Error over the kriging standard deviation</source>
   <translation>Erro sobre o desvio-padrão de krigagem</translation>
  </message>
  <message>
   <location filename="../reports/kriging/validation.py" />
   <source>The standardised errors have a variance of {variance}; it is 1 when the kriging variance is the right size, and the curve shows that case. The slope of sample on estimate is {slope}, and is 1 without conditional bias.</source>
   <translation>Os erros padronizados têm variância de {variance}; ela é 1 quando a variância de krigagem tem o tamanho certo, e a curva mostra esse caso. A inclinação da amostra sobre a estimativa é {slope}, e é 1 sem viés condicional.</translation>
  </message>
  <message>
   <location filename="../reports/maps.py" />
   <source>North is up, and coordinates are in {unit}.</source>
   <translation>O norte está para cima, e as coordenadas estão em {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/maps.py" />
   <source>Each column of blocks shows the class that holds most of its ore.</source>
   <translation>Cada coluna de blocos mostra a classe que contém a maior parte do seu minério.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Warnings from earlier steps</source>
   <translation>Avisos de etapas anteriores</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Earlier steps gave warnings too: {count}. They are listed below.</source>
   <translation>Etapas anteriores também deram avisos: {count}. Eles estão listados abaixo.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>How the input was read</source>
   <translation>Como a entrada foi lida</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Parameters</source>
   <translation>Parâmetros</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Left empty: {names}.</source>
   <translation>Deixados vazios: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Parameter</source>
   <translation>Parâmetro</translation>
  </message>
  <message>
   <location filename="../reports/page.py" />
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Only {count} holes meet the ore, which is too few to plan a grid on. Step out from the best intercepts first, to find its size.</source>
   <translation>Só {count} furos cortam o minério, o que é pouco para planejar uma malha. Primeiro avance a partir das melhores interseções, para achar seu tamanho.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The ore is drilled at about {spacing}.</source>
   <translation>O minério está sondado a cerca de {spacing}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Most of the ore is out of reach of the holes.</source>
   <translation>A maior parte do minério está fora do alcance dos furos.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Of it, {sure} is indicated or better, and {measured} is measured.</source>
   <translation>Dele, {sure} é indicado ou melhor, e {measured} é medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>No more drilling is needed, since most of the ore is measured.</source>
   <translation>Não é preciso sondar mais, pois a maior parte do minério é medida.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>No grid is recommended.</source>
   <translation>Nenhuma malha é recomendada.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for indicated next, but start around the best intercepts and run the study again: from holes this far apart, the body's shape is mostly a guess.</source>
   <translation>Sonde agora para indicado, mas comece em torno das melhores interseções e refaça o estudo: com furos tão afastados, a forma do corpo é em grande parte uma suposição.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for indicated next.</source>
   <translation>Sonde a seguir para chegar a indicado.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for measured next or, on a smaller budget, for the rest of indicated.</source>
   <translation>Sonde agora para medido ou, com um orçamento menor, para o restante do indicado.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drill for measured next.</source>
   <translation>Sonde a seguir para chegar a medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>How tightly to drill</source>
   <translation>Com que espaçamento sondar</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>After stage</source>
   <translation>Após a etapa</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Drilled</source>
   <translation>Sondado</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Now</source>
   <translation>Agora</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Cost</source>
   <translation>Custo</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>New holes go only where ore is expected and lacks the class, and end just past it. The grid is closer than the limit, which the new holes will move. The shares allow for that, and for holes that find waste, but not for new ore. Run the study again after each stage.</source>
   <translation>Os novos furos vão apenas aonde se espera minério que ainda não tem a classe, e terminam logo depois dele. A malha é mais fechada que o limite, que os novos furos vão alterar. As proporções levam isso em conta, e também furos que encontram estéril, mas não minério novo. Refaça o estudo após cada etapa.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The limits say how well the holes can know a period's ore. Here the grade fades, so the smooth block estimates can be further out than that, with too many tonnes at too low a grade.</source>
   <translation>Os limites dizem quão bem os furos podem conhecer o minério de um período. Aqui o teor decai aos poucos, e as estimativas suavizadas dos blocos podem errar mais do que isso, com toneladas demais a um teor baixo demais.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Indicated needs holes {limit} apart or closer</source>
   <translation>O indicado exige furos a {limit} ou menos entre si</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>Measured needs holes {limit} apart or closer</source>
   <translation>O medido exige furos a {limit} ou menos entre si</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>{holes} new {holes:hole|holes} on a {spacing} grid, or {length} of drilling, would bring {share} of the ore to it</source>
   <translation>{holes} {holes:furo novo|furos novos} em malha de {spacing}, ou {length} de sondagem, levariam {share} do minério a essa classe</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>, at a cost of about {cost}</source>
   <translation>, a um custo de cerca de {cost}</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>nearly all of the ore has that</source>
   <translation>quase todo o minério já tem isso</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>the holes are too far apart to show that a grid would pay, so first drill a few close holes around the best intercepts</source>
   <translation>os furos estão afastados demais para mostrar que uma malha compensaria, por isso faça primeiro alguns furos próximos em torno das melhores interseções</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>over the whole deposit that is grade control, to be drilled ahead of mining</source>
   <translation>no depósito inteiro isso é controle de teor, a ser sondado à frente da lavra</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>more holes would not pay, since the rest is drilled that closely already, but lies near a contact or does not carry from hole to hole</source>
   <translation>mais furos não compensariam, pois o resto já está sondado assim, mas fica perto de um contato ou não tem continuidade de furo a furo</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>more holes would not pay, since the rest is too thin or patchy to be proved</source>
   <translation>mais furos não compensariam, pois o resto é delgado ou irregular demais para ser comprovado</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>The planned holes from above, by stage.</source>
   <translation>Os furos planejados vistos de cima, por etapa.</translation>
  </message>
  <message>
   <location filename="../reports/planning/drill_plans.py" />
   <source>A section, with the planned holes that are near it dashed.</source>
   <translation>Uma seção, com os furos planejados próximos a ela em tracejado.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>staggered</source>
   <translation>defasada</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>aligned</source>
   <translation>alinhada</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>turned {angle:g}°</source>
   <translation>girada {angle:g}°</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Holes are {along:g} {unit} apart along rows that run at azimuth {azimuth:g}°, and the rows are {across:g} {unit} apart.</source>
   <translation>Os furos ficam a {along:g} {unit} uns dos outros em linhas de azimute {azimuth:g}°, e as linhas ficam a {across:g} {unit} umas das outras.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Every other row is shifted by half a spacing.</source>
   <translation>Linhas alternadas são deslocadas de meio espaçamento.</translation>
  </message>
  <message>
   <location filename="../reports/planning/grid_names.py" />
   <source>Holes dip {dip:g}° towards {azimuth:g}°.</source>
   <translation>Os furos mergulham {dip:g}° para {azimuth:g}°.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Drill {holes} {holes:hole|holes}, {length} {unit} in all. The measured share is expected to go from {before} to about {after}.</source>
   <translation>Sonde {holes} {holes:furo|furos}, {length} {unit} ao todo. Espera-se que a proporção de medido vá de {before} para cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>This plan of {holes} {holes:hole|holes}, {length} {unit} in all, does not pay: it adds next to no measured ore. The measured share is expected to go from {before} to about {after}.</source>
   <translation>Este plano de {holes} {holes:furo|furos}, {length} {unit} no total, não compensa: quase não acrescenta minério medido. Espera-se que a parcela medida passe de {before} para cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Measured and indicated together are expected to go from {before} to about {after}.</source>
   <translation>Espera-se que medido e indicado, juntos, passem de {before} para cerca de {after}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>It costs about {cost}.</source>
   <translation>Custa cerca de {cost}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>The best regular grid that costs no more, {grid}, would reach about {share}.</source>
   <translation>A melhor malha regular que não custa mais, {grid}, chegaria a cerca de {share}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Allow more holes, or keep them closer together inside a boundary. Compare drill spacings shows how close they must be, or that the variogram allows no measured ore.</source>
   <translation>Permita mais furos, ou concentre-os dentro de um limite de área. Comparar malhas de sondagem mostra quão próximos devem ficar, ou que o variograma não permite minério medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>After hole {count}, drilling returns less than half of what it did at first.</source>
   <translation>Depois do furo {count}, a sondagem rende menos da metade do que rendia no início.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Infill drilling plan</source>
   <translation>Plano de adensamento da sondagem</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Where to drill</source>
   <translation>Onde sondar</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Today's classes, with the planned holes by rank.</source>
   <translation>As classes de hoje, com os furos planejados por ordem.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>What the drilling buys</source>
   <translation>O que a sondagem rende</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Ore that becomes measured counts in full, and ore that only becomes indicated by a tenth.</source>
   <translation>O minério que passa a medido conta por inteiro, e o que só passa a indicado, por um décimo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Of {count} candidates, each hole in turn is the one expected to upgrade most ore for its length. Each is then exchanged for a better one, if there is any. Only the existing samples are used. A hole lowers the kriging variance by a known amount; what it will find is averaged over ore and waste. The indicator variogram is:</source>
   <translation>De {count} candidatos, cada furo, por sua vez, é o que deve promover mais minério pelo seu comprimento. Depois cada um é trocado por outro melhor, se houver. Só as amostras existentes são usadas. Um furo reduz a variância de krigagem de um valor conhecido; o que ele encontrará é a média entre minério e estéril. O variograma do indicador é:</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Existing holes</source>
   <translation>Furos existentes</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Regular grid, {grid}</source>
   <translation>Malha regular, {grid}</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>New holes</source>
   <translation>Furos novos</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Length ({unit})</source>
   <translation>Comprimento ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Stages add up, and shares are by {basis}. They are averages over what the holes might find, and one campaign can differ from them by ten points or more.</source>
   <translation>As etapas são cumulativas, e as proporções são em {basis}. São médias do que os furos podem encontrar, e uma campanha pode diferir delas em dez pontos ou mais.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Shares are of the ore alone. The map also shows {amount} of unclassified ground that is not counted as ore, and so is not in this table.</source>
   <translation>As parcelas são só do minério. O mapa também mostra {amount} de terreno não classificado, que não conta como minério e por isso não está nesta tabela.</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Hole</source>
   <translation>Furo</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Azimuth</source>
   <translation>Azimute</translation>
  </message>
  <message>
   <location filename="../reports/planning/infill.py" />
   <source>Ore upgraded ({unit})</source>
   <translation>Minério convertido ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>At {rate} t a year, indicated needs holes {indicated} apart or closer, and measured {measured}.</source>
   <translation>Com {rate} t por ano, o indicado exige furos a {indicated} ou menos, e o medido a {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Where the limits come from</source>
   <translation>De onde vêm os limites</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Ore is measured where a quarter's tonnes and metal are known within 15%, nine times in ten, and indicated where a year's are. They also need at least {many} and {few} holes across the ore, and must pass the risk index. The production is {rate} t a year.</source>
   <translation>O minério é medido onde as toneladas e o metal de um trimestre são conhecidos a 15%, nove vezes em dez, e indicado onde os de um ano o são. Essas classes também exigem ao menos {many} e {few} furos no minério, e devem passar no índice de risco. A produção é de {rate} t por ano.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>That is by Taylor's rule, since none was given.</source>
   <translation>Ela segue a regra de Taylor, pois nenhuma foi informada.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>The error in a period's production, by spacing.</source>
   <translation>O erro na produção de um período, conforme o espaçamento.</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>A quarter</source>
   <translation>Um trimestre</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>A year</source>
   <translation>Um ano</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Today's drilling</source>
   <translation>Sondagem atual</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Drill spacing</source>
   <translation>Espaçamento da sondagem</translation>
  </message>
  <message>
   <location filename="../reports/planning/limits.py" />
   <source>Error, nine times in ten (%)</source>
   <translation>Erro, nove vezes em dez (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Mistakes</source>
   <translation>Erros</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Both</source>
   <translation>Ambos</translation>
  </message>
  <message>
   <location filename="../reports/planning/money.py" />
   <source>Drilled ({unit})</source>
   <translation>Sondado ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Drill spacing study</source>
   <translation>Estudo de malha de sondagem</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Dots are the mean over the grid positions, and bars run from the lowest to the highest.</source>
   <translation>Os pontos são a média das posições da malha, e as barras vão da menor à maior.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Drilling against mistakes</source>
   <translation>Sondagem contra erros</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Every block is taken to be mined as this drilling calls it. Grade control would catch some of the mistakes, so give only the cost that it leaves.</source>
   <translation>Supõe-se que cada bloco seja lavrado como esta sondagem o classifica. O controle de teor pegaria parte dos erros, então informe só o custo que ele deixa passar.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Plan of each grid</source>
   <translation>Planta de cada malha</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>The first position of each grid is shown.</source>
   <translation>Mostra-se a primeira posição de cada malha.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Where the risk is</source>
   <translation>Onde está o risco</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Classes by grid</source>
   <translation>Classes por malha</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Ore missed is the model's ore that kriging does not call ore (p below 0.5, or no estimate). Waste called ore is the reverse. Both are percentages of the model's ore.</source>
   <translation>Minério perdido é o minério do modelo que a krigagem não indica como minério (p abaixo de 0.5, ou sem estimativa). Estéril tido como minério é o inverso. Ambos são porcentagens do minério do modelo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>{count} grids were screened on a sample of the ore. The one recommended reaches the target at all {positions} positions, and so does a slightly tighter one, so it does not owe its share to falling in with the geology.</source>
   <translation>{count} malhas foram triadas em uma amostra do minério. A recomendada atinge a meta em todas as {positions} posições, assim como uma um pouco mais fechada; portanto, não deve sua parcela a uma coincidência com a geologia.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Square grids were tried down to the width of a block.</source>
   <translation>Malhas quadradas foram testadas até a largura de um bloco.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Each grid was drilled virtually through the interpreted block model, and its composites were coded as ore or waste and kriged back into the blocks (Ribeiro and others, 2012), with this indicator variogram:</source>
   <translation>Cada malha foi sondada virtualmente no modelo de blocos interpretado, e as suas compostas foram codificadas como minério ou estéril e krigadas de volta nos blocos (Ribeiro e outros, 2012), com este variograma do indicador:</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>In stages</source>
   <translation>Em etapas</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Grid</source>
   <translation>Malha</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Each stage keeps every hole of the one before, and drills between them.</source>
   <translation>Cada etapa mantém todos os furos da anterior, e sonda entre eles.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Shares of the model's {total} {unit} of ore. Grid positions averaged: {count}.</source>
   <translation>Proporções das {total} {unit} de minério do modelo. Posições da malha na média: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Ore missed</source>
   <translation>Minério perdido</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Waste called ore</source>
   <translation>Estéril tido como minério</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No more drilling is needed: the existing holes already make {measured} of the ore measured, against a target of {target}.</source>
   <translation>Não é preciso sondar mais: os furos existentes já tornam medido {measured} do minério, para uma meta de {target}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Drill at {grid}. It is the cheapest grid found that reaches the target of {target} at every position tried: {measured} of the ore would be measured.</source>
   <translation>Sonde a {grid}. É a malha mais barata encontrada que atinge a meta de {target} em todas as posições testadas: {measured} do minério seria medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Drill at {grid}. It is the cheapest grid tried that reaches the target of {target}: {measured} of the ore would be measured.</source>
   <translation>Sonde em malha de {grid}. É a malha mais barata testada que atinge a meta de {target}: {measured} do minério seria medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No grid reaches the target of {target}, nor makes any ore measured. The variogram shows too little continuity for blocks of this size.</source>
   <translation>Nenhuma malha atinge a meta de {target}, nem torna medido algum minério. O variograma mostra pouca continuidade para blocos deste tamanho.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>No grid reaches the target of {target} measured. The nearest is {grid}, with {measured}.</source>
   <translation>Nenhuma malha atinge a meta de {target} de medido. A mais próxima é {grid}, com {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>It takes {holes} new {holes:hole|holes} and {length} {unit} of drilling</source>
   <translation>São necessários {holes} {holes:furo novo|furos novos} e {length} {unit} de sondagem</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>The waste around the ore is too large to be judged, so mistakes were not costed.</source>
   <translation>O estéril em torno do minério é grande demais para ser avaliado, por isso os erros não foram custeados.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, no grid tried pays for itself.</source>
   <translation>Contando o custo dos erros, nenhuma malha testada se paga.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, more drilling still pays at the tightest grid tried, {grid}: about {cost} in all.</source>
   <translation>Contando o custo dos erros, sondar mais ainda compensa na malha mais fechada testada, {grid}: cerca de {cost} ao todo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Counting the cost of mistakes, more drilling stops paying at {grid}: about {cost} in all.</source>
   <translation>Contando o custo dos erros, sondar mais deixa de compensar em {grid}: cerca de {cost} ao todo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>It needs {share} less drilling than the best square grid, {grid}.</source>
   <translation>Precisa de {share} menos sondagem que a melhor malha quadrada, {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Depending on where the {grid} grid is placed, {low} to {high} is measured.</source>
   <translation>Conforme a posição da malha de {grid}, de {low} a {high} é medido.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>Some positions miss the target.</source>
   <translation>Algumas posições não atingem a meta.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>At that spacing, {sparse} of the ore falls short of measured for lack of holes, {contact} because it is near a contact, and {both} for both reasons. Ore near a contact responds slowly to more drilling.</source>
   <translation>Nessa malha, {sparse} do minério não chega a medido por falta de furos, {contact} por estar perto de um contato e {both} pelos dois motivos. O minério perto de um contato responde devagar a mais sondagem.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>That spacing is under two blocks. The model holds no detail at that scale, so its result is optimistic.</source>
   <translation>Essa malha é menor que dois blocos. O modelo não tem detalhe nessa escala, e o resultado é otimista.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_answer.py" />
   <source>The study is only as good as the interpreted model, which it takes as the truth. Drill in stages, and judge the risk again after each.</source>
   <translation>O estudo é tão bom quanto o modelo interpretado, que ele toma como verdade. Sonde por etapas e reavalie o risco após cada uma.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Share of the ore (%)</source>
   <translation>Proporção do minério (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Other grids tried</source>
   <translation>Outras malhas testadas</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Measured and indicated</source>
   <translation>Medido e indicado</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>New collar</source>
   <translation>Furo novo</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing_charts.py" />
   <source>Existing sample</source>
   <translation>Amostra existente</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The rule is within {tolerance:g}% at {confidence:g}% confidence, mining {amount} {unit} of ore a year.</source>
   <translation>A regra é ficar dentro de {tolerance:g}% com {confidence:g}% de confiança, lavrando {amount} {unit} de minério por ano.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>For a quarter, as is customary for measured ore, drill at {grid}.</source>
   <translation>Para um trimestre, como é usual para o medido, sonde em malha de {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>No spacing tried meets it for a quarter.</source>
   <translation>Nenhuma malha testada a atende para um trimestre.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>For a year, as is customary for indicated ore, drill at {grid}.</source>
   <translation>Para um ano, como é usual para o indicado, sonde em malha de {grid}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>No spacing tried meets it for a year.</source>
   <translation>Nenhuma malha testada a atende para um ano.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Risk index limits for this deposit</source>
   <translation>Limites do índice de risco para este depósito</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Volumes from every deposit and spacing, by the mean risk index of their ore. The limits hold for areas, not for single blocks.</source>
   <translation>Volumes de todos os depósitos e malhas, pelo índice de risco médio do seu minério. Os limites valem para áreas, não para blocos isolados.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The simulated deposits</source>
   <translation>Os depósitos simulados</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Quarter</source>
   <translation>Trimestre</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Year</source>
   <translation>Ano</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Metal</source>
   <translation>Metal</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Error of production</source>
   <translation>Erro da produção</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The error that {confidence:g}% of the production volumes stay within. The dashed line is the rule.</source>
   <translation>O erro dentro do qual ficam {confidence:g}% dos volumes de produção. A linha tracejada é a regra.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Shares of each deposit's true ore. Dots are P50, and bars run from P10 to P90. The bars are a little short: in trials they held the truth about 7 times in 10, not 8.</source>
   <translation>Parcelas do minério verdadeiro de cada depósito. Os pontos são o P50, e as barras vão do P10 ao P90. As barras são um pouco curtas: em testes, contiveram a verdade cerca de 7 vezes em 10, não 8.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Measured, but waste</source>
   <translation>Medido, mas estéril</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Each deposit was drilled and kriged with the existing samples. Its estimated ore was then cut into compact volumes of a quarter's and of a year's production, and each was compared with the truth. The samples' histogram and the variograms are taken as certain, so real errors may be larger.</source>
   <translation>Cada depósito foi sondado e krigado junto com as amostras existentes. O minério estimado foi então dividido em volumes compactos da produção de um trimestre e de um ano, e cada um foi comparado com a verdade. O histograma das amostras e os variogramas são tomados como certos, por isso os erros reais podem ser maiores.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Gaussian field for ore and waste</source>
   <translation>Campo gaussiano de minério e estéril</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: no limit can be suggested. Try tighter spacings, or more deposits.</source>
   <translation>{name}: não é possível sugerir um limite. Tente malhas mais fechadas ou mais depósitos.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: up to a risk index of about {limit:.2f}.</source>
   <translation>{name}: até um índice de risco de cerca de {limit:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>{name}: up to at least {limit:.2f}. The rule held for the riskiest volumes too, so try wider spacings.</source>
   <translation>{name}: até pelo menos {limit:.2f}. A regra valeu também para os volumes de maior risco; tente malhas mais abertas.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Volumes within {tolerance:g}% (%)</source>
   <translation>Volumes dentro de {tolerance:g}% (%)</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Share of ore</source>
   <translation>Proporção de minério</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>The first deposit, and the mean of them all, in plan.</source>
   <translation>O primeiro depósito e a média de todos, em planta.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Five deposits (lines) against the real samples (dots). They should agree where the samples cover the blocks evenly.</source>
   <translation>Cinco depósitos (linhas) contra as amostras reais (pontos). Devem concordar onde as amostras cobrem os blocos por igual.</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Distance</source>
   <translation>Distância</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>γ of the ore indicator</source>
   <translation>γ do indicador de minério</translation>
  </message>
  <message>
   <location filename="../reports/planning/uncertainty.py" />
   <source>Share below (%)</source>
   <translation>Proporção abaixo (%)</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: no withheld drilling fell in this class, so it is untested.</source>
   <translation>{name}: nenhuma sondagem retirada caiu nesta classe, então ela não foi testada.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: in cross-validation, {share} of the samples were ore ({interval}), short of the {wanted} wanted.</source>
   <translation>{name}: na validação cruzada, {share} das amostras eram minério ({interval}), abaixo dos {wanted} desejados.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{name}: in cross-validation, {share} of the samples were ore ({interval}).</source>
   <translation>{name}: na validação cruzada, {share} das amostras eram minério ({interval}).</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>No limit on the risk index can be relied on to give {wanted} ore.</source>
   <translation>Nenhum limite do índice de risco dá {wanted} de minério de forma confiável.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>A limit of {limit:g} on the risk index can be relied on to give {wanted} ore.</source>
   <translation>Um limite de {limit:g} no índice de risco dá {wanted} de minério de forma confiável.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Back-test of the classes</source>
   <translation>Teste das classes com furos retirados</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Were ore</source>
   <translation>Eram minério</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>{level:.0%} interval</source>
   <translation>Intervalo de {level:.0%}</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>Left: each class, with its interval and, dashed, the share wanted. Right: the samples that were predicted to be ore, in groups by their risk index, before any rule.</source>
   <translation>Esquerda: cada classe, com seu intervalo e, tracejada, a fração desejada. Direita: as amostras previstas como minério, agrupadas pelo índice de risco, antes de qualquer regra.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>The holes were dealt into {folds} groups. Each group was withheld in turn, and a block around each of its samples was classified from the other holes. A withheld hole leaves a gap in the pattern, so less of it is measured than of the blocks between holes. Intervals take holes, not samples, as independent. A limit is suggested only if the low end of its interval reaches the share wanted.</source>
   <translation>Os furos foram divididos em {folds} grupos. Cada grupo foi retirado por vez, e um bloco em torno de cada amostra sua foi classificado com os outros furos. Um furo retirado deixa uma falha na malha, então há nele menos medido do que nos blocos entre furos. Os intervalos tomam os furos, e não as amostras, como independentes. Um limite só é sugerido se o extremo inferior do seu intervalo atinge a fração desejada.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>A withheld sample that only this gap lowers to indicated counts as measured, as a block nearby would be with every hole in place. Its chance of ore still comes from the other holes alone.</source>
   <translation>Uma amostra retirada que só essa lacuna rebaixa a indicado conta como medido, como seria um bloco próximo com todos os furos presentes. Sua chance de minério continua vindo apenas dos outros furos.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>The variogram was fitted again each time, without the withheld holes.</source>
   <translation>O variograma foi reajustado a cada vez, sem os furos retirados.</translation>
  </message>
  <message>
   <location filename="../reports/resources/back_test.py" />
   <source>One model was used throughout. If it was fitted to these holes, the test flatters it, the more so the fewer they are.</source>
   <translation>Um só modelo foi usado em todo o teste. Se foi ajustado a estes furos, o teste o favorece, tanto mais quanto menos furos houver.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>No concentrate pays its freight at this price.</source>
   <translation>Nenhum concentrado paga o seu frete a este preço.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>The most metal is {metal} t, in {mass} t of concentrate at {grade}. Give a price and a freight to find the optimum.</source>
   <translation>O máximo de metal é {metal} t, em {mass} t de concentrado a {grade}. Informe preço e frete para achar o ótimo.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>Make {mass} t of concentrate at {grade}, holding {metal} t of metal. The margin is {margin}.</source>
   <translation>Produza {mass} t de concentrado a {grade}, contendo {metal} t de metal. A margem é de {margin}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>Recoverable metal lost (%)</source>
   <translation>Metal recuperável perdido (%)</translation>
  </message>
  <message>
   <location filename="../reports/resources/characteristic.py" />
   <source>No mix of operating points lies above the first curve. A ring marks the optimum, where its slope is the freight over the price.</source>
   <translation>Nenhuma combinação de pontos de operação fica acima da primeira curva. Um anel marca o ótimo, onde a inclinação dela é o frete sobre o preço.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Too few holes</source>
   <translation>Poucos furos</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Too far from a hole</source>
   <translation>Longe demais de um furo</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Holes too widely spaced</source>
   <translation>Furos espaçados demais</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Above the ground</source>
   <translation>Acima do terreno</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Held back by the rules</source>
   <translation>Rebaixado pelas regras</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Rule</source>
   <translation>Regra</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>By the class that the risk index alone would give.</source>
   <translation>Pela classe que só o índice de risco daria.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>The two methods agree on {agreed} of the ore. Drill spacing alone gives a higher class to {higher}, since it does not see the ore's contacts, and a lower one to {lower}.</source>
   <translation>Os dois métodos concordam em {agreed} do minério. O espaçamento sozinho dá uma classe mais alta a {higher}, pois não vê os contatos do minério, e uma mais baixa a {lower}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Risk index ↓, drill spacing →</source>
   <translation>Índice de risco ↓, espaçamento →</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>By spacing alone, ore is measured up to {measured:g} and indicated up to {indicated:g}.</source>
   <translation>Só pela malha, o minério é medido até {measured:g} e indicado até {indicated:g}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Smoothing moved {up} up a class, and {down} down.</source>
   <translation>A suavização subiu {up} de classe e rebaixou {down}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Smoothing</source>
   <translation>Suavização</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Before ↓, after →</source>
   <translation>Antes ↓, depois →</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Separate bodies</source>
   <translation>Corpos separados</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_moves.py" />
   <source>After</source>
   <translation>Depois</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>No rule on holes, distance or spacing was applied.</source>
   <translation>Nenhuma regra de furos, distância ou espaçamento foi aplicada.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>automatic</source>
   <translation>automático</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Fewest holes</source>
   <translation>Mínimo de furos</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Farthest from a hole</source>
   <translation>Distância máxima a um furo</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Widest drill spacing</source>
   <translation>Espaçamento máximo da sondagem</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>The local drill spacing is √2 times the mean distance to the three nearest holes.</source>
   <translation>O espaçamento local da sondagem é √2 vezes a distância média aos três furos mais próximos.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Limits that were not typed follow the variogram's range across the holes, and the hole spacing.</source>
   <translation>Os limites não digitados seguem o alcance do variograma entre furos e o espaçamento dos furos.</translation>
  </message>
  <message>
   <location filename="../reports/resources/class_rules.py" />
   <source>Here those are {range} and {spacing}.</source>
   <translation>Aqui, eles são {range} e {spacing}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>By {basis}, {measured} of the ore is measured, {indicated} indicated and {inferred} inferred.</source>
   <translation>Em {basis}, {measured} do minério é medido, {indicated} indicado e {inferred} inferido.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>The other {share} is too little drilled to be classified.</source>
   <translation>Os outros {share} têm sondagem insuficiente para serem classificados.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>No ore is drilled well enough to be classified.</source>
   <translation>Nenhum minério tem sondagem suficiente para ser classificado.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>No block is ore, so nothing was classified. Check the ore rule.</source>
   <translation>Nenhum bloco é minério, e nada foi classificado. Confira a regra de minério.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Apart from that, {amount} of ground is unclassified, and is not counted as ore.</source>
   <translation>À parte disso, {amount} de terreno ficam sem classificação e não contam como minério.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Area</source>
   <translation>Área</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Ore is what the interpreted model calls ore.</source>
   <translation>Minério é o que o modelo interpretado indica como minério.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Ore is every block with a probability of 0.5 or more. Unclassified blocks have no estimate, or are too far from the drilling to be called ore.</source>
   <translation>Minério é todo bloco com probabilidade de 0.5 ou mais. Os blocos não classificados não têm estimativa ou estão longe demais da sondagem para serem chamados de minério.</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>Cause of risk</source>
   <translation>Causa do risco</translation>
  </message>
  <message>
   <location filename="../reports/resources/classification.py" />
   <source>The classes are by drill spacing alone, within the limits below.</source>
   <translation>As classes são dadas só pelo espaçamento da sondagem, dentro dos limites abaixo.</translation>
  </message>
  <message>
   <location filename="../reports/resources/risk_plot.py" />
   <source>Each dot is an ore block ({most} at most, drawn at random), and its distance from the corner is its risk index. Dots far to the right need more drilling; dots high up lie near a contact.</source>
   <translation>Cada ponto é um bloco de minério (no máximo {most}, sorteados), e a distância dele ao canto é o seu índice de risco. Os pontos bem à direita pedem mais sondagem; os do alto estão perto de um contato.</translation>
  </message>
  <message>
   <location filename="../reports/resources/risk_plot.py" />
   <source>The risk index is √((1 − p)² + (s²)²), with p the kriged probability of ore and s² its kriging variance under a sill of 1 (Amorim and Ribeiro, 1996). Ore is measured up to {measured:g}, indicated up to {indicated:g} and inferred above that. These limits were set for this run and are not taken from the paper. The classes support a Competent Person's judgement and do not replace it.</source>
   <translation>O índice de risco é √((1 − p)² + (s²)²), sendo p a probabilidade krigada de minério e s² a sua variância de krigagem com patamar 1 (Amorim e Ribeiro, 1996). O minério é medido até {measured:g}, indicado até {indicated:g} e inferido acima disso. Estes limites foram definidos para esta execução e não vêm do artigo. As classes apoiam o julgamento de um Profissional Qualificado e não o substituem.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Measured + indicated</source>
   <translation>Medido + indicado</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Not classified</source>
   <translation>Sem classificação</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out for having no grade: {tonnes}.</source>
   <translation>Excluído por não ter teor: {tonnes}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out for having no grade: {tonnes}, or {share} of the classified tonnes.</source>
   <translation>Fora por não ter teor: {tonnes}, ou {share} das toneladas classificadas.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out as unclassified, and not a resource: {tonnes} estimated above the cut-off.</source>
   <translation>Fora por não estar classificado, e não é recurso: {tonnes} estimadas acima do teor de corte.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Left out as unclassified, and not a resource: {tonnes} estimated above the cut-off, holding {metal}.</source>
   <translation>Fora por não estar classificado, e não é recurso: {tonnes} estimadas acima do teor de corte, contendo {metal}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The total failed its check, and is not to be used.</source>
   <translation>O total não passou na verificação e não deve ser usado.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{name}, at a cut-off of {cutoff}.</source>
   <translation>{name}, com teor de corte de {cutoff}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{tonnes} at {grade}</source>
   <translation>{tonnes} a {grade}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>{tonnes} at {grade}, holding {metal}</source>
   <translation>{tonnes} a {grade}, contendo {metal}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Units inferred, not read: {names}.</source>
   <translation>Unidades deduzidas, e não lidas: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The grade has no unit in the data, and percent was assumed.</source>
   <translation>O teor não tem unidade nos dados, e supôs-se porcentagem.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>No metal is stated for {names}, for want of a unit.</source>
   <translation>Não se declara metal para {names}, por falta de unidade.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Mineral resource statement</source>
   <translation>Declaração de recursos minerais</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Grade and tonnage</source>
   <translation>Teor e tonelagem</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Totals that failed their check</source>
   <translation>Totais que não passaram na verificação</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Cut-off</source>
   <translation>Teor de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Diluted to a mining width of {width:g}</source>
   <translation>Diluído para uma largura de lavra de {width:g}</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Figures are rounded to three significant digits, and inferred to two, so totals may not add. Tonnes are metric and ounces troy. Mineral resources are not ore reserves, and a Competent Person must judge their prospects of economic extraction.</source>
   <translation>Os números são arredondados para três algarismos significativos, e os de inferido para dois, por isso os totais podem não fechar. As toneladas são métricas e as onças, troy. Recursos minerais não são reservas minerais, e um Profissional Qualificado deve julgar as perspectivas de extração econômica.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Where every tonne of the model is</source>
   <translation>Onde está cada tonelada do modelo</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>In the statement, at the first cut-off</source>
   <translation>Na declaração, no primeiro teor de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Below that cut-off</source>
   <translation>Abaixo desse teor de corte</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Classified, but with no grade</source>
   <translation>Classificado, mas sem teor</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>With no grade</source>
   <translation>Sem teor</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Outside the pit shell</source>
   <translation>Fora da cava</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>Above the topography</source>
   <translation>Acima da topografia</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>All inside the solids</source>
   <translation>Tudo dentro dos sólidos</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The whole model</source>
   <translation>O modelo inteiro</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The first, without smoothing</source>
   <translation>A primeira, sem suavização</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The tonnes at or above each cut-off, and their mean grade.</source>
   <translation>As toneladas a partir de cada teor de corte, e o teor médio delas.</translation>
  </message>
  <message>
   <location filename="../reports/resources/statement.py" />
   <source>The estimates have a variance of {variance}. By Krige's relation, true blocks of this size have {dispersion}, so the estimates hold {share} of it. The dashed curves stretch them about their mean to match, as a rough guide to what mining could select.</source>
   <translation>As estimativas têm variância de {variance}. Pela relação de Krige, os blocos reais deste tamanho têm {dispersion}, e as estimativas retêm {share} dela. As curvas tracejadas as esticam em torno da média até igualá-la, como indicação aproximada do que a lavra poderia selecionar.</translation>
  </message>
  <message>
   <location filename="../reports/sections.py" />
   <source>West to east, at {place}</source>
   <translation>De oeste a leste, em {place}</translation>
  </message>
  <message>
   <location filename="../reports/sections.py" />
   <source>South to north, at {place}</source>
   <translation>De sul a norte, em {place}</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Warnings: {count}. Read them all in their own chapter before signing.</source>
   <translation>Avisos: {count}. Leia todos no capítulo próprio antes de assinar.</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>The answer</source>
   <translation>A resposta</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Data and checks</source>
   <translation>Dados e verificações</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Validation</source>
   <translation>Validação</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Every warning</source>
   <translation>Todos os avisos</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Role</source>
   <translation>Função</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>File</source>
   <translation>Arquivo</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Rows</source>
   <translation>Linhas</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Source files</source>
   <translation>Arquivos de origem</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Choice</source>
   <translation>Escolha</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>Why</source>
   <translation>Por quê</translation>
  </message>
  <message>
   <location filename="../reports/study/chapters.py" />
   <source>What was chosen</source>
   <translation>O que foi escolhido</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Since the last run</source>
   <translation>Desde a última execução</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>No block has changed class since the last run.</source>
   <translation>Nenhum bloco mudou de classe desde a última execução.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Since the last run, {up} {unit} moved to a higher class, and {down} {unit} to a lower one or to waste.</source>
   <translation>Desde a última execução, {up} {unit} subiram de classe, e {down} {unit} desceram ou viraram estéril.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Before, down; now, across ({unit})</source>
   <translation>Antes, nas linhas; agora, nas colunas ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>The last run had no orebody, and this run has one, so their figures differ. That run counted the whole blocks that were more likely ore than waste.</source>
   <translation>A última execução não tinha corpo de minério, e esta se baseia em um; por isso os números diferem. Aquela execução contou os blocos inteiros que eram mais provavelmente minério que estéril.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Tonnes before</source>
   <translation>Toneladas antes</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Tonnes now</source>
   <translation>Toneladas agora</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Grade before</source>
   <translation>Teor antes</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Grade now</source>
   <translation>Teor agora</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Each block now counts for the share of it that is in the body, whatever its chance of ore, so thin ore is no longer lost or swollen. Grades come from the samples that belong to the body.</source>
   <translation>Cada bloco agora conta pela sua fração que fica dentro do corpo, qualquer que seja a sua probabilidade de ser minério, e assim o minério delgado não é mais perdido nem inflado. Os teores vêm das amostras que pertencem ao corpo.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>Of the drilling, {share:.0%} has no value and is now taken as waste. The last run could not see it, and spread ore through it.</source>
   <translation>Da sondagem, {share:.0%} não tem valor de análise e agora é considerado estéril. A última execução não enxergava esses trechos e espalhou minério por eles.</translation>
  </message>
  <message>
   <location filename="../reports/study/revision.py" />
   <source>To repeat the earlier rule, add OREBODY=false to “Other settings”.</source>
   <translation>Para repetir a regra anterior, acrescente OREBODY=false em “Outros ajustes”.</translation>
  </message>
  <message>
   <location filename="../reports/study/sections.py" />
   <source>In the back-test, “ore” is rock of the body, drawn at a grade of {grade:g}, and not only that above the cut-off.</source>
   <translation>No teste com furos retirados, “minério” é a rocha do corpo, traçado no teor de {grade:g}, e não só a que passa do teor de corte.</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Ore codes</source>
   <translation>Litotipos de minério</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Grades to state</source>
   <translation>Teores a declarar</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Block size</source>
   <translation>Tamanho do bloco</translation>
  </message>
  <message>
   <location filename="../reports/study/settings.py" />
   <source>Top cuts</source>
   <translation>Capeamentos de teores</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Project: {name}</source>
   <translation>Projeto: {name}</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Author: {name}</source>
   <translation>Autor: {name}</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>References</source>
   <translation>Referências</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Figure {number}.</source>
   <translation>Figura {number}.</translation>
  </message>
  <message>
   <location filename="../reports/study/technical.py" />
   <source>Table {number}.</source>
   <translation>Tabela {number}.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The fold</source>
   <translation>A dobra</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The body was unfolded onto a level plane.</source>
   <translation>O corpo foi desdobrado sobre um plano horizontal.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>The body was unfolded onto a plane that dips {dip:g}° towards {direction:g}°. The figures look across that plane and along it.</source>
   <translation>O corpo foi desdobrado sobre um plano que mergulha {dip:g}° para {direction:g}°. As figuras olham através desse plano e ao longo dele.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Its surface was given.</source>
   <translation>Sua superfície foi informada.</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Height above the plane</source>
   <translation>Altura acima do plano</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Uncertainty (one standard deviation)</source>
   <translation>Incerteza (um desvio padrão)</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>As drilled</source>
   <translation>Como sondado</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Unfolded</source>
   <translation>Desdobrado</translation>
  </message>
  <message>
   <location filename="../reports/variography/fold.py" />
   <source>Above, dots are the middles of the intercepts. Below, all the samples are seen from the side, with ore in red.</source>
   <translation>Acima, os pontos são os meios das interseções. Abaixo, todas as amostras são vistas de lado, com o minério em vermelho.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Downhole</source>
   <translation>Ao longo do furo</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>All directions</source>
   <translation>Omnidirecional</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Vertical</source>
   <translation>Vertical</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Azimuth {azimuth:g}°, dip {dip:g}°</source>
   <translation>Azimute {azimuth:g}°, mergulho {dip:g}°</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Azimuth {azimuth:g}°</source>
   <translation>Azimute {azimuth:g}°</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Dots are the experimental variogram, with their numbers of pairs. The solid curve is the model averaged over the same angular tolerance, the dotted one is the model along the exact direction, and the dashed line is the samples' variance.</source>
   <translation>Os pontos são o variograma experimental, com os números de pares. A curva contínua é a média do modelo na mesma tolerância angular, a pontilhada é o modelo na direção exata, e a linha tracejada é a variância das amostras.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>No structure was found: the samples look unrelated, or are too few to tell.</source>
   <translation>Nenhuma estrutura foi encontrada: as amostras parecem não ter relação, ou são poucas para saber.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>The nugget is {share} of the sill.</source>
   <translation>O efeito pepita é {share} do patamar.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Samples are related up to {major} apart, in every direction.</source>
   <translation>As amostras têm relação até {major} de distância, em todas as direções.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Samples are related up to {major} apart at most ({direction}), and up to {minor} across.</source>
   <translation>As amostras têm relação até no máximo {major} de distância ({direction}), e até {minor} na transversal.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>in plan</source>
   <translation>em planta</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>{count} samples, with a mean of {mean} and a variance of {variance}. Distances are in the layer's own unit.</source>
   <translation>{count} amostras, com média {mean} e variância {variance}. As distâncias estão na unidade da camada.</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Lag east</source>
   <translation>Distância para leste</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Lag north</source>
   <translation>Distância para norte</translation>
  </message>
  <message>
   <location filename="../reports/variography/variogram.py" />
   <source>Dark is continuous. The white ellipse is the model's longest range in plan.</source>
   <translation>O escuro é contínuo. A elipse branca é o maior alcance do modelo em planta.</translation>
  </message>
  <message>
   <location filename="../reports/wording.py" />
   <source>{setting} in “{box}”</source>
   <translation>{setting} em “{box}”</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>OreRisk demo (synthetic data)</source>
   <translation>Demonstração do OreRisk (dados sintéticos)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Hematite (ore)</source>
   <translation>Hematita (minério)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Itabirite (ore)</source>
   <translation>Itabirito (minério)</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Schist</source>
   <translation>Xisto</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Phyllite</source>
   <translation>Filito</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Quartzite</source>
   <translation>Quartzito</translation>
  </message>
  <message>
   <location filename="../ui/demo.py" />
   <source>Belt increments</source>
   <translation>Incrementos da correia</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Variogram editor</source>
   <translation>Editor de variogramas</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Fit the solid curve to the dots: it allows for the angular tolerance, and the dotted one does not. The numbers count pairs. Drag the squares to shape it.</source>
   <translation>Ajuste a curva contínua aos pontos: ela leva em conta a tolerância angular, e a pontilhada não. Os números contam pares. Arraste os quadrados para moldá-la.</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Automatic fit</source>
   <translation>Ajuste automático</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Add a structure</source>
   <translation>Acrescentar estrutura</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Copy</source>
   <translation>Copiar</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Choose a layer and a field to see their variogram.</source>
   <translation>Escolha uma camada e um campo para ver o variograma.</translation>
  </message>
  <message>
   <location filename="../ui/editor/dialog.py" />
   <source>Calculating…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <location filename="../ui/editor/parameter.py" />
   <source>Shape the model over the experimental variogram</source>
   <translation>Modelar sobre o variograma experimental</translation>
  </message>
  <message>
   <location filename="../ui/editor/parameter.py" />
   <source>Edit…</source>
   <translation>Editar…</translation>
  </message>
  <message>
   <location filename="../ui/editor/plots.py" />
   <source>Plan: click a direction</source>
   <translation>Planta: clique numa direção</translation>
  </message>
  <message>
   <location filename="../ui/editor/plots.py" />
   <source>Section along the azimuth</source>
   <translation>Seção pelo azimute</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Testing on withheld holes…</source>
   <translation>Testando em furos retirados…</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Explains {share:.1%} of the variance in withheld holes</source>
   <translation>Explica {share:.1%} da variância nos furos retirados</translation>
  </message>
  <message>
   <location filename="../ui/editor/score.py" />
   <source>Explains {share:.1%} of the variance in withheld samples</source>
   <translation>Explica {share:.1%} da variância nas amostras retiradas</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Along the fitted axes, or as in 30; 120; 0/-90; downhole</source>
   <translation>Nos eixos ajustados, ou como 30; 120; 0/-90; downhole</translation>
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
   <translation>Tolerância (°)</translation>
  </message>
  <message>
   <location filename="../ui/editor/source.py" />
   <source>Directions</source>
   <translation>Direções</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Shape</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Remove this structure</source>
   <translation>Remover esta estrutura</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Range (minutes)</source>
   <translation>Alcance (minutos)</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Major range</source>
   <translation>Alcance maior</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Semi-major</source>
   <translation>Intermediário</translation>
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
   <translation>Linear</translation>
  </message>
  <message>
   <location filename="../ui/editor/structures.py" />
   <source>Periodic</source>
   <translation>Periódico</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Put your collars, surveys, assays and any logs, solids or topography in one folder.</source>
   <translation>Ponha em uma pasta as bocas, os desvios, as análises e, se houver, descrições, sólidos e topografia.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Open Study from the OreRisk menu, and choose that folder.</source>
   <translation>Abra Estudo no menu do OreRisk, e escolha essa pasta.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Say what counts as ore, give a density, and press Run.</source>
   <translation>Diga o que conta como minério, informe uma densidade e clique em Executar.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>Read each step's warnings, and then the report. Save the project to come back to it.</source>
   <translation>Leia os avisos de cada etapa, e depois o relatório. Salve o projeto para voltar a ele.</translation>
  </message>
  <message>
   <location filename="../ui/help.py" />
   <source>A first study</source>
   <translation>Um primeiro estudo</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Study</source>
   <translation>Estudo</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Open demo project</source>
   <translation>Abrir projeto de demonstração</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Benches, sections and class limits</source>
   <translation>Bancadas, seções e limites das classes</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Save the ready-made models for editing…</source>
   <translation>Salvar os modelos prontos para edição…</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Help</source>
   <translation>Ajuda</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>The demo's data are synthetic.</source>
   <translation>Os dados da demonstração são sintéticos.</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Run a spacing study…</source>
   <translation>Executar um estudo de malha…</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Copy and close</source>
   <translation>Copiar e fechar</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Folder for the models</source>
   <translation>Pasta para os modelos</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>Saved {file}.</source>
   <translation>{file} foi salvo.</translation>
  </message>
  <message>
   <location filename="../ui/menu.py" />
   <source>{file} exists already, or cannot be written.</source>
   <translation>{file} já existe ou não pode ser gravado.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>OreRisk needs {name} {least} or later, and this QGIS has {found}.</source>
   <translation>O OreRisk precisa de {name} {least} ou posterior, e este QGIS tem: {found}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Run OSGeo4W Setup, choose Advanced Install, and tick: {packages}.</source>
   <translation>Execute o OSGeo4W Setup, escolha Advanced Install e marque: {packages}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Install a newer QGIS, or run this in Terminal: {command}</source>
   <translation>Instale um QGIS mais novo, ou execute isto no Terminal: {command}</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Install or upgrade these system packages: {packages}.</source>
   <translation>Instale ou atualize estes pacotes do sistema: {packages}.</translation>
  </message>
  <message>
   <location filename="../ui/requirements.py" />
   <source>Then restart QGIS.</source>
   <translation>Depois reinicie o QGIS.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Folder, workbook or study file</source>
   <translation>Pasta, planilha ou estudo</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Open the report</source>
   <translation>Abrir o relatório</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Open in Word</source>
   <translation>Abrir no Word</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Folder…</source>
   <translation>Pasta…</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>File…</source>
   <translation>Arquivo…</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Choose the folder or the workbook that holds your drillholes.</source>
   <translation>Escolha a pasta ou a planilha que contém seus furos.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>This variogram is doubtful. Accept it, or edit it.</source>
   <translation>Este variograma é duvidoso. Aceite-o ou edite-o.</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Accept and go on</source>
   <translation>Aceitar e seguir</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Run again</source>
   <translation>Executar de novo</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Run</source>
   <translation>Executar</translation>
  </message>
  <message>
   <location filename="../ui/study/dock.py" />
   <source>Workbooks and studies</source>
   <translation>Planilhas e estudos</translation>
  </message>
  <message>
   <location filename="../ui/study/finding_view.py" />
   <source>Click to enlarge</source>
   <translation>Clique para ampliar</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Cost per metre or foot</source>
   <translation>Custo por metro ou pé</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Currency</source>
   <translation>Moeda</translation>
  </message>
  <message>
   <location filename="../ui/study/forms.py" />
   <source>Choose…</source>
   <translation>Escolha…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/colouring.py" />
   <source>No value</source>
   <translation>Sem valor</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Choose a block model.</source>
   <translation>Escolha um modelo de blocos.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Reading blocks</source>
   <translation>Lendo blocos</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Class limits</source>
   <translation>Limites das classes</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Reading holes</source>
   <translation>Lendo furos</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Press “Draw a section”, then drag a line on the map.</source>
   <translation>Clique em “Traçar uma seção” e arraste uma linha no mapa.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>A 2D model has no sections.</source>
   <translation>Um modelo 2D não tem seções.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/dock.py" />
   <source>Section</source>
   <translation>Seção</translation>
  </message>
  <message>
   <location filename="../ui/viewer/drawing.py" />
   <source>Distance from A to B</source>
   <translation>Distância de A a B</translation>
  </message>
  <message>
   <location filename="../ui/viewer/drawing.py" />
   <source>Elevation</source>
   <translation>Cota</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Measured up to</source>
   <translation>Medido até</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Indicated up to</source>
   <translation>Indicado até</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Classify with these limits…</source>
   <translation>Classificar com estes limites…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>The sliders change no layer. This writes a new one, with its report.</source>
   <translation>Os controles não alteram nenhuma camada. Isto grava uma nova, com o seu relatório.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Tonnes in {name}</source>
   <translation>Toneladas em {name}</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Density in {name}</source>
   <translation>Densidade em {name}</translation>
  </message>
  <message>
   <location filename="../ui/viewer/limits.py" />
   <source>Some blocks have no value in “{name}”.</source>
   <translation>Alguns blocos não têm valor em “{name}”.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/printing.py" />
   <source>{title}. Scale 1:{scale:,.0f} on A3.</source>
   <translation>{title}. Escala 1:{scale:,.0f} em A3.</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Benches and sections</source>
   <translation>Bancadas e seções</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Draw a section</source>
   <translation>Traçar uma seção</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Large window…</source>
   <translation>Janela grande…</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>To a print layout</source>
   <translation>Para um layout</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Colour by</source>
   <translation>Colorir por</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Holes within</source>
   <translation>Furos a até</translation>
  </message>
  <message>
   <location filename="../ui/viewer/widgets.py" />
   <source>Vertical exaggeration</source>
   <translation>Exagero vertical</translation>
  </message>
  <message>
   <location filename="../ui/viewer/window.py" />
   <source>Previous</source>
   <translation>Anterior</translation>
  </message>
  <message>
   <location filename="../ui/viewer/window.py" />
   <source>Next</source>
   <translation>Próxima</translation>
  </message>
 </context>
</TS>
