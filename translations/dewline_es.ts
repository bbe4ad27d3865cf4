<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Message</name>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>--format %1 does not match the extension of %2.</source>
        <translation>--format %1 no coincide con la extensión de %2.</translation>
    </message>
    <message>
        <source>Errors at the fitted points</source>
        <translation>Errores en los puntos ajustados</translation>
    </message>
    <message>
        <source>Errors at separate check points</source>
        <translation>Errores en puntos de control independientes</translation>
    </message>
    <message>
        <source>%1 is not a blend that holds %2.</source>
        <translation>%1 no es una mezcla que contenga %2.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vacío.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>It is not a text file; save it as CSV or as .xlsx.</source>
        <translation>No es un archivo de texto; guárdelo como CSV o .xlsx.</translation>
    </message>
    <message>
        <source>The shares do not make up one whole composition.</source>
        <translation>Las fracciones no forman una composición completa.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Información</translation>
    </message>
    <message>
        <source>Mass fraction of %1</source>
        <translation>Fracción másica de %1</translation>
    </message>
    <message>
        <source>A sweep takes from 2 to %1 steps.</source>
        <translation>Un barrido admite de 2 a %1 pasos.</translation>
    </message>
    <message>
        <source>%1 is not an input of this cycle, so sweeping it would change nothing.</source>
        <translation>%1 no es una entrada de este ciclo, así que su barrido no cambiaría nada.</translation>
    </message>
    <message>
        <source>The reference model of %1 gives no value of “%2” on this line; choose another property or range.</source>
        <translation>El modelo de referencia de %1 no da ningún valor de «%2» en esta línea; elija otra propiedad u otro intervalo.</translation>
    </message>
    <message>
        <source>This needs a blend of exactly two components, which %1 is not.</source>
        <translation>Se necesita una mezcla de exactamente dos componentes, y %1 no lo es.</translation>
    </message>
    <message>
        <source>A line takes from 2 to %1 points.</source>
        <translation>Una línea admite de 2 a %1 puntos.</translation>
    </message>
    <message>
        <source>There are no measured values of this fluid and property to compare with.</source>
        <translation>No hay valores medidos de este fluido y esta propiedad con los que comparar.</translation>
    </message>
    <message>
        <source>This fit is for a pure fluid, and %1 is a blend.</source>
        <translation>Este ajuste es para un fluido puro, y %1 es una mezcla.</translation>
    </message>
    <message>
        <source>k_ij is fitted for a cubic equation and a blend of exactly two components.</source>
        <translation>k_ij se ajusta para una ecuación cúbica y una mezcla de exactamente dos componentes.</translation>
    </message>
    <message>
        <source>a blend&apos;s bubble pressure</source>
        <translation>presión de burbuja de una mezcla</translation>
    </message>
    <message>
        <source>GEOS3C: C1 to C3</source>
        <translation>GEOS3C: C1 a C3</translation>
    </message>
    <message>
        <source>ERK: K and cp0</source>
        <translation>ERK: K y cp0</translation>
    </message>
    <message>
        <source>BWR: K and cp0</source>
        <translation>BWR: K y cp0</translation>
    </message>
    <message>
        <source>HSDS: a(T) and b(T)</source>
        <translation>HSDS: a(T) y b(T)</translation>
    </message>
    <message>
        <source>Cubic: k_ij of a pair</source>
        <translation>Cúbica: k_ij de un par</translation>
    </message>
    <message>
        <source>The model has another phase at this temperature and pressure.</source>
        <translation>El modelo tiene otra fase a esta temperatura y presión.</translation>
    </message>
    <message>
        <source>Vapour composition</source>
        <translation>Composición del vapor</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>líquido</translation>
    </message>
    <message>
        <source>vapour</source>
        <translation>vapor</translation>
    </message>
    <message>
        <source>The model is only extrapolated here.</source>
        <translation>Aquí el modelo solo está extrapolado.</translation>
    </message>
    <message>
        <source>The model does not give this property here.</source>
        <translation>El modelo no da aquí esta propiedad.</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1 in line %2.</source>
        <translation>No es JSON válido: %1 en la línea %2.</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>«%1» debe ser %2.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Falta «%1».</translation>
    </message>
    <message>
        <source>The key “%1” is unknown; the keys are: %2.</source>
        <translation>La clave «%1» es desconocida; las claves son: %2.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>un número mayor que cero</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>un texto</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>una lista de números</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>una lista de %1 números</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no es uno de estos valores: %2.</translation>
    </message>
    <message>
        <source>The computation was cancelled.</source>
        <translation>Se canceló el cálculo.</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>Isotermas</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>Isobaras</translation>
    </message>
    <message>
        <source>Isentropes</source>
        <translation>Isentrópicas</translation>
    </message>
    <message>
        <source>Isenthalps</source>
        <translation>Isentálpicas</translation>
    </message>
    <message>
        <source>Quality lines</source>
        <translation>Líneas de título</translation>
    </message>
    <message>
        <source>Isochores</source>
        <translation>Isocoras</translation>
    </message>
    <message>
        <source>No pressure below the critical one gives a mean condensing temperature of %1.</source>
        <translation>Ninguna presión inferior a la crítica da una temperatura media de condensación de %1.</translation>
    </message>
    <message>
        <source>The pressure drops use up the whole %1 between the two pressures; lower them.</source>
        <translation>Las caídas de presión consumen toda la diferencia de %1 entre las dos presiones; redúzcalas.</translation>
    </message>
    <message>
        <source>%1 would evaporate at %2, which is not below the high side&apos;s %3; evaporate below that.</source>
        <translation>%1 se evaporaría a %2, que no queda por debajo del lado de alta, a %3; evapore por debajo de ese valor.</translation>
    </message>
    <message>
        <source>The suction line is below the dew point at its pressure, %1: liquid is returning, or a reading is wrong.</source>
        <translation>La línea de aspiración está por debajo del punto de rocío a su presión, %1: hay retorno de líquido o una lectura es errónea.</translation>
    </message>
    <message>
        <source>%1 cannot condense at %2, above its critical point, %3; condense below that, or use a transcritical cycle with a gas cooler.</source>
        <translation>%1 no puede condensar a %2, por encima de su punto crítico, %3; condense por debajo o use un ciclo transcrítico con enfriador de gas.</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point at its pressure, %1: it holds flash gas, or a reading is wrong.</source>
        <translation>La línea de líquido está por encima del punto de burbuja a su presión, %1: contiene gas flash o una lectura es errónea.</translation>
    </message>
    <message>
        <source>The middle pressure, %1, must be between %2 and %3.</source>
        <translation>La presión intermedia, %1, debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>A tank would split %1, which has a glide of %2; use the economizer layout.</source>
        <translation>Un depósito fraccionaría %1, que tiene un deslizamiento de %2; use la configuración con economizador.</translation>
    </message>
    <message>
        <source>The tank splits %1 slightly, which is neglected; the economizer layout is exact for blends.</source>
        <translation>El depósito fracciona ligeramente %1, lo cual se desprecia; la configuración con economizador es exacta para mezclas.</translation>
    </message>
    <message>
        <source>%1 outlet</source>
        <translation>%1, salida</translation>
    </message>
    <message>
        <source>Vapour at the middle pressure</source>
        <translation>Vapor a la presión intermedia</translation>
    </message>
    <message>
        <source>The vapour, at %1, is warmer than the liquid, at %2; lower the superheat or leave out the suction-line exchanger.</source>
        <translation>El vapor, a %1, está más caliente que el líquido, a %2; reduzca el recalentamiento o quite el intercambiador interno.</translation>
    </message>
    <message>
        <source>The fluid that reaches the valve is too warm to take up any heat; cool it further, or raise the high pressure.</source>
        <translation>El fluido llega a la válvula demasiado caliente para absorber calor; enfríelo más o suba la presión de alta.</translation>
    </message>
    <message>
        <source>The drop in the suction line must be less than the absolute pressure, %1.</source>
        <translation>La caída en la línea de aspiración debe ser menor que la presión absoluta, %1.</translation>
    </message>
    <message>
        <source>Compressor inlet</source>
        <translation>Entrada del compresor</translation>
    </message>
    <message>
        <source>A perfect compressor would discharge at %1, so the reading is too cold; check it, or allow for heat loss.</source>
        <translation>Un compresor ideal descargaría a %1, así que la lectura es demasiado baja; revísela o considere la pérdida de calor.</translation>
    </message>
    <message>
        <source>Discharge line</source>
        <translation>Línea de descarga</translation>
    </message>
    <message>
        <source>The discharge, at %1, has no heat to give off; lower the exit temperature or the heat loss.</source>
        <translation>El gas de descarga, a %1, no tiene calor que ceder; reduzca la temperatura de salida o la pérdida de calor.</translation>
    </message>
    <message>
        <source>Cascade condenser</source>
        <translation>Condensador de cascada</translation>
    </message>
    <message>
        <source>Condenser</source>
        <translation>Condensador</translation>
    </message>
    <message>
        <source>Gas cooler</source>
        <translation>Enfriador de gas</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>Línea de líquido</translation>
    </message>
    <message>
        <source>Mixed vapour</source>
        <translation>Vapor mezclado</translation>
    </message>
    <message>
        <source>Mixing point</source>
        <translation>Punto de mezcla</translation>
    </message>
    <message>
        <source>Suction-line exchanger, liquid</source>
        <translation>Intercambiador interno, líquido</translation>
    </message>
    <message>
        <source>Expansion valve</source>
        <translation>Válvula de expansión</translation>
    </message>
    <message>
        <source>Evaporator</source>
        <translation>Evaporador</translation>
    </message>
    <message>
        <source>Cascade evaporator</source>
        <translation>Evaporador de cascada</translation>
    </message>
    <message>
        <source>Suction-line exchanger, vapour</source>
        <translation>Intercambiador interno, vapor</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>Línea de aspiración</translation>
    </message>
    <message>
        <source>A dew point of %1 is outside the envelope of %2, which is %3 to %4 on that side.</source>
        <translation>Un punto de rocío de %1 queda fuera de los límites de aplicación de %2, que en ese lado van de %3 a %4.</translation>
    </message>
    <message>
        <source>The map of %1 needs ten coefficients for power, and ten for capacity or mass flow.</source>
        <translation>El mapa de %1 necesita diez coeficientes para la potencia y diez para la capacidad o el caudal másico.</translation>
    </message>
    <message>
        <source>The map of %1 needs its rating conditions: superheat or return gas, and subcooling or liquid temperature.</source>
        <translation>El mapa de %1 necesita sus condiciones nominales: recalentamiento o gas de retorno, y subenfriamiento o temperatura del líquido.</translation>
    </message>
    <message>
        <source>The map of %1 is for %2, not for %3.</source>
        <translation>El mapa de %1 es para %2, no para %3.</translation>
    </message>
    <message>
        <source>At dew points of %1 and %2 the map of %3 gives an efficiency of %4, which cannot be; check its units and envelope.</source>
        <translation>Con puntos de rocío de %1 y %2, el mapa de %3 da un rendimiento de %4, que es imposible; revise sus unidades y límites de aplicación.</translation>
    </message>
    <message>
        <source>The map of %1 states no envelope, so it may be extrapolated here.</source>
        <translation>El mapa de %1 no indica límites de aplicación, así que aquí puede estar extrapolado.</translation>
    </message>
    <message>
        <source>No evaporator pressure gives that mean temperature.</source>
        <translation>Ninguna presión de evaporación da esa temperatura media.</translation>
    </message>
    <message>
        <source>The best pressure, %1, is at the end of the range that was searched.</source>
        <translation>La presión óptima, %1, está en el extremo del intervalo explorado.</translation>
    </message>
    <message>
        <source>%1: the compression is wet; add superheat.</source>
        <translation>%1: la compresión es húmeda; aumente el recalentamiento.</translation>
    </message>
    <message>
        <source>%1: the discharge is at %2; above about %3 the oil is at risk.</source>
        <translation>%1: la descarga está a %2; por encima de unos %3 el aceite puede degradarse.</translation>
    </message>
    <message>
        <source>%1: the suction is below atmospheric pressure, so a leak lets air in.</source>
        <translation>%1: la aspiración está por debajo de la presión atmosférica, así que una fuga deja entrar aire.</translation>
    </message>
    <message>
        <source>A cascade needs a fluid for its upper circuit.</source>
        <translation>Una cascada necesita un fluido para su circuito de alta.</translation>
    </message>
    <message>
        <source>COP, cooling</source>
        <translation>COP, frío</translation>
    </message>
    <message>
        <source>COP, heating</source>
        <translation>COP, calor</translation>
    </message>
    <message>
        <source>Cooling capacity</source>
        <translation>Capacidad frigorífica</translation>
    </message>
    <message>
        <source>Compressor power</source>
        <translation>Potencia del compresor</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Caudal másico</translation>
    </message>
    <message>
        <source>Discharge temperature</source>
        <translation>Temp. de descarga</translation>
    </message>
    <message>
        <source>Pressure ratio</source>
        <translation>Relación de presiones</translation>
    </message>
    <message>
        <source>Low pressure</source>
        <translation>Presión de baja</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>Presión intermedia</translation>
    </message>
    <message>
        <source>High pressure</source>
        <translation>Presión de alta</translation>
    </message>
    <message>
        <source>Heating capacity</source>
        <translation>Capacidad de calefacción</translation>
    </message>
    <message>
        <source>Fraction of Carnot</source>
        <translation>Fracción de Carnot</translation>
    </message>
    <message>
        <source>Volumetric capacity</source>
        <translation>Capacidad volumétrica</translation>
    </message>
    <message>
        <source>Refrigerating effect</source>
        <translation>Efecto frigorífico</translation>
    </message>
    <message>
        <source>Suction volume flow</source>
        <translation>Caudal aspirado</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>Recalentamiento</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>Subenfriamiento</translation>
    </message>
    <message>
        <source>Isentropic efficiency</source>
        <translation>Rend. isentrópico</translation>
    </message>
    <message>
        <source>Evaporator glide</source>
        <translation>Desliz. en evaporador</translation>
    </message>
    <message>
        <source>Condenser glide</source>
        <translation>Desliz. en condensador</translation>
    </message>
    <message>
        <source>dew: both temperatures are dew points</source>
        <translation>rocío: ambas temperaturas son puntos de rocío</translation>
    </message>
    <message>
        <source>bubble: condenser at its bubble point, evaporator at its dew point</source>
        <translation>burbuja: condensador en su punto de burbuja, evaporador en su punto de rocío</translation>
    </message>
    <message>
        <source>Evaporating temperature</source>
        <translation>Temp. de evaporación</translation>
    </message>
    <message>
        <source>Condensing temperature</source>
        <translation>Temp. de condensación</translation>
    </message>
    <message>
        <source>Gas cooler exit</source>
        <translation>Salida del enfriador</translation>
    </message>
    <message>
        <source>Cascade condensing</source>
        <translation>Condensación cascada</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>Aproximación</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Volumetric efficiency</source>
        <translation>Rend. volumétrico</translation>
    </message>
    <message>
        <source>Suction-line exchanger ε</source>
        <translation>Intercamb. interno ε</translation>
    </message>
    <message>
        <source>Non-useful superheat</source>
        <translation>Recalent. no útil</translation>
    </message>
    <message>
        <source>Compressor heat loss</source>
        <translation>Pérdida calor compr.</translation>
    </message>
    <message>
        <source>Δp evaporator</source>
        <translation>Δp evaporador</translation>
    </message>
    <message>
        <source>Δp condenser</source>
        <translation>Δp condensador</translation>
    </message>
    <message>
        <source>Δp suction line</source>
        <translation>Δp aspiración</translation>
    </message>
    <message>
        <source>Δp discharge line</source>
        <translation>Δp descarga</translation>
    </message>
    <message>
        <source>Δp liquid line</source>
        <translation>Δp línea de líquido</translation>
    </message>
    <message>
        <source>%1 must be above zero and finite, not %2.</source>
        <translation>%1 debe ser un valor finito mayor que cero, no %2.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 debe estar entre %2 y %3, no en %4.</translation>
    </message>
    <message>
        <source>Lower compressor</source>
        <translation>Compresor de baja</translation>
    </message>
    <message>
        <source>Upper compressor</source>
        <translation>Compresor de alta</translation>
    </message>
    <message>
        <source>The economizer cannot cool liquid of %1 to %2; lower the middle pressure, the approach or the subcooling.</source>
        <translation>El economizador no puede enfriar líquido de %1 a %2; reduzca la presión intermedia, la aproximación o el subenfriamiento.</translation>
    </message>
    <message>
        <source>Low stage</source>
        <translation>Etapa de baja</translation>
    </message>
    <message>
        <source>High stage</source>
        <translation>Etapa de alta</translation>
    </message>
    <message>
        <source>Side valve</source>
        <translation>Válvula de derivación</translation>
    </message>
    <message>
        <source>Economizer, side stream</source>
        <translation>Economizador, derivación</translation>
    </message>
    <message>
        <source>Economizer, liquid</source>
        <translation>Economizador, líquido</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>Compresor</translation>
    </message>
    <message>
        <source>What the first valve feeds to the tank at %1 is not a mix of liquid and vapour; change the middle pressure or the subcooling.</source>
        <translation>Lo que la primera válvula envía al depósito a %1 no es una mezcla de líquido y vapor; cambie la presión intermedia o el subenfriamiento.</translation>
    </message>
    <message>
        <source>Upper valve</source>
        <translation>Válvula de alta</translation>
    </message>
    <message>
        <source>Flash tank</source>
        <translation>Depósito flash</translation>
    </message>
    <message>
        <source>Intercooler</source>
        <translation>Enfriador intermedio</translation>
    </message>
    <message>
        <source>Single stage</source>
        <translation>Una etapa</translation>
    </message>
    <message>
        <source>Two-stage, flash tank</source>
        <translation>Dos etapas, depósito flash</translation>
    </message>
    <message>
        <source>Two-stage, open intercooler</source>
        <translation>Dos etapas, enfriador abierto</translation>
    </message>
    <message>
        <source>Two-stage, economizer</source>
        <translation>Dos etapas, economizador</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>Cascada</translation>
    </message>
    <message>
        <source>Running plant, from readings</source>
        <translation>Instalación en marcha, con lecturas</translation>
    </message>
    <message>
        <source>vapour pressure or saturated liquid density</source>
        <translation>presión de vapor o densidad del líquido saturado</translation>
    </message>
    <message>
        <source>Saturation points must lie below the critical temperature, %1.</source>
        <translation>Los puntos de saturación deben estar por debajo de la temperatura crítica, %1.</translation>
    </message>
    <message>
        <source>This model finds no saturation curve for %1; check its constants.</source>
        <translation>Este modelo no encuentra la curva de saturación de %1; revise sus constantes.</translation>
    </message>
    <message>
        <source>liquid density with T and p</source>
        <translation>densidad del líquido con T y p</translation>
    </message>
    <message>
        <source>density with T and p</source>
        <translation>densidad con T y p</translation>
    </message>
    <message>
        <source>This fit needs at least %1 values of %2, at %3 or more temperatures; there are %4, at %5.</source>
        <translation>Este ajuste necesita al menos %1 valores de %2, a %3 o más temperaturas; hay %4, a %5.</translation>
    </message>
    <message>
        <source>These points do not determine all the coefficients; spread them over more temperatures and pressures, check their units, or fit fewer terms.</source>
        <translation>Estos puntos no determinan todos los coeficientes; repártalos entre más temperaturas y presiones, revise sus unidades o ajuste menos términos.</translation>
    </message>
    <message>
        <source>The number of terms must be from 1 to %1.</source>
        <translation>El número de términos debe estar entre 1 y %1.</translation>
    </message>
    <message>
        <source>This fit needs the critical constants of %1.</source>
        <translation>Este ajuste necesita las constantes críticas de %1.</translation>
    </message>
    <message>
        <source>vapour density with T and p</source>
        <translation>densidad del vapor con T y p</translation>
    </message>
    <message>
        <source>A fluid needs a name, without a colon or a comma in it.</source>
        <translation>Un fluido necesita un nombre, sin dos puntos ni comas.</translation>
    </message>
    <message>
        <source>The name “%1” is taken by %2; choose another.</source>
        <translation>El nombre «%1» ya lo usa %2; elija otro.</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; “dewline fluids” lists them all.</source>
        <translation>El fluido «%1» es desconocido; «dewline fluids» los muestra todos.</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; did you mean %2?</source>
        <translation>El fluido «%1» es desconocido; ¿quiso decir %2?</translation>
    </message>
    <message>
        <source>%1 is a blend; name its components instead: %2.</source>
        <translation>%1 es una mezcla; indique sus componentes en su lugar: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a component with its share; write a blend like this: R32:68.9,R1234yf:31.1.</source>
        <translation>«%1» no es un componente con su fracción; escriba una mezcla así: R32:68.9,R1234yf:31.1.</translation>
    </message>
    <message>
        <source>EU F-gas list</source>
        <translation>Lista de gases fluorados UE</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>at least %1 (no value for %2)</source>
        <translation>al menos %1 (sin valor para %2)</translation>
    </message>
    <message>
        <source>A blend can have up to %1 components, not %2.</source>
        <translation>Una mezcla puede tener hasta %1 componentes, no %2.</translation>
    </message>
    <message>
        <source>%1 is in the blend twice; give each component once.</source>
        <translation>%1 aparece dos veces en la mezcla; indique cada componente una sola vez.</translation>
    </message>
    <message>
        <source>The share of %1 must be between 0 and 100 %.</source>
        <translation>La fracción de %1 debe estar entre 0 y 100 %.</translation>
    </message>
    <message>
        <source>The shares add up to %1; they must add up to 100 (percent) or 1 (fractions).</source>
        <translation>Las fracciones suman %1; deben sumar 100 (porcentaje) o 1 (tanto por uno).</translation>
    </message>
    <message>
        <source>%1, %2 % by mass</source>
        <translation>%1, %2 % en masa</translation>
    </message>
    <message>
        <source>%1, %2 % by mole</source>
        <translation>%1, %2 % en moles</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 = %2 is not plausible; it must be from %3 to %4.</source>
        <translation>%1 = %2 no es plausible; debe estar entre %3 y %4.</translation>
    </message>
    <message>
        <source>%1 of %2 is estimated as %3, from a rule for halocarbons.</source>
        <translation>%1 de %2 se estima en %3, con una regla para halocarburos.</translation>
    </message>
    <message>
        <source>ω of %1 is estimated as %2, from its boiling point.</source>
        <translation>ω de %1 se estima en %2, a partir de su punto de ebullición.</translation>
    </message>
    <message>
        <source>ω of %1 is taken as %2, the value typical of halocarbons.</source>
        <translation>ω de %1 se toma como %2, el valor típico de los halocarburos.</translation>
    </message>
    <message>
        <source>Critical temperature</source>
        <translation>Temperatura crítica</translation>
    </message>
    <message>
        <source>Critical pressure</source>
        <translation>Presión crítica</translation>
    </message>
    <message>
        <source>Critical density</source>
        <translation>Densidad crítica</translation>
    </message>
    <message>
        <source>Acentric factor</source>
        <translation>Factor acéntrico</translation>
    </message>
    <message>
        <source>Normal boiling point</source>
        <translation>Punto de ebullición normal</translation>
    </message>
    <message>
        <source>Liquid density there</source>
        <translation>Densidad del líquido allí</translation>
    </message>
    <message>
        <source>Latent heat there</source>
        <translation>Calor latente allí</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Temperatura mínima</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Temperatura máxima</translation>
    </message>
    <message>
        <source>Highest pressure</source>
        <translation>Presión máxima</translation>
    </message>
    <message>
        <source>GEOS3C takes three coefficients, C1 to C3.</source>
        <translation>GEOS3C lleva tres coeficientes, C1 a C3.</translation>
    </message>
    <message>
        <source>“%1” is not a pair of inputs, such as T,p.</source>
        <translation>«%1» no es un par de entradas, como T,p.</translation>
    </message>
    <message>
        <source>It has no “fluid” column; add one, or name the fluid with --fluid.</source>
        <translation>No tiene columna «fluid»; añádala o indique el fluido con --fluid.</translation>
    </message>
    <message>
        <source>Column “%1” holds the same quantity as an earlier one; keep one of them.</source>
        <translation>La columna «%1» contiene la misma magnitud que otra anterior; conserve solo una.</translation>
    </message>
    <message>
        <source>It needs two state columns with their units, such as “T [°C]” and “p [bar]”; its headings are: %1.</source>
        <translation>Necesita dos columnas de estado con sus unidades, como «T [°C]» y «p [bar]»; sus encabezados son: %1.</translation>
    </message>
    <message>
        <source>The fluid is not named.</source>
        <translation>No se indica el fluido.</translation>
    </message>
    <message>
        <source>Row %1 fills %2 of the state columns; fill two, or name the two to use with --given.</source>
        <translation>La fila %1 rellena %2 de las columnas de estado; rellene dos o indique con --given cuáles dos usar.</translation>
    </message>
    <message>
        <source>There is no measured value with two inputs that fix its state.</source>
        <translation>No hay ningún valor medido con dos entradas que fijen su estado.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Its “format” is not “%1”.</source>
        <translation>Su «format» no es «%1».</translation>
    </message>
    <message>
        <source>It is of format version %1, from a newer Dewline; this one reads up to version %2.</source>
        <translation>Tiene la versión de formato %1, de un Dewline más reciente; este lee hasta la versión %2.</translation>
    </message>
    <message>
        <source>one input with its value</source>
        <translation>una entrada con su valor</translation>
    </message>
    <message>
        <source>whole points, each with a known source</source>
        <translation>una serie de puntos completos, cada uno con una fuente conocida</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB, the most that can be read; split it.</source>
        <translation>%1 supera los %2 MB, el máximo que se puede leer; divídalo.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>Column “%1” does not say whether it is by mole or by mass; add [mol/mol] or [kg/kg] to its heading.</source>
        <translation>La columna «%1» no indica si es molar o másica; añada [mol/mol] o [kg/kg] a su encabezado.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit; add one of these to its heading, in brackets: %2.</source>
        <translation>La columna «%1» no tiene unidad; añada una de estas a su encabezado, entre corchetes: %2.</translation>
    </message>
    <message>
        <source>Column “%1” has a unit that does not fit it; use one of: %2.</source>
        <translation>La columna «%1» tiene una unidad que no le corresponde; use una de estas: %2.</translation>
    </message>
    <message>
        <source>It holds no compressor map.</source>
        <translation>No contiene ningún mapa de compresor.</translation>
    </message>
    <message>
        <source>%1: the unit must be one of: %2.</source>
        <translation>%1: la unidad debe ser una de estas: %2.</translation>
    </message>
    <message>
        <source>There is no temperature.</source>
        <translation>Falta la temperatura.</translation>
    </message>
    <message>
        <source>It holds no measurement that can be used.</source>
        <translation>No contiene ninguna medición utilizable.</translation>
    </message>
    <message>
        <source>Skipped as well: %1 more.</source>
        <translation>También se omitieron: %1 más.</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the most that can be read; split it.</source>
        <translation>Tiene más de %1 filas, el máximo que se puede leer; divídalo.</translation>
    </message>
    <message>
        <source>It has no row of column headings, such as “T [°C]” and “p [bar]”.</source>
        <translation>No tiene una fila de encabezados, como «T [°C]» y «p [bar]».</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the most that can be read.</source>
        <translation>Tiene más de %1 columnas, el máximo que se puede leer.</translation>
    </message>
    <message>
        <source>Row %1 has %2 cells for %3 headings, so it is not clear which is which.</source>
        <translation>La fila %1 tiene %2 celdas para %3 encabezados, así que no está claro cuál es cuál.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”</source>
        <translation>Fila %1, columna «%2»</translation>
    </message>
    <message>
        <source>%1: “%2” is not a finite number.</source>
        <translation>%1: «%2» no es un número finito.</translation>
    </message>
    <message>
        <source>Gauge pressures count from %1</source>
        <translation>Las presiones manométricas se refieren a %1</translation>
    </message>
    <message>
        <source>It is XML, but not ThermoML.</source>
        <translation>Es XML, pero no ThermoML.</translation>
    </message>
    <message>
        <source>“%1” is not a known fluid.</source>
        <translation>«%1» no es un fluido conocido.</translation>
    </message>
    <message>
        <source>Only pure fluids and binaries are read.</source>
        <translation>Solo se leen fluidos puros y mezclas binarias.</translation>
    </message>
    <message>
        <source>The phase “%1” is not modelled.</source>
        <translation>La fase «%1» no está modelada.</translation>
    </message>
    <message>
        <source>“%1” is not a quantity that is read.</source>
        <translation>«%1» no es una de las magnitudes que se leen.</translation>
    </message>
    <message>
        <source>Data set %1, %2 points: %3</source>
        <translation>Conjunto de datos %1, %2 puntos: %3</translation>
    </message>
    <message>
        <source>It is not an .xlsx workbook, or it is damaged.</source>
        <translation>No es un libro .xlsx, o está dañado.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook has more than %1 MB or %2 rows, the most that can be read.</source>
        <translation>Descomprimido, el libro tiene más de %1 MB o %2 filas, el máximo que se puede leer.</translation>
    </message>
    <message>
        <source>It declares a document type or entities, which are not read; remove its DOCTYPE.</source>
        <translation>Declara un tipo de documento o entidades, que no se leen; quite su DOCTYPE.</translation>
    </message>
    <message>
        <source>It is not valid XML in line %1: %2</source>
        <translation>No es XML válido en la línea %1: %2</translation>
    </message>
    <message>
        <source>%1 was fitted from %2 to %3, and is extrapolated elsewhere.</source>
        <translation>%1 se ajustó de %2 a %3, y fuera de ahí se extrapola.</translation>
    </message>
    <message>
        <source>This model needs C1 to C3 of %1; fit them to three or more saturation points.</source>
        <translation>Este modelo necesita C1 a C3 de %1; ajústelos a tres o más puntos de saturación.</translation>
    </message>
    <message>
        <source>A user-defined cubic comes from a model file, which gives its Ω values and temperature function.</source>
        <translation>Una cúbica definida por el usuario procede de un archivo de modelo, que da sus valores Ω y su función de temperatura.</translation>
    </message>
    <message>
        <source>omega_a and omega_b must be positive, and the attraction term must stay finite for every volume above b.</source>
        <translation>omega_a y omega_b deben ser positivos, y el término atractivo debe ser finito para todo volumen mayor que b.</translation>
    </message>
    <message>
        <source>all properties, in every phase</source>
        <translation>todas las propiedades, en todas las fases</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>Ecuación de referencia</translation>
    </message>
    <message>
        <source>User-defined cubic</source>
        <translation>Cúbica del usuario</translation>
    </message>
    <message>
        <source>%1 was fitted to %2, not to %3.</source>
        <translation>%1 se ajustó a %2, no a %3.</translation>
    </message>
    <message>
        <source>“%1” is not an interaction parameter; write it like this: pr+k:R32/R125=0.01.</source>
        <translation>«%1» no es un parámetro de interacción; escríbalo así: pr+k:R32/R125=0.01.</translation>
    </message>
    <message>
        <source>Only srk, pr and sw take options such as “%1”.</source>
        <translation>Solo srk, pr y sw admiten opciones como «%1».</translation>
    </message>
    <message>
        <source>three-parameter α</source>
        <translation>α de tres parámetros</translation>
    </message>
    <message>
        <source>translated</source>
        <translation>con traslación de volumen</translation>
    </message>
    <message>
        <source>the paper&apos;s constants</source>
        <translation>constantes del artículo</translation>
    </message>
    <message>
        <source>This model needs from %1 to %2 numbers under the constant “%3”.</source>
        <translation>Este modelo necesita de %1 a %2 números en la constante «%3».</translation>
    </message>
    <message>
        <source>k and l belong to two different components, and must be from −0.5 to 0.5.</source>
        <translation>k y l corresponden a dos componentes distintos y deben estar entre −0.5 y 0.5.</translation>
    </message>
    <message>
        <source>%1 is for pure fluids, and %2 is a blend.</source>
        <translation>%1 es para fluidos puros, y %2 es una mezcla.</translation>
    </message>
    <message>
        <source>A fitted model must state its range.</source>
        <translation>Un modelo ajustado debe indicar su intervalo de validez.</translation>
    </message>
    <message>
        <source>%1 is not among the seven fluids that ISM was tested on; such fluids can be 25 % off in density.</source>
        <translation>%1 no está entre los siete fluidos con los que se probó ISM; en tales fluidos la densidad puede desviarse un 25 %.</translation>
    </message>
    <message>
        <source>%1 must first be fitted to vapour densities of %2.</source>
        <translation>%1 debe ajustarse primero a densidades del vapor de %2.</translation>
    </message>
    <message>
        <source>A cubic equation needs Tc, pc and ω, which are not all known for %1.</source>
        <translation>Una ecuación cúbica necesita Tc, pc y ω, y no se conocen todos para %1.</translation>
    </message>
    <message>
        <source>HSDS needs two of Tc, pc and ρc, which are not known for %1.</source>
        <translation>HSDS necesita dos valores de entre Tc, pc y ρc, que no se conocen para %1.</translation>
    </message>
    <message>
        <source>This model needs the ideal-gas heat capacity cp0, which is not known for %1.</source>
        <translation>Este modelo necesita el calor específico de gas ideal cp0, que no se conoce para %1.</translation>
    </message>
    <message>
        <source>No λ lets the ISM equation meet these boiling-point data; check the latent heat.</source>
        <translation>Ningún λ permite a la ecuación ISM cumplir estos datos del punto de ebullición; revise el calor latente.</translation>
    </message>
    <message>
        <source>%1 has no reference equation; choose a compact model.</source>
        <translation>%1 no tiene ecuación de referencia; elija un modelo compacto.</translation>
    </message>
    <message>
        <source>HSDS is only for fluids that hold both carbon and a halogen, which %1 does not.</source>
        <translation>HSDS es solo para fluidos que contienen carbono y un halógeno, y no es el caso de %1.</translation>
    </message>
    <message>
        <source>%1 is not among the halocarbons that HSDS was tested on; such fluids can be 14 % off in density.</source>
        <translation>%1 no está entre los halocarburos con los que se probó HSDS; en tales fluidos la densidad puede desviarse un 14 %.</translation>
    </message>
    <message>
        <source>The vapour pressure of a blend is rough: it is the Padé form with pseudo-critical constants.</source>
        <translation>La presión de vapor de una mezcla es aproximada: es la forma de Padé con constantes pseudocríticas.</translation>
    </message>
    <message>
        <source>liquid density and vapour pressure</source>
        <translation>densidad del líquido y presión de vapor</translation>
    </message>
    <message>
        <source>HSDS is less accurate outside %1 to %2.</source>
        <translation>HSDS es menos preciso fuera del intervalo de %1 a %2.</translation>
    </message>
    <message>
        <source>HSDS is extrapolated above %1.</source>
        <translation>HSDS se extrapola por encima de %1.</translation>
    </message>
    <message>
        <source>ISM needs the normal boiling point with its liquid density and latent heat, which are not known for %1.</source>
        <translation>ISM necesita el punto de ebullición normal con su densidad del líquido y su calor latente, que no se conocen para %1.</translation>
    </message>
    <message>
        <source>ISM needs a normal boiling point, and %1 has none in its range.</source>
        <translation>ISM necesita un punto de ebullición normal, y %1 no lo tiene en su intervalo.</translation>
    </message>
    <message>
        <source>liquid and gas density</source>
        <translation>densidad del líquido y del gas</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no liquid at %2 and %3; try a lower temperature.</source>
        <translation>La ecuación ISM de %1 no tiene líquido a %2 y %3; pruebe con una temperatura más baja.</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no gas at %2 and %3; try a lower pressure.</source>
        <translation>La ecuación ISM de %1 no tiene gas a %2 y %3; pruebe con una presión más baja.</translation>
    </message>
    <message>
        <source>Above %1, ISM can be 15 % off in density, or more.</source>
        <translation>Por encima de %1, la densidad de ISM puede desviarse un 15 % o más.</translation>
    </message>
    <message>
        <source>The vapour pressure that tells liquid from gas is only an estimate.</source>
        <translation>La presión de vapor que distingue el líquido del gas es solo una estimación.</translation>
    </message>
    <message>
        <source>%1 has no answer for these inputs; it covers %2.</source>
        <translation>%1 no tiene respuesta para estas entradas; abarca %2.</translation>
    </message>
    <message>
        <source>%1 to %2, up to %3</source>
        <translation>%1 a %2, hasta %3</translation>
    </message>
    <message>
        <source>The state is outside the range of %1 for %2: %3.</source>
        <translation>El estado está fuera del intervalo de %1 para %2: %3.</translation>
    </message>
    <message>
        <source>%1 is extrapolated beyond its range: %2.</source>
        <translation>%1 se extrapola fuera de su intervalo: %2.</translation>
    </message>
    <message>
        <source>T and p lie on the saturation line; give one of them with a quality q.</source>
        <translation>T y p están sobre la línea de saturación; indique una de ellas con un título q.</translation>
    </message>
    <message>
        <source>%1 has no saturated state of %2 at %3.</source>
        <translation>%1 no tiene ningún estado saturado de %2 a %3.</translation>
    </message>
    <message>
        <source>volume, enthalpy and entropy of vapour</source>
        <translation>volumen, entalpía y entropía del vapor</translation>
    </message>
    <message>
        <source>These coefficients give no vapour at %1 and %2.</source>
        <translation>Estos coeficientes no dan vapor a %1 y %2.</translation>
    </message>
    <message>
        <source>Fit the equation to the range that you need.</source>
        <translation>Ajuste la ecuación al intervalo que necesite.</translation>
    </message>
    <message>
        <source>The dew line of %1 is only estimated, so this state may not be vapour.</source>
        <translation>La línea de rocío de %1 es solo estimada, así que este estado podría no ser vapor.</translation>
    </message>
    <message>
        <source>%1 has no bubble point that could serve as its reference state.</source>
        <translation>%1 no tiene ningún punto de burbuja que sirva de estado de referencia.</translation>
    </message>
    <message>
        <source>The %1 reference state lies outside the range of %2; it has: %3.</source>
        <translation>El estado de referencia %1 queda fuera del intervalo de %2; disponibles: %3.</translation>
    </message>
    <message>
        <source>The equation of %1 is extrapolated above %2.</source>
        <translation>La ecuación de %1 se extrapola por encima de %2.</translation>
    </message>
    <message>
        <source>The equations would part this liquid into two liquids, which is not modelled; this is the answer for one liquid, and others may fit.</source>
        <translation>Las ecuaciones separarían este líquido en dos líquidos, lo cual no se modela; esta es la respuesta para un solo líquido, y puede haber otras.</translation>
    </message>
    <message>
        <source>Here the equation of %1 has two different liquids, so its values jump and are uncertain.</source>
        <translation>Aquí la ecuación de %1 tiene dos líquidos distintos, así que sus valores saltan y son inciertos.</translation>
    </message>
    <message>
        <source>Another state fits these inputs too; this is the one at the lower pressure or temperature.</source>
        <translation>Otro estado también cumple estas entradas; este es el de menor presión o temperatura.</translation>
    </message>
    <message>
        <source>T and p are within 0.05 % of saturation, so rounding them could change the phase; for a saturated state give a quality q.</source>
        <translation>T y p están a menos del 0.05 % de la saturación, así que redondearlas podría cambiar la fase; para un estado saturado indique un título q.</translation>
    </message>
    <message>
        <source>A two-phase state has no viscosity or conductivity; ask for q = 0 or q = 1.</source>
        <translation>Un estado bifásico no tiene viscosidad ni conductividad; pida q = 0 o q = 1.</translation>
    </message>
    <message>
        <source>%1 must be a finite number.</source>
        <translation>%1 debe ser un número finito.</translation>
    </message>
    <message>
        <source>The quality q must be between 0 and 1, not %1.</source>
        <translation>El título q debe estar entre 0 y 1, no en %1.</translation>
    </message>
    <message>
        <source>%1 must be above %2, not %3.</source>
        <translation>%1 debe ser mayor que %2, no %3.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Specific volume</source>
        <translation>Volumen específico</translation>
    </message>
    <message>
        <source>Enthalpy</source>
        <translation>Entalpía</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropía</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Internal energy</source>
        <translation>Energía interna</translation>
    </message>
    <message>
        <source>Heat capacity cp</source>
        <translation>Calor específico cp</translation>
    </message>
    <message>
        <source>Heat capacity cv</source>
        <translation>Calor específico cv</translation>
    </message>
    <message>
        <source>Heat capacity ratio</source>
        <translation>Relación cp/cv</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Velocidad del sonido</translation>
    </message>
    <message>
        <source>Compressibility factor</source>
        <translation>Factor de compresibilidad</translation>
    </message>
    <message>
        <source>Fugacity coefficient</source>
        <translation>Coef. de fugacidad</translation>
    </message>
    <message>
        <source>Joule–Thomson coefficient</source>
        <translation>Coef. de Joule–Thomson</translation>
    </message>
    <message>
        <source>Latent heat</source>
        <translation>Calor latente</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viscosidad</translation>
    </message>
    <message>
        <source>Thermal conductivity</source>
        <translation>Conductividad térmica</translation>
    </message>
    <message>
        <source>Prandtl number</source>
        <translation>Número de Prandtl</translation>
    </message>
    <message>
        <source>Surface tension</source>
        <translation>Tensión superficial</translation>
    </message>
    <message>
        <source>triple point</source>
        <translation>punto triple</translation>
    </message>
    <message>
        <source>h = 200 kJ/kg and s = 1 kJ/(kg K) for saturated liquid at 0 °C</source>
        <translation>h = 200 kJ/kg y s = 1 kJ/(kg K) para el líquido saturado a 0 °C</translation>
    </message>
    <message>
        <source>h = s = 0 for saturated liquid at −40 °C</source>
        <translation>h = s = 0 para el líquido saturado a −40 °C</translation>
    </message>
    <message>
        <source>h = s = 0 for liquid boiling at 101.325 kPa</source>
        <translation>h = s = 0 para el líquido en ebullición a 101.325 kPa</translation>
    </message>
    <message>
        <source>u = s = 0 for saturated liquid at the lowest temperature</source>
        <translation>u = s = 0 para el líquido saturado a la temperatura mínima</translation>
    </message>
    <message>
        <source>saturated liquid</source>
        <translation>líquido saturado</translation>
    </message>
    <message>
        <source>saturated vapour</source>
        <translation>vapor saturado</translation>
    </message>
    <message>
        <source>two-phase</source>
        <translation>bifásico</translation>
    </message>
    <message>
        <source>supercritical</source>
        <translation>supercrítico</translation>
    </message>
    <message>
        <source>Fluid: %1</source>
        <translation>Fluido: %1</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modelo: %1</translation>
    </message>
    <message>
        <source>Reference state: %1 (%2)</source>
        <translation>Estado de referencia: %1 (%2)</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 has no liquid and vapour together at %2; they coexist from %3 to %4.</source>
        <translation>%1 no tiene líquido y vapor a la vez a %2; coexisten de %3 a %4.</translation>
    </message>
    <message>
        <source>%1 lies below the lowest temperature of %2, %3; at this quality the pressure must be from %4 to %5.</source>
        <translation>%1 queda por debajo de la temperatura mínima de %2, %3; con este título la presión debe estar entre %4 y %5.</translation>
    </message>
    <message>
        <source>%1 is too cold for %2, whose range is %3 to %4.</source>
        <translation>%1 es demasiado frío para %2, cuyo intervalo va de %3 a %4.</translation>
    </message>
    <message>
        <source>%1 is too hot for %2, whose range is %3 to %4, or to %5 by extrapolation.</source>
        <translation>%1 es demasiado caliente para %2, cuyo intervalo va de %3 a %4, o hasta %5 por extrapolación.</translation>
    </message>
    <message>
        <source>%1 needs too high a pressure for %2, whose range ends at %3, or at %4 by extrapolation.</source>
        <translation>%1 requiere una presión demasiado alta para %2, cuyo intervalo termina en %3, o en %4 por extrapolación.</translation>
    </message>
    <message>
        <source>%1 is all but a vacuum; the absolute pressure must be above 1e-20 Pa.</source>
        <translation>%1 es prácticamente el vacío; la presión absoluta debe ser mayor que 1e-20 Pa.</translation>
    </message>
    <message>
        <source>%1 does not reach a quality of %2 at %3, which is beyond its critical point, %4 and %5.</source>
        <translation>%1 no alcanza un título de %2 a %3, que está más allá de su punto crítico, %4 y %5.</translation>
    </message>
    <message>
        <source>%1 lies on the saturation line of %2, where T and p do not fix the state; give one of them with a quality q from 0 to 1.</source>
        <translation>%1 está sobre la línea de saturación de %2, donde T y p no fijan el estado; indique una de ellas con un título q de 0 a 1.</translation>
    </message>
    <message>
        <source>At %1 the equation of %2 is not stable; the fluid is probably solid there.</source>
        <translation>A %1 la ecuación de %2 no es estable; probablemente el fluido sea sólido ahí.</translation>
    </message>
    <message>
        <source>No state of %1 was found that reproduces %2.</source>
        <translation>No se encontró ningún estado de %1 que reproduzca %2.</translation>
    </message>
    <message>
        <source>Saturation table of %1</source>
        <translation>Tabla de saturación de %1</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>Tabla presión–temperatura</translation>
    </message>
    <message>
        <source>Isobars of %1</source>
        <translation>Isobaras de %1</translation>
    </message>
    <message>
        <source>Isotherms of %1</source>
        <translation>Isotermas de %1</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Superheated vapour of %1</source>
        <translation>Vapor recalentado de %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>Dew point at %1: %2</source>
        <translation>Punto de rocío a %1: %2</translation>
    </message>
    <message>
        <source>saturated</source>
        <translation>saturado</translation>
    </message>
    <message>
        <source>bubble</source>
        <translation>burbuja</translation>
    </message>
    <message>
        <source>dew</source>
        <translation>rocío</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>%1 (est.)</source>
        <translation>%1 (est.)</translation>
    </message>
    <message>
        <source>The step must be above zero.</source>
        <translation>El paso debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>This table needs at least one pressure or temperature to follow.</source>
        <translation>Esta tabla necesita al menos una presión o temperatura fija.</translation>
    </message>
    <message>
        <source>That would be %1 rows; a table can have %2 rows and %3 cells. Take a larger step or fewer columns.</source>
        <translation>Serían %1 filas; una tabla puede tener %2 filas y %3 celdas. Use un paso mayor o menos columnas.</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3; write one of those.</source>
        <translation>«%1» podría ser %2 o %3; escriba uno de los dos.</translation>
    </message>
    <message>
        <source>“%1” is not a finite number; write it like this: %2.</source>
        <translation>«%1» no es un número finito; escríbalo así: %2.</translation>
    </message>
    <message>
        <source>“%1” has no unit; write it like this: %2.</source>
        <translation>«%1» no tiene unidad; escríbalo así: %2.</translation>
    </message>
    <message>
        <source>The unit “%1” does not fit here; use one of: %2.</source>
        <translation>La unidad «%1» no sirve aquí; use una de estas: %2.</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>«%1» es demasiado grande.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>Fracción</translation>
    </message>
    <message>
        <source>Percentage</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Diferencia de temperatura</translation>
    </message>
    <message>
        <source>Pressure difference</source>
        <translation>Diferencia de presión</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Volume flow</source>
        <translation>Caudal volumétrico</translation>
    </message>
    <message>
        <source>Molar mass</source>
        <translation>Masa molar</translation>
    </message>
    <message>
        <source>The unit %1 is molar, and needs one known fluid.</source>
        <translation>La unidad %1 es molar y necesita un único fluido conocido.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number above zero.</source>
        <translation>--%1 requiere un número entero mayor que cero.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <translation>Escríbalo así: %1</translation>
    </message>
    <message>
        <source>--%1 is needed here.</source>
        <translation>Aquí se necesita --%1.</translation>
    </message>
    <message>
        <source>--%1 has no effect with the other options given; leave it out.</source>
        <translation>--%1 no tiene efecto con las demás opciones indicadas; omítalo.</translation>
    </message>
    <message>
        <source>%1 names a pair that is not in %2.</source>
        <translation>%1 nombra un par que no está en %2.</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Molar units need one fluid for all rows; use --fluid in place of a fluid column.</source>
        <translation>Las unidades molares necesitan un solo fluido para todas las filas; use --fluid en lugar de una columna fluid.</translation>
    </message>
    <message>
        <source>Give a .dewline file by itself, or one of these commands: %1.</source>
        <translation>Indique solo un archivo .dewline, o uno de estos comandos: %1.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>%1 gives no enthalpy or entropy; choose the p–v or p–T chart.</source>
        <translation>%1 no da entalpía ni entropía; elija el diagrama p–v o p–T.</translation>
    </message>
    <message>
        <source>Name one of the file&apos;s compressors with --compressor: %1.</source>
        <translation>Indique con --compressor uno de los compresores del archivo: %1.</translation>
    </message>
    <message>
        <source>Models that can serve it: %1</source>
        <translation>Modelos aplicables: %1</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Fuente: %1</translation>
    </message>
    <message>
        <source>“%1” is not an input; write it like this: T=5C.</source>
        <translation>«%1» no es una entrada; escríbala así: T=5C.</translation>
    </message>
    <message>
        <source>%1 values are for %2, not for %3.</source>
        <translation>%1 valores son de %2, no de %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 values of “%3”</source>
        <translation>%1: %2 valores de «%3»</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2: %3</translation>
    </message>
    <message>
        <source>A fluid needs at least a name and its molar mass.</source>
        <translation>Un fluido necesita al menos un nombre y su masa molar.</translation>
    </message>
    <message>
        <source>The atmospheric pressure must be from 10 kPa to 1 MPa, absolute.</source>
        <translation>La presión atmosférica debe estar entre 10 kPa y 1 MPa (absoluta).</translation>
    </message>
    <message>
        <source>A picture must have from %1 to %2 pixels on each side, written like 1920x1080.</source>
        <translation>Una imagen debe tener de %1 a %2 píxeles por lado, escritos como 1920x1080.</translation>
    </message>
    <message>
        <source>A blend needs two components or more, whose shares add up to 100 %.</source>
        <translation>Una mezcla necesita dos o más componentes, cuyas fracciones sumen 100 %.</translation>
    </message>
    <message>
        <source>The shares add up to %1, not 100 %.</source>
        <translation>Las fracciones suman %1, no 100 %.</translation>
    </message>
    <message>
        <source>Covers %1.</source>
        <translation>Abarca %1.</translation>
    </message>
    <message>
        <source>“dewline info” lists each fluid&apos;s sources.</source>
        <translation>«dewline info» muestra las fuentes de cada fluido.</translation>
    </message>
    <message>
        <source>The page could not be drawn.</source>
        <translation>No se pudo dibujar la página.</translation>
    </message>
    <message>
        <source>An export lists %1 more warnings.</source>
        <translation>Al exportar se incluyen %1 avisos más.</translation>
    </message>
    <message>
        <source>Mole fraction of %1</source>
        <translation>Fracción molar de %1</translation>
    </message>
    <message>
        <source>%1/%2  ·  %3 at %4</source>
        <translation>%1/%2  ·  %3 a %4</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Deslizamiento</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Bubble point</source>
        <translation>Punto de burbuja</translation>
    </message>
    <message>
        <source>Dew point</source>
        <translation>Punto de rocío</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Azeotrope: %1, %2</source>
        <translation>Azeótropo: %1, %2</translation>
    </message>
    <message>
        <source>reference state %1</source>
        <translation>estado de referencia %1</translation>
    </message>
    <message>
        <source>dotted lines are extrapolated</source>
        <translation>las líneas de puntos están extrapoladas</translation>
    </message>
    <message>
        <source>Of %1, one point in %2 is drawn.</source>
        <translation>De %1 se dibuja un punto de cada %2.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>extrapolado</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>cumple</translation>
    </message>
    <message>
        <source>class or GWP not known</source>
        <translation>clase o GWP desconocidos</translation>
    </message>
    <message>
        <source>cannot run</source>
        <translation>no puede funcionar</translation>
    </message>
    <message>
        <source>GWP: %1</source>
        <translation>GWP: %1</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>base</translation>
    </message>
    <message>
        <source>Refrigerants against %1</source>
        <translation>Refrigerantes frente a %1</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>COP, rel.</source>
        <translation>COP, rel.</translation>
    </message>
    <message>
        <source>Vol. capacity</source>
        <translation>Capacidad vol.</translation>
    </message>
    <message>
        <source>Capacity, rel.</source>
        <translation>Capacidad, rel.</translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation>Descarga</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>The cycle of %1 under each model</source>
        <translation>El ciclo de %1 con cada modelo</translation>
    </message>
    <message>
        <source>Δ capacity</source>
        <translation>Δ capacidad</translation>
    </message>
    <message>
        <source>Δ discharge</source>
        <translation>Δ descarga</translation>
    </message>
    <message>
        <source>Capacities are at the reference&apos;s suction volume flow</source>
        <translation>Las capacidades son para el caudal aspirado de la referencia</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>Puntos de estado</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>Estado de referencia</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>%1, transcritical</source>
        <translation>%1, transcrítico</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>Mapa del compresor</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>Fluido de alta</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Heat in</source>
        <translation>Calor aportado</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medido</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>referencia</translation>
    </message>
    <message>
        <source>Deviations from measured data</source>
        <translation>Desviaciones respecto a los datos medidos</translation>
    </message>
    <message>
        <source>Deviations from the reference equation</source>
        <translation>Desviaciones respecto a la ecuación de referencia</translation>
    </message>
    <message>
        <source>Each model is on the fluid&apos;s default reference state</source>
        <translation>Cada modelo usa el estado de referencia predeterminado del fluido</translation>
    </message>
    <message>
        <source>Reduced temperature T/Tc</source>
        <translation>Temperatura reducida T/Tc</translation>
    </message>
    <message>
        <source>model − %1</source>
        <translation>modelo − %1</translation>
    </message>
    <message>
        <source>100 (model − %1)/%1</source>
        <translation>100 (modelo − %1)/%1</translation>
    </message>
    <message>
        <source>Base: %1</source>
        <translation>Base: %1</translation>
    </message>
    <message>
        <source>Deviation: %1</source>
        <translation>Desviación: %1</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <source>AAD</source>
        <translation>AAD</translation>
    </message>
    <message>
        <source>Average absolute deviation</source>
        <translation>Desviación absoluta media</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Máx.</translation>
    </message>
    <message>
        <source>Choose at least one model</source>
        <translation>Elija al menos un modelo</translation>
    </message>
    <message>
        <source>%1 deviates in another unit, and is only in the table.</source>
        <translation>La desviación de %1 tiene otra unidad y solo figura en la tabla.</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Desviaciones</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propiedad</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Fuera</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Base, SI</source>
        <translation>Base, SI</translation>
    </message>
    <message>
        <source>Model, SI</source>
        <translation>Modelo, SI</translation>
    </message>
    <message>
        <source>Deviation, % or SI</source>
        <translation>Desviación, % o SI</translation>
    </message>
    <message>
        <source>Deviation from the reference equation at the same T and p, or in the dome at the same T and q; blank where the model gives none</source>
        <translation>Desviación respecto a la ecuación de referencia con iguales T y p, o dentro de la campana con iguales T y q; en blanco donde el modelo no da valor</translation>
    </message>
    <message>
        <source>%1 fitted for %2</source>
        <translation>%1 ajustado para %2</translation>
    </message>
    <message>
        <source>Fitted to the reference equation</source>
        <translation>Ajustado a la ecuación de referencia</translation>
    </message>
    <message>
        <source>Fitted to measured data</source>
        <translation>Ajustado a datos medidos</translation>
    </message>
    <message>
        <source>Valid from %1 to %2, up to %3</source>
        <translation>Válido de %1 a %2, hasta %3</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>RMS error against the number of terms</source>
        <translation>Error RMS frente al número de términos</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>Puntos de ajuste</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Puntos de control</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Safety class</source>
        <translation>Clase de seguridad</translation>
    </message>
    <message>
        <source>Boiling point</source>
        <translation>Punto de ebullición</translation>
    </message>
    <message>
        <source>Glide at 1 atm</source>
        <translation>Desliz. a 1 atm</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>En moles</translation>
    </message>
    <message>
        <source>Dew point at 1 atm</source>
        <translation>Punto de rocío a 1 atm</translation>
    </message>
    <message>
        <source>Cricondentherm</source>
        <translation>Cricondenterma</translation>
    </message>
    <message>
        <source>Cricondenbar</source>
        <translation>Cricondenbara</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Composición</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>En masa</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>Fluidos</translation>
    </message>
    <message>
        <source>Liquid, by mass</source>
        <translation>Líquido, en masa</translation>
    </message>
    <message>
        <source>Liquid, by mole</source>
        <translation>Líquido, en moles</translation>
    </message>
    <message>
        <source>Vapour, by mass</source>
        <translation>Vapor, en masa</translation>
    </message>
    <message>
        <source>Vapour, by mole</source>
        <translation>Vapor, en moles</translation>
    </message>
    <message>
        <source>An R290 heat pump</source>
        <translation>Una bomba de calor de R290</translation>
    </message>
    <message>
        <source>R410A against R454B and R32</source>
        <translation>R410A frente a R454B y R32</translation>
    </message>
    <message>
        <source>Transcritical CO2 with the best high pressure</source>
        <translation>CO2 transcrítico con la presión de alta óptima</translation>
    </message>
    <message>
        <source>CO2 and ammonia in cascade</source>
        <translation>CO2 y amoníaco en cascada</translation>
    </message>
    <message>
        <source>Replacing R404A: GWP up to 150</source>
        <translation>Sustituir el R404A: GWP hasta 150</translation>
    </message>
    <message>
        <source>R134a: GEOS3C and SRK over the reference</source>
        <translation>R134a: GEOS3C y SRK sobre la referencia</translation>
    </message>
    <message>
        <source>R407C: bubble curve with six isotherms</source>
        <translation>R407C: curva de burbuja con seis isotermas</translation>
    </message>
    <message>
        <source>Four cubics on R32&apos;s saturation line</source>
        <translation>Cuatro cúbicas en la línea de saturación del R32</translation>
    </message>
    <message>
        <source>Four cubics: R407C&apos;s liquid and gas density on an isotherm</source>
        <translation>Cuatro cúbicas: densidad del líquido y del gas del R407C en una isoterma</translation>
    </message>
    <message>
        <source>HSDS: liquid density of the halocarbons</source>
        <translation>HSDS: densidad del líquido de los halocarburos</translation>
    </message>
    <message>
        <source>HSDS: Padé vapour pressure of the halocarbons</source>
        <translation>HSDS: presión de vapor de Padé de los halocarburos</translation>
    </message>
    <message>
        <source>ISM: saturated liquid density of its seven fluids</source>
        <translation>ISM: densidad del líquido saturado de sus siete fluidos</translation>
    </message>
    <message>
        <source>ERK: errors over R22&apos;s p–h chart</source>
        <translation>ERK: errores en el diagrama p–h del R22</translation>
    </message>
    <message>
        <source>Shown with %1 instead.</source>
        <translation>Se muestra con %1 en su lugar.</translation>
    </message>
    <message>
        <source>The model needs a name that no other model has.</source>
        <translation>El modelo necesita un nombre que no tenga ningún otro modelo.</translation>
    </message>
    <message>
        <source>a known unit</source>
        <translation>una unidad conocida</translation>
    </message>
    <message>
        <source>a view with rising ranges</source>
        <translation>una vista con intervalos crecientes</translation>
    </message>
    <message>
        <source>a list of two inputs</source>
        <translation>una lista de dos entradas</translation>
    </message>
    <message>
        <source>The session is larger than %1 MB, and could not be opened again; remove some measured data.</source>
        <translation>La sesión supera los %1 MB y no podría volver a abrirse; quite algunos datos medidos.</translation>
    </message>
    <message>
        <source>A range is two values with a semicolon between them.</source>
        <translation>Un intervalo son dos valores separados por punto y coma.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number above zero.</source>
        <translation>«%1» no es un número entero mayor que cero.</translation>
    </message>
    <message>
        <source>This tab shows no plot.</source>
        <translation>Esta pestaña no muestra ningún gráfico.</translation>
    </message>
    <message>
        <source>The share %1 is not between 0 and 1.</source>
        <translation>La fracción %1 no está entre 0 y 1.</translation>
    </message>
    <message>
        <source>T = %1</source>
        <translation>T = %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>at least T_min</source>
        <translation>al menos T_min</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1/%2. Most refrigerants do not mix with water, and a second liquid phase is not modelled.</source>
        <translation>No se conocen constantes de mezcla para %1/%2. La mayoría de los refrigerantes no se mezclan con el agua, y no se modela una segunda fase líquida.</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are Dewline&apos;s own fit to one source, and are only known to hold in its range.</source>
        <translation>Las constantes de mezcla de %1 son un ajuste propio de Dewline a una sola fuente, y solo están comprobadas en su intervalo.</translation>
    </message>
    <message>
        <source>The published mixing constants of %1 are disputed, so boiling points may be several kelvin off.</source>
        <translation>Las constantes de mezcla publicadas de %1 son dudosas, así que los puntos de ebullición pueden desviarse varios kelvin.</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1, and none can be estimated. The error is unknown, and can be tens of kelvin in boiling points.</source>
        <translation>No se conocen constantes de mezcla para %1, y no pueden estimarse. El error es desconocido y puede ser de decenas de kelvin en los puntos de ebullición.</translation>
    </message>
    <message>
        <source>At some of these compositions a solid may form; solids are not modelled.</source>
        <translation>En algunas de estas composiciones puede formarse un sólido; los sólidos no se modelan.</translation>
    </message>
    <message>
        <source>Below %1 a solid may form in %2; solids are not modelled.</source>
        <translation>Por debajo de %1 puede formarse un sólido en %2; los sólidos no se modelan.</translation>
    </message>
    <message>
        <source>%1 and %2 are not an input pair; the pairs are: %3.</source>
        <translation>%1 y %2 no son un par de entradas; los pares son: %3.</translation>
    </message>
    <message>
        <source>Here the enthalpy hardly changes with pressure, so T and h fix the pressure and the density only roughly.</source>
        <translation>Aquí la entalpía apenas cambia con la presión, así que T y h solo fijan la presión y la densidad de forma aproximada.</translation>
    </message>
    <message>
        <source>%1 cannot be an input; use two of T, p, rho, v, h, s, u and q.</source>
        <translation>%1 no puede ser una entrada; use dos de T, p, rho, v, h, s, u y q.</translation>
    </message>
    <message>
        <source>No state of %1 has %2; at this temperature the enthalpy runs from %3 to %4.</source>
        <translation>Ningún estado de %1 tiene %2; a esta temperatura la entalpía va de %3 a %4.</translation>
    </message>
    <message>
        <source>Viscosity and conductivity are only given with the reference model.</source>
        <translation>La viscosidad y la conductividad solo se dan con el modelo de referencia.</translation>
    </message>
    <message>
        <source>%1, method</source>
        <translation>%1, método</translation>
    </message>
    <message>
        <source>%1: correlation of %2; in places NIST&apos;s values differ by about %3.</source>
        <translation>%1: correlación de %2; en algunas zonas los valores del NIST difieren alrededor de un %3.</translation>
    </message>
    <message>
        <source>%1: correlation of %2.</source>
        <translation>%1: correlación de %2.</translation>
    </message>
    <message>
        <source>correlation</source>
        <translation>correlación</translation>
    </message>
    <message>
        <source>blend rule</source>
        <translation>regla de mezcla</translation>
    </message>
    <message>
        <source>entropy scaling</source>
        <translation>escalado entrópico</translation>
    </message>
    <message>
        <source>%1 (blend rule)</source>
        <translation>%1 (regla de mezcla)</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked. It was not checked with an HFO, CO2, ammonia or water.</source>
        <translation>%1: según la regla de mezcla de Dewline, con un error habitual inferior al 5 % donde se comprobó. No se comprobó con HFO, CO2, amoníaco ni agua.</translation>
    </message>
    <message>
        <source>there are no constants for %1 at this state.</source>
        <translation>no hay constantes para %1 en este estado.</translation>
    </message>
    <message>
        <source>the constants of %1 do not reach this temperature.</source>
        <translation>las constantes de %1 no alcanzan esta temperatura.</translation>
    </message>
    <message>
        <source>there are no constants for %1.</source>
        <translation>no hay constantes para %1.</translation>
    </message>
    <message>
        <source>the blend rule needs a critical point, and this liquid has none.</source>
        <translation>la regla de mezcla necesita un punto crítico, y este líquido no lo tiene.</translation>
    </message>
    <message>
        <source>the model has no finite, positive value at this state.</source>
        <translation>el modelo no tiene un valor finito y positivo en este estado.</translation>
    </message>
    <message>
        <source>Another state fits these inputs too: the fluid compressed to %1. This is the one at the lower pressure.</source>
        <translation>Otro estado también cumple estas entradas: el fluido comprimido a %1. Este es el de menor presión.</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are estimated, but matter little: about %2 in the boiling points of %3.</source>
        <translation>Las constantes de mezcla de %1 son estimadas, pero influyen poco: unos %2 en los puntos de ebullición de %3.</translation>
    </message>
    <message>
        <source>No mixing constants are published for %1, so they are estimated; the likely error is %2 in the boiling points of %3.</source>
        <translation>No hay constantes de mezcla publicadas para %1, así que se estiman; el error probable es de %2 en los puntos de ebullición de %3.</translation>
    </message>
    <message>
        <source>That is below the triple point, %1, where a solid forms at all but low pressures; the equation covers neither that solid nor the gas.</source>
        <translation>Eso está por debajo del punto triple, %1, donde se forma un sólido salvo a presiones bajas; la ecuación no cubre ni ese sólido ni el gas.</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked on blends like this.</source>
        <translation>%1: según la regla de mezcla de Dewline, con un error habitual inferior al 5 % en mezclas como esta.</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, which was never checked on a blend that holds %2. For HFC blends it is usually within 5 %.</source>
        <translation>%1: según la regla de mezcla de Dewline, nunca comprobada en una mezcla con %2. En mezclas de HFC el error suele ser inferior al 5 %.</translation>
    </message>
    <message>
        <source>%1: estimated by entropy scaling (Martinek et al., 2025; Li et al., 2024); usually within 10 %, at times 20 % off or more.</source>
        <translation>%1: estimación por escalado entrópico (Martinek et al., 2025; Li et al., 2024); el error suele ser inferior al 10 %, a veces del 20 % o más.</translation>
    </message>
    <message>
        <source>Bubble point at 1 atm</source>
        <translation>Punto de burbuja a 1 atm</translation>
    </message>
    <message>
        <source>%1 (a solid may form)</source>
        <translation>%1 (puede formarse sólido)</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1.</source>
        <translation>No es JSON válido: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for this; ask for less at a time.</source>
        <translation>No hay memoria suficiente para esto; pida menos cada vez.</translation>
    </message>
    <message>
        <source>This could not be done because of a fault in Dewline (%1); please report it.</source>
        <translation>No se pudo hacer por un fallo de Dewline (%1); por favor, notifíquelo.</translation>
    </message>
    <message>
        <source>There is an azeotrope near a mole fraction of %1, which could not be located.</source>
        <translation>Hay un azeótropo cerca de la fracción molar %1, que no se pudo localizar.</translation>
    </message>
    <message>
        <source>The curves have gaps at compositions whose phase envelope could not be traced.</source>
        <translation>Las curvas tienen huecos en las composiciones cuya envolvente de fases no se pudo trazar.</translation>
    </message>
    <message>
        <source>The phase boundary has too many loops here to tell the phases apart.</source>
        <translation>La frontera de fases tiene aquí demasiados bucles para distinguir las fases.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>The fit did not converge; check the points and their units, and that they are of the phase which this equation describes.</source>
        <translation>El ajuste no convergió; revise los puntos y sus unidades, y que sean de la fase que describe esta ecuación.</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the phase boundary could not be followed that far.</source>
        <translation>El intervalo empezaría en %1, pero la frontera de fases no se pudo seguir hasta allí.</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the equation has no stable liquid that cold.</source>
        <translation>El intervalo empezaría en %1, pero la ecuación no tiene un líquido estable tan frío.</translation>
    </message>
    <message>
        <source>the estimate breaks down at this state.</source>
        <translation>la estimación falla en este estado.</translation>
    </message>
    <message>
        <source>Some lines have gaps, where no state was found.</source>
        <translation>Algunas líneas tienen huecos donde no se encontró ningún estado.</translation>
    </message>
    <message>
        <source>Schmidt and Wenzel&apos;s equation has no constants for ω = %1.</source>
        <translation>La ecuación de Schmidt y Wenzel no tiene constantes para ω = %1.</translation>
    </message>
    <message>
        <source>The baseline cannot run this duty, so it gives no temperatures for the others.</source>
        <translation>El fluido de referencia no puede cumplir este servicio, así que no da temperaturas para los demás.</translation>
    </message>
    <message>
        <source>The baseline cools gas above its critical pressure, so its readings give no condensing temperature for %1; set the duty by its sink.</source>
        <translation>El fluido de referencia enfría gas por encima de su presión crítica, así que sus lecturas no dan una temperatura de condensación para %1; defina el servicio por su sumidero.</translation>
    </message>
    <message>
        <source>Without its discharge temperature, a running plant has no COP to compare.</source>
        <translation>Sin su temperatura de descarga, una planta en marcha no tiene COP que comparar.</translation>
    </message>
    <message>
        <source>Only gas would reach the receiver; cool the high side further, or raise its pressure.</source>
        <translation>Solo llegaría gas al recipiente; enfríe más el lado de alta o suba su presión.</translation>
    </message>
    <message>
        <source>The low level must evaporate below the medium level&apos;s %1.</source>
        <translation>El nivel de baja debe evaporar por debajo de los %1 del nivel medio.</translation>
    </message>
    <message>
        <source>Low-level valve</source>
        <translation>Válvula de baja temperatura</translation>
    </message>
    <message>
        <source>Low-level evaporator</source>
        <translation>Evaporador de baja temperatura</translation>
    </message>
    <message>
        <source>Low compressor</source>
        <translation>Compresor de baja</translation>
    </message>
    <message>
        <source>Main compressor inlet</source>
        <translation>Entrada del compresor principal</translation>
    </message>
    <message>
        <source>Flash gas</source>
        <translation>Gas flash</translation>
    </message>
    <message>
        <source>Main compressor</source>
        <translation>Compresor principal</translation>
    </message>
    <message>
        <source>Parallel compressor</source>
        <translation>Compresor paralelo</translation>
    </message>
    <message>
        <source>Ejector</source>
        <translation>Eyector</translation>
    </message>
    <message>
        <source>High-pressure valve</source>
        <translation>Válvula de alta presión</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Recipiente</translation>
    </message>
    <message>
        <source>Flash-gas valve</source>
        <translation>Válvula de gas flash</translation>
    </message>
    <message>
        <source>Cascade exchanger</source>
        <translation>Intercambiador de cascada</translation>
    </message>
    <message>
        <source>raise the approach, or lower the subcooling and superheat</source>
        <translation>aumente la aproximación o reduzca el subenfriamiento y el recalentamiento</translation>
    </message>
    <message>
        <source>Mixed discharge</source>
        <translation>Descarga mezclada</translation>
    </message>
    <message>
        <source>Discharge manifold</source>
        <translation>Colector de descarga</translation>
    </message>
    <message>
        <source>Desuperheater</source>
        <translation>Desrecalentador</translation>
    </message>
    <message>
        <source>A flooded evaporator would split %1, which has a glide of %2; leave out the circulation ratio.</source>
        <translation>Un evaporador inundado separaría %1, que tiene un deslizamiento de %2; omita la tasa de recirculación.</translation>
    </message>
    <message>
        <source>%1, liquid</source>
        <translation>%1, líquido</translation>
    </message>
    <message>
        <source>Drum vapour</source>
        <translation>Vapor del separador de baja</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Separador de baja</translation>
    </message>
    <message>
        <source>Suction-line exchanger</source>
        <translation>Intercambiador de aspiración</translation>
    </message>
    <message>
        <source>Upper suction-line exchanger</source>
        <translation>Intercambiador de aspiración superior</translation>
    </message>
    <message>
        <source>lower its effectiveness</source>
        <translation>reduzca su efectividad</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Middle valve</source>
        <translation>Válvula intermedia</translation>
    </message>
    <message>
        <source>Middle evaporator</source>
        <translation>Evaporador intermedio</translation>
    </message>
    <message>
        <source>Economizer</source>
        <translation>Economizador</translation>
    </message>
    <message>
        <source>raise the approach</source>
        <translation>aumente la aproximación</translation>
    </message>
    <message>
        <source>Booster</source>
        <translation>Booster</translation>
    </message>
    <message>
        <source>Booster, parallel compression</source>
        <translation>Booster, compresión paralela</translation>
    </message>
    <message>
        <source>Booster, ejector</source>
        <translation>Booster, eyector</translation>
    </message>
    <message>
        <source>Ejector cycle</source>
        <translation>Ciclo con eyector</translation>
    </message>
    <message>
        <source>%1: it has nothing to pump, and stands still.</source>
        <translation>%1: no tiene nada que comprimir y está parado.</translation>
    </message>
    <message>
        <source>The desuperheater would condense the gas; keep its exit above the dew point, %1.</source>
        <translation>El desrecalentador condensaría el gas; mantenga su salida por encima del punto de rocío, %1.</translation>
    </message>
    <message>
        <source>The gas comes to the desuperheater at only %1, so it gives no heat there.</source>
        <translation>El gas llega al desrecalentador a solo %1, así que no cede calor allí.</translation>
    </message>
    <message>
        <source>The ejector draws all of the evaporator&apos;s vapour, and so works at an efficiency of only %1.</source>
        <translation>El eyector aspira todo el vapor del evaporador, y por eso trabaja con un rendimiento de solo %1.</translation>
    </message>
    <message>
        <source>%1: what enters is still subcooled, so nothing flashes.</source>
        <translation>%1: lo que entra sigue subenfriado, así que nada se vaporiza.</translation>
    </message>
    <message>
        <source>The suction line is below the dew point, %1; raise it, or evaporate colder.</source>
        <translation>La línea de aspiración está por debajo del punto de rocío, %1; súbala o evapore más frío.</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point, %1; lower it, or condense warmer.</source>
        <translation>La línea de líquido está por encima del punto de burbuja, %1; bájela o condense más caliente.</translation>
    </message>
    <message>
        <source>The source is warm enough to heat the sink with no compressor; lower its temperatures, or raise the sink&apos;s.</source>
        <translation>La fuente está lo bastante caliente para calentar el sumidero sin compresor; baje sus temperaturas o suba las del sumidero.</translation>
    </message>
    <message>
        <source>The receiver&apos;s pressure, %1, must be between %2 and %3.</source>
        <translation>La presión del recipiente, %1, debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>%1: it would destroy entropy, against the second law; lower its efficiency, or check the temperatures around it.</source>
        <translation>%1: destruiría entropía, contra la segunda ley; reduzca su rendimiento o revise las temperaturas a su alrededor.</translation>
    </message>
    <message>
        <source>The plant&apos;s pressures do not settle; change its temperatures a little.</source>
        <translation>Las presiones de la planta no convergen; cambie un poco sus temperaturas.</translation>
    </message>
    <message>
        <source>No flows balance this plant; change its pressures.</source>
        <translation>Ningún caudal equilibra esta planta; cambie sus presiones.</translation>
    </message>
    <message>
        <source>%1: the temperatures cross by %2, at %3 of the duty from the cold end; %4.</source>
        <translation>%1: las temperaturas se cruzan en %2, al %3 de la potencia desde el extremo frío; %4.</translation>
    </message>
    <message>
        <source>%1: the refrigerant would have to flow backwards; cool the high side further, or raise its pressure.</source>
        <translation>%1: el refrigerante tendría que fluir al revés; enfríe más el lado de alta o suba su presión.</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Fuente de calor</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>Sumidero de calor</translation>
    </message>
    <message>
        <source>With its pinch, the source can warm the vapour to %1 at most; lower the suction temperature.</source>
        <translation>Con su pinch, la fuente puede calentar el vapor como mucho hasta %1; baje la temperatura de aspiración.</translation>
    </message>
    <message>
        <source>No evaporator pressure keeps the source&apos;s pinch; lower the pinch or the pressure drop.</source>
        <translation>Ninguna presión de evaporación mantiene el pinch de la fuente; reduzca el pinch o la caída de presión.</translation>
    </message>
    <message>
        <source>With its pinch, the sink can cool the liquid to %1 at most; raise the liquid&apos;s temperature.</source>
        <translation>Con su pinch, el sumidero puede enfriar el líquido como mucho hasta %1; suba la temperatura del líquido.</translation>
    </message>
    <message>
        <source>%1 cannot heat this sink while it condenses, since its critical point is at %2; use a transcritical cycle with a gas cooler.</source>
        <translation>%1 no puede calentar este sumidero condensando, pues su punto crítico está a %2; use un ciclo transcrítico con enfriador de gas.</translation>
    </message>
    <message>
        <source>The discharge is colder than the sink&apos;s outlet plus the pinch, %1; raise the high pressure or the superheat.</source>
        <translation>La descarga está más fría que la salida del sumidero más el pinch, %1; suba la presión de alta o el recalentamiento.</translation>
    </message>
    <message>
        <source>At no pressure in the separator does the ejector carry the evaporator&apos;s flow; cool the high side further, or raise its pressure.</source>
        <translation>A ninguna presión del separador arrastra el eyector el caudal del evaporador; enfríe más el lado de alta o suba su presión.</translation>
    </message>
    <message>
        <source>The liquid, at %1, is colder than the evaporator, at %2. That needs a cold source which this plant does not have, and which the COP does not pay for.</source>
        <translation>El líquido, a %1, está más frío que el evaporador, a %2. Eso exige una fuente de frío que esta planta no tiene y que el COP no cuenta.</translation>
    </message>
    <message>
        <source>At some pressures no solution was found, so a better one may have been missed.</source>
        <translation>A algunas presiones no se halló solución, así que puede haberse pasado por alto una mejor.</translation>
    </message>
    <message>
        <source>%1 must be finite and not below zero, not %2.</source>
        <translation>%1 debe ser finito y no negativo, no %2.</translation>
    </message>
    <message>
        <source>Source inlet</source>
        <translation>Entrada de la fuente</translation>
    </message>
    <message>
        <source>Source outlet</source>
        <translation>Salida de la fuente</translation>
    </message>
    <message>
        <source>Source pinch</source>
        <translation>Pinch de la fuente</translation>
    </message>
    <message>
        <source>Sink inlet</source>
        <translation>Entrada del sumidero</translation>
    </message>
    <message>
        <source>Sink outlet</source>
        <translation>Salida del sumidero</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>Pinch del sumidero</translation>
    </message>
    <message>
        <source>Receiver pressure</source>
        <translation>Presión del recipiente</translation>
    </message>
    <message>
        <source>Ejector efficiency</source>
        <translation>Rendimiento del eyector</translation>
    </message>
    <message>
        <source>Low-level load</source>
        <translation>Carga de baja temperatura</translation>
    </message>
    <message>
        <source>Low-level evaporating</source>
        <translation>Evaporación de baja</translation>
    </message>
    <message>
        <source>Middle-pressure load</source>
        <translation>Carga a presión intermedia</translation>
    </message>
    <message>
        <source>Efficiency, low stage</source>
        <translation>Rendimiento, etapa baja</translation>
    </message>
    <message>
        <source>Efficiency, high stage</source>
        <translation>Rendimiento, etapa alta</translation>
    </message>
    <message>
        <source>Efficiency, parallel</source>
        <translation>Rendimiento, paralelo</translation>
    </message>
    <message>
        <source>Circulation ratio</source>
        <translation>Tasa de recirculación</translation>
    </message>
    <message>
        <source>Desuperheater exit</source>
        <translation>Salida del desrecalentador</translation>
    </message>
    <message>
        <source>Ambient, for exergy</source>
        <translation>Ambiente, para la exergía</translation>
    </message>
    <message>
        <source>The source gives heat, so it cannot leave warmer than it enters.</source>
        <translation>La fuente cede calor, así que no puede salir más caliente de lo que entra.</translation>
    </message>
    <message>
        <source>The sink takes heat, so it cannot leave colder than it enters.</source>
        <translation>El sumidero recibe calor, así que no puede salir más frío de lo que entra.</translation>
    </message>
    <message>
        <source>A heating capacity needs the discharge temperature.</source>
        <translation>Una potencia calorífica necesita la temperatura de descarga.</translation>
    </message>
    <message>
        <source>Evaporating, dew point</source>
        <translation>Evaporación, punto de rocío</translation>
    </message>
    <message>
        <source>Condensing, dew point</source>
        <translation>Condensación, punto de rocío</translation>
    </message>
    <message>
        <source>Condensing, bubble point</source>
        <translation>Condensación, punto de burbuja</translation>
    </message>
    <message>
        <source>Entrainment ratio</source>
        <translation>Relación de arrastre</translation>
    </message>
    <message>
        <source>Desuperheater heat</source>
        <translation>Calor del desrecalentador</translation>
    </message>
    <message>
        <source>Fraction of Lorenz</source>
        <translation>Fracción de Lorenz</translation>
    </message>
    <message>
        <source>Conductance, UA</source>
        <translation>Conductancia, UA</translation>
    </message>
    <message>
        <source>Dead state: %1</source>
        <translation>Estado muerto: %1</translation>
    </message>
    <message>
        <source>--%1 takes the inlet and the outlet temperature, such as 10C,4C.</source>
        <translation>--%1 lleva la temperatura de entrada y la de salida, como 10C,4C.</translation>
    </message>
    <message>
        <source>--subcool auto needs a condenser that is set by its --sink.</source>
        <translation>--subcool auto necesita un condensador definido por --sink.</translation>
    </message>
    <message>
        <source>With no load at the low level, --%1 has no effect.</source>
        <translation>Sin carga de baja temperatura, --%1 no tiene efecto.</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for the first fluid. The others run at its saturation temperatures (%1) and efficiency.</source>
        <translation>Las presiones, las lecturas y el mapa valen para el primer fluido. Los demás funcionan con sus temperaturas de saturación (%1) y su rendimiento.</translation>
    </message>
    <message>
        <source>Each fluid runs the lower circuit, under %1. Pressures, flows and the discharge are those of that circuit.</source>
        <translation>Cada fluido funciona en el circuito inferior, bajo %1. Las presiones, los caudales y la descarga son los de ese circuito.</translation>
    </message>
    <message>
        <source>best COP</source>
        <translation>mejor COP</translation>
    </message>
    <message>
        <source>geometric mean</source>
        <translation>media geométrica</translation>
    </message>
    <message>
        <source>as cold as the pinch allows</source>
        <translation>tan fría como permite el pinch</translation>
    </message>
    <message>
        <source>Lower circuit</source>
        <translation>Circuito inferior</translation>
    </message>
    <message>
        <source>Upper circuit</source>
        <translation>Circuito superior</translation>
    </message>
    <message>
        <source>Only the refrigerant&apos;s side is known</source>
        <translation>Solo se conoce el lado del refrigerante</translation>
    </message>
    <message>
        <source>Heat, from the cold end</source>
        <translation>Calor, desde el extremo frío</translation>
    </message>
    <message>
        <source>pinch %1</source>
        <translation>pinch %1</translation>
    </message>
    <message>
        <source>%1, UA %2</source>
        <translation>%1, UA %2</translation>
    </message>
    <message>
        <source>Exergy losses need the discharge temperature.</source>
        <translation>Las pérdidas de exergía necesitan la temperatura de descarga.</translation>
    </message>
    <message>
        <source>Exergy losses</source>
        <translation>Pérdidas de exergía</translation>
    </message>
    <message>
        <source>Exergy loss</source>
        <translation>Pérdida de exergía</translation>
    </message>
    <message>
        <source>Compressors</source>
        <translation>Compresores</translation>
    </message>
    <message>
        <source>Suction</source>
        <translation>Aspiración</translation>
    </message>
    <message>
        <source>Suction volume</source>
        <translation>Volumen aspirado</translation>
    </message>
    <message>
        <source>Heat exchangers</source>
        <translation>Intercambiadores de calor</translation>
    </message>
    <message>
        <source>Exchanger</source>
        <translation>Intercambiador</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Calor</translation>
    </message>
    <message>
        <source>Pinch</source>
        <translation>Pinch</translation>
    </message>
    <message>
        <source>Pinch at</source>
        <translation>Pinch en</translation>
    </message>
    <message>
        <source>The share of the heat between the cold end and the pinch</source>
        <translation>La parte del calor entre el extremo frío y el pinch</translation>
    </message>
    <message>
        <source>Of the power</source>
        <translation>De la potencia</translation>
    </message>
    <message>
        <source>Warm side</source>
        <translation>Lado caliente</translation>
    </message>
    <message>
        <source>Cold side</source>
        <translation>Lado frío</translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>T–Q plots</source>
        <translation>Diagramas T–Q</translation>
    </message>
    <message>
        <source>R455A heats water: source, sink and pinch</source>
        <translation>R455A calienta agua: fuente, sumidero y pinch</translation>
    </message>
    <message>
        <source>A supermarket&apos;s CO2 booster with an ejector</source>
        <translation>Booster de CO2 de un supermercado con eyector</translation>
    </message>
    <message>
        <source>Main evaporator&apos;s load</source>
        <translation>Carga del evaporador principal</translation>
    </message>
    <message>
        <source>Only gas would reach the separator; cool the high side further, or raise its pressure.</source>
        <translation>Solo llegaría gas al separador; enfríe más el lado de alta o suba su presión.</translation>
    </message>
    <message>
        <source>At %1 this sink cannot condense all of the gas; raise the high pressure, or use a condenser.</source>
        <translation>A %1 este sumidero no puede condensar todo el gas; suba la presión de alta o use un condensador.</translation>
    </message>
    <message>
        <source>A plant with two loads is sized by those; choose to size it by cooling.</source>
        <translation>Una planta con dos cargas se dimensiona por ellas; elija dimensionarla por refrigeración.</translation>
    </message>
    <message>
        <source>EU list, gaps from IPCC</source>
        <translation>Lista UE, huecos del IPCC</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>“%1” was read as an absolute pressure, which is %2. For a gauge&apos;s reading, write %3.</source>
        <translation>«%1» se leyó como presión absoluta, es decir, %2. Para la lectura de un manómetro, escriba %3.</translation>
    </message>
    <message>
        <source>Power (work)</source>
        <translation>Potencia (trabajo)</translation>
    </message>
    <message>
        <source>Heat and capacity</source>
        <translation>Calor y capacidad</translation>
    </message>
    <message>
        <source>Of %1 only the fluid is used; the model is %2.</source>
        <translation>De %1 solo se usa el fluido; el modelo es %2.</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for one fluid only; “dewline compare” carries them over to others.</source>
        <translation>Las presiones, las lecturas y un mapa valen para un solo fluido; «dewline compare» los traslada a otros.</translation>
    </message>
    <message>
        <source>--%1 takes two values with a comma between them.</source>
        <translation>--%1 requiere dos valores separados por una coma.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--note &quot;300kJ/kg; 20bar; Receiver&quot;</comment>
        <translation>Escríbalo así: %1</translation>
    </message>
    <message>
        <source>The note “%1” lies outside the chart.</source>
        <translation>La nota «%1» queda fuera del diagrama.</translation>
    </message>
    <message>
        <source>These options describe a new cycle; the session&apos;s own is not used.</source>
        <translation>Estas opciones describen un ciclo nuevo; no se usa el de la sesión.</translation>
    </message>
    <message>
        <source>This command draws no picture; use text, csv, json, xlsx or pdf.</source>
        <translation>Esta orden no dibuja ninguna imagen; use text, csv, json, xlsx o pdf.</translation>
    </message>
    <message>
        <source>The card does not fit this paper; choose a larger one, or fewer fluids.</source>
        <translation>La tarjeta no cabe en este papel; elija uno mayor o menos fluidos.</translation>
    </message>
    <message>
        <source>* Inches of mercury below the atmosphere.</source>
        <translation>* Pulgadas de mercurio por debajo de la atmósfera.</translation>
    </message>
    <message>
        <source>– No saturated state within the model&apos;s range.</source>
        <translation>– No hay estado saturado en el intervalo del modelo.</translation>
    </message>
    <message>
        <source>Use the dew point for superheat, and the bubble point for subcooling.</source>
        <translation>Use el punto de rocío para el recalentamiento y el de burbuja para el subenfriamiento.</translation>
    </message>
    <message>
        <source>That would be %1 cells on paper; up to %2 can be printed. Write CSV or a workbook instead.</source>
        <translation>Serían %1 celdas en papel; se pueden imprimir hasta %2. Escriba un CSV o un libro en su lugar.</translation>
    </message>
    <message>
        <source>See the warnings at the end</source>
        <translation>Véanse los avisos al final</translation>
    </message>
    <message>
        <source>%1 cannot run this cycle. %2</source>
        <translation>%1 no puede realizar este ciclo. %2</translation>
    </message>
    <message>
        <source>%1 (now)</source>
        <translation>%1 (ahora)</translation>
    </message>
    <message>
        <source>Case “%1”: %2</source>
        <translation>Caso «%1»: %2</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 menos %2</translation>
    </message>
    <message>
        <source>Triple point</source>
        <translation>Punto triple</translation>
    </message>
    <message>
        <source>Triple line: %1, %2</source>
        <translation>Línea triple: %1, %2</translation>
    </message>
    <message>
        <source>the isolines are those of %1</source>
        <translation>las isolíneas son las de %1</translation>
    </message>
    <message>
        <source>EER, Btu/(W h)</source>
        <translation>EER, Btu/(W h)</translation>
    </message>
    <message>
        <source>kW per ton</source>
        <translation>kW por tonelada</translation>
    </message>
    <message>
        <source>Cooling, Btu/h</source>
        <translation>Frío, Btu/h</translation>
    </message>
    <message>
        <source>Cooling, tons</source>
        <translation>Frío, toneladas</translation>
    </message>
    <message>
        <source>Pinned points</source>
        <translation>Puntos fijados</translation>
    </message>
    <message>
        <source>none; it sublimes</source>
        <translation>ninguno; sublima</translation>
    </message>
    <message>
        <source>Saturation temperature</source>
        <translation>Temperatura de saturación</translation>
    </message>
    <message>
        <source>%1  ·  %2 against %3</source>
        <translation>%1  ·  %2 frente a %3</translation>
    </message>
    <message>
        <source>On these lines, %1 gives no state of %2 that has both %3 and %4.</source>
        <translation>En estas líneas, %1 no da ningún estado de %2 que tenga a la vez %3 y %4.</translation>
    </message>
    <message>
        <source>%1 states have a warning, which the plot&apos;s data gives; the first is: %2</source>
        <translation>%1 estados tienen un aviso, que figura en los datos del gráfico; el primero es: %2</translation>
    </message>
    <message>
        <source>The grey cycle is out of date; the Cycle panel says why.</source>
        <translation>El ciclo gris está desfasado; el panel Ciclo dice por qué.</translation>
    </message>
    <message>
        <source>A logarithmic axis must begin above %1.</source>
        <translation>Un eje logarítmico debe empezar por encima de %1.</translation>
    </message>
    <message>
        <source>An axis cannot run from %1 to %2.</source>
        <translation>Un eje no puede ir de %1 a %2.</translation>
    </message>
    <message>
        <source>A propane heat pump that gives 8 kW at 55 °C from air, with a suction-line exchanger. Drag the cycle’s lines to change it.</source>
        <translation>Una bomba de calor de propano que da 8 kW a 55 °C a partir del aire, con intercambiador de aspiración. Arrastre las líneas del ciclo para cambiarlo.</translation>
    </message>
    <message>
        <source>The blend’s glide follows the brine and the water. Each plot marks where the two sides come closest.</source>
        <translation>El deslizamiento de la mezcla sigue a la salmuera y al agua. Cada gráfico marca dónde más se acercan los dos lados.</translation>
    </message>
    <message>
        <source>Chilled and frozen loads on a 35 °C day. Keep it as a case and choose another booster to see what the ejector saves.</source>
        <translation>Cargas de refrigerados y congelados en un día de 35 °C. Guárdelo como caso y elija otro booster para ver cuánto ahorra el eyector.</translation>
    </message>
    <message>
        <source>An air conditioner with R410A and its two successors, as cases: each has its own dome and cycle, and the table gives the differences.</source>
        <translation>Un aire acondicionado con R410A y sus dos sucesores, como casos: cada uno tiene su campana y su ciclo, y la tabla da las diferencias.</translation>
    </message>
    <message>
        <source>Above the critical point the high pressure is free to choose; here it is the one that gives the best COP.</source>
        <translation>Por encima del punto crítico la presión de alta se elige libremente; aquí es la que da el mejor COP.</translation>
    </message>
    <message>
        <source>CO2&apos;s heat capacity along isobars</source>
        <translation>Calor específico del CO2 en isobaras</translation>
    </message>
    <message>
        <source>Above the critical pressure cp has a peak, which is why a gas cooler’s pinch can lie in its middle.</source>
        <translation>Por encima de la presión crítica cp tiene un pico; por eso el pinch de un enfriador de gas puede quedar en su centro.</translation>
    </message>
    <message>
        <source>A freezer plant at −40 °C. CO2 condenses into the ammonia’s evaporator, and each circuit has its own chart.</source>
        <translation>Una planta de congelación a −40 °C. El CO2 condensa en el evaporador del amoníaco, y cada circuito tiene su diagrama.</translation>
    </message>
    <message>
        <source>Every fluid of the catalogue under that limit runs R404A’s duty. Those near it on the plot need about the same compressor.</source>
        <translation>Cada fluido del catálogo bajo ese límite trabaja en las condiciones del R404A. Los cercanos a él en el gráfico necesitan casi el mismo compresor.</translation>
    </message>
    <message>
        <source>Two cubic equations over the reference equation. They differ most on the liquid side, at the left.</source>
        <translation>Dos ecuaciones cúbicas sobre la de referencia. Difieren más en el lado del líquido, a la izquierda.</translation>
    </message>
    <message>
        <source>A blend’s isotherms slope across the dome. The dashed lines are two cubic equations.</source>
        <translation>Las isotermas de una mezcla se inclinan dentro de la campana. Las líneas discontinuas son dos ecuaciones cúbicas.</translation>
    </message>
    <message>
        <source>How far each cubic misses the vapour pressure and the liquid’s volume, up to the critical point.</source>
        <translation>Cuánto se desvía cada cúbica en la presión de vapor y el volumen del líquido, hasta el punto crítico.</translation>
    </message>
    <message>
        <source>The cubics’ error in density at 50 °C, on both sides of the dome.</source>
        <translation>El error de las cúbicas en la densidad a 50 °C, a ambos lados de la campana.</translation>
    </message>
    <message>
        <source>One equation for eleven fluids: its error in the saturated liquid’s density, against reduced temperature.</source>
        <translation>Una ecuación para once fluidos: su error en la densidad del líquido saturado frente a la temperatura reducida.</translation>
    </message>
    <message>
        <source>The error of the vapour-pressure formula that goes with HSDS, for eleven fluids.</source>
        <translation>El error de la fórmula de presión de vapor que acompaña a HSDS, para once fluidos.</translation>
    </message>
    <message>
        <source>The error of an equation that needs only constants at the boiling point.</source>
        <translation>El error de una ecuación que solo necesita constantes en el punto de ebullición.</translation>
    </message>
    <message>
        <source>Where the four-term vapour equation can be trusted: colour shows its error in volume.</source>
        <translation>Dónde es fiable la ecuación de vapor de cuatro términos: el color muestra su error en el volumen.</translation>
    </message>
    <message>
        <source>Another case has that name.</source>
        <translation>Otro caso tiene ese nombre.</translation>
    </message>
    <message>
        <source>Out of date, until this input is mended: %1</source>
        <translation>Desfasado hasta que se corrija este dato: %1</translation>
    </message>
    <message>
        <source>There is no result for the present inputs. %1</source>
        <translation>No hay resultado para los datos actuales. %1</translation>
    </message>
    <message>
        <source>The table is empty. %1</source>
        <translation>La tabla está vacía. %1</translation>
    </message>
    <message>
        <source>A cubic shares the ideal gas&apos;s heat capacity with the reference equation.</source>
        <translation>Una cúbica comparte la capacidad calorífica del gas ideal con la ecuación de referencia.</translation>
    </message>
    <message>
        <source>The fit has settled, but misses “%1” by %2 on average; check the points and their units.</source>
        <translation>El ajuste ha convergido, pero se aparta de «%1» en %2 de media; revise los puntos y sus unidades.</translation>
    </message>
    <message>
        <source>%1 has no vapour pressure of its own; it borrows one to tell liquid from vapour.</source>
        <translation>%1 no tiene presión de vapor propia; toma una prestada para distinguir líquido de vapor.</translation>
    </message>
    <message>
        <source>%1 has no surface tension of its own.</source>
        <translation>%1 no tiene tensión superficial propia.</translation>
    </message>
    <message>
        <source>The model was made to have this very value here.</source>
        <translation>El modelo se fijó aquí a este mismo valor.</translation>
    </message>
    <message>
        <source>The reference equation does not leave as code; choose a compact model, or fit one.</source>
        <translation>La ecuación de referencia no se exporta como código; elija un modelo compacto o ajuste uno.</translation>
    </message>
    <message>
        <source>No polynomial of up to %1 terms keeps within %2; the best is off by %3. Allow more, or narrow the range.</source>
        <translation>Ningún polinomio de hasta %1 términos se mantiene dentro de %2; el mejor se aparta %3. Admita más error o reduzca el intervalo.</translation>
    </message>
    <message>
        <source>Give each end of the range as a temperature or as a pressure, not as both.</source>
        <translation>Indique cada extremo del intervalo como temperatura o como presión, no como ambas.</translation>
    </message>
    <message>
        <source>A range must rise, and %1 to %2 does not.</source>
        <translation>Un intervalo debe ser creciente, y de %1 a %2 no lo es.</translation>
    </message>
    <message>
        <source>The allowed error must be above zero.</source>
        <translation>El error admitido debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>By this equation the dew and bubble curves of %1 do not meet in a critical point. Its liquid may split in two, and a second liquid phase is not modelled.</source>
        <translation>Según esta ecuación, las curvas de rocío y de burbuja de %1 no se unen en un punto crítico. Su líquido puede separarse en dos, y no se modela una segunda fase líquida.</translation>
    </message>
    <message>
        <source>they are outside the range</source>
        <translation>están fuera del intervalo</translation>
    </message>
    <message>
        <source>this equation is not fitted to such values</source>
        <translation>esta ecuación no se ajusta a tales valores</translation>
    </message>
    <message>
        <source>they have no temperature</source>
        <translation>no tienen temperatura</translation>
    </message>
    <message>
        <source>%1 of the %2 points were left out of the fit, since %3: %4.</source>
        <translation>%1 de los %2 puntos quedaron fuera del ajuste, porque %3: %4.</translation>
    </message>
    <message>
        <source>the model has no value there</source>
        <translation>el modelo no tiene valor allí</translation>
    </message>
    <message>
        <source>Column “%1” is the share of a component, but %2 is no blend that holds it; name all the components, such as R32,R1234yf.</source>
        <translation>La columna «%1» es la fracción de un componente, pero %2 no es una mezcla que lo contenga; nombre todos los componentes, como R32,R1234yf.</translation>
    </message>
    <message>
        <source>A cubic leaves as code for a pure fluid only. For %1, fit its saturation lines.</source>
        <translation>Una cúbica solo se exporta como código para un fluido puro. Para %1, ajuste sus líneas de saturación.</translation>
    </message>
    <message>
        <source>%1 was fitted to the reference equation of %2.</source>
        <translation>%1 se ajustó a la ecuación de referencia de %2.</translation>
    </message>
    <message>
        <source>%1 is tied to the saturated liquid&apos;s volume at 0.7 Tc.</source>
        <translation>%1 está ligado al volumen del líquido saturado a 0,7 Tc.</translation>
    </message>
    <message>
        <source>they are not below the critical temperature</source>
        <translation>no están por debajo de la temperatura crítica</translation>
    </message>
    <message>
        <source>they cannot be saturation points</source>
        <translation>no pueden ser puntos de saturación</translation>
    </message>
    <message>
        <source>k_ij does not act on a pure fluid</source>
        <translation>k_ij no actúa sobre un fluido puro</translation>
    </message>
    <message>
        <source>they are liquid, or as dense, and this equation is for vapour</source>
        <translation>son líquido, o igual de densos, y esta ecuación es para vapor</translation>
    </message>
    <message>
        <source>no gas is so thin, so a unit may be wrong</source>
        <translation>ningún gas es tan tenue; quizá una unidad esté mal</translation>
    </message>
    <message>
        <source>they are vapour, and this equation is for liquid</source>
        <translation>son vapor, y esta ecuación es para líquido</translation>
    </message>
    <message>
        <source>%1 is tied to the liquid&apos;s density at the normal boiling point.</source>
        <translation>%1 está ligado a la densidad del líquido en el punto de ebullición normal.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>dewline export R290 --model pr -o r290.h (or .py, or .xlsx)</comment>
        <translation>Escríbalo así: %1</translation>
    </message>
    <message>
        <source>The functions&apos; names begin with %1_.</source>
        <translation>Los nombres de las funciones empiezan por %1_.</translation>
    </message>
    <message>
        <source>Only “dewline export” and the fits of one fluid&apos;s equation write code.</source>
        <translation>Solo «dewline export» y los ajustes de la ecuación de un fluido escriben código.</translation>
    </message>
    <message>
        <source>Drag a rectangle to set the ranges</source>
        <translation>Arrastre un rectángulo para fijar los intervalos</translation>
    </message>
    <message>
        <source>The table has shares. Under Fluid, name all the components, such as R32,R1234yf.</source>
        <translation>La tabla tiene fracciones. En Fluido, nombre todos los componentes, como R32,R1234yf.</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>sin valor</translation>
    </message>
    <message>
        <source>Inputs that differ:</source>
        <translation>Entradas que difieren:</translation>
    </message>
    <message>
        <source>off the scale: %1 to %2</source>
        <translation>fuera de escala: de %1 a %2</translation>
    </message>
    <message>
        <source>no value to compare: %1</source>
        <translation>sin valor que comparar: %1</translation>
    </message>
    <message>
        <source>Points outside the model&apos;s range, or at which it has no value of its own; they are not averaged in</source>
        <translation>Puntos fuera del intervalo del modelo, o en los que no tiene valor propio; no entran en las medias</translation>
    </message>
    <message>
        <source>Cells on view</source>
        <translation>Celdas a la vista</translation>
    </message>
    <message>
        <source>Points left out</source>
        <translation>Puntos omitidos</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>%1 in colour, over the reference equation in grey; where the chart is shaded, %1 does not apply</source>
        <translation>%1 en color, sobre la ecuación de referencia en gris; donde el diagrama está sombreado, %1 no se aplica</translation>
    </message>
    <message>
        <source>%1 has no h or s, so the lines are the reference equation&apos;s; where the chart is shaded, %1 does not apply</source>
        <translation>%1 no tiene h ni s, así que las líneas son de la ecuación de referencia; donde el diagrama está sombreado, %1 no se aplica</translation>
    </message>
    <message>
        <source>Dew and bubble points of %1</source>
        <translation>Puntos de rocío y de burbuja de %1</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Error máximo</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>A pressure&apos;s error is that of the temperature which belongs to it</source>
        <translation>El error de una presión es el de la temperatura que le corresponde</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>There is no cycle for these inputs; the Cycle panel says why.</source>
        <translation>No hay ciclo para estas entradas; el panel Ciclo dice por qué.</translation>
    </message>
    <message>
        <source>GEOS3C: gas density of R32/R125 at five compositions</source>
        <translation>GEOS3C: densidad del gas de R32/R125 con cinco composiciones</translation>
    </message>
    <message>
        <source>The error on the 332.9 K isotherm, up to the dew point, with no interaction parameter.</source>
        <translation>El error en la isoterma de 332,9 K, hasta el punto de rocío, sin parámetro de interacción.</translation>
    </message>
    <message>
        <source>HSDS: binary and ternary liquids</source>
        <translation>HSDS: líquidos binarios y ternarios</translation>
    </message>
    <message>
        <source>The paper&apos;s four pairs and its ternary, in equal masses, from the pure fluids&apos; constants alone.</source>
        <translation>Los cuatro pares y el ternario del artículo, a masas iguales, solo con las constantes de los fluidos puros.</translation>
    </message>
    <message>
        <source>HSDS: R141b up to 380 MPa</source>
        <translation>HSDS: R141b hasta 380 MPa</translation>
    </message>
    <message>
        <source>The equation was made from data up to 20 MPa. This is how it holds at nineteen times that.</source>
        <translation>La ecuación se hizo con datos de hasta 20 MPa. Así se comporta a diecinueve veces esa presión.</translation>
    </message>
    <message>
        <source>ERK and BWR: error against the number of terms</source>
        <translation>ERK y BWR: error frente al número de términos</translation>
    </message>
    <message>
        <source>For the paper&apos;s three fluids. ERK gains little beyond four terms, and BWR beyond five.</source>
        <translation>Para los tres fluidos del artículo. ERK gana poco con más de cuatro términos, y BWR con más de cinco.</translation>
    </message>
    <message>
        <source>%1 itself is up to %2 off the reference equation here.</source>
        <translation>%1 se aparta aquí hasta %2 de la ecuación de referencia.</translation>
    </message>
    <message>
        <source>T and p just miss the phase that the row names, so this is the saturated state at its T.</source>
        <translation>T y p quedan justo fuera de la fase que indica la fila, así que este es el estado saturado a su T.</translation>
    </message>
    <message>
        <source>The row names another phase than its T and p have.</source>
        <translation>La fila indica una fase distinta de la que tienen su T y su p.</translation>
    </message>
    <message>
        <source>Column %1 sets nothing here, and is carried as a label.</source>
        <translation>La columna %1 no ajusta nada aquí y se conserva como etiqueta.</translation>
    </message>
    <message>
        <source>Columns of earlier results, which were computed anew: %1.</source>
        <translation>Columnas de resultados anteriores, que se calcularon de nuevo: %1.</translation>
    </message>
    <message>
        <source>Columns that are no known quantity, and were left out: %1.</source>
        <translation>Columnas que no son una magnitud conocida y se omitieron: %1.</translation>
    </message>
    <message>
        <source>XML has no sheets, and names its own encoding.</source>
        <translation>XML no tiene hojas e indica su propia codificación.</translation>
    </message>
    <message>
        <source>Column %1 cannot be two readings.</source>
        <translation>La columna %1 no puede ser dos lecturas.</translation>
    </message>
    <message>
        <source>Say which columns hold the readings, at least the low pressure (--evap-pressure) and the suction line (--suction-temp). Its headings are: %1.</source>
        <translation>Indique qué columnas contienen las lecturas, al menos la presión baja (--evap-pressure) y la línea de aspiración (--suction-temp). Sus encabezados son: %1.</translation>
    </message>
    <message>
        <source>Readings without a column, whose results are left empty: %1.</source>
        <translation>Lecturas sin columna, cuyos resultados quedan vacíos: %1.</translation>
    </message>
    <message>
        <source>Columns that are no reading, and were left out: %1.</source>
        <translation>Columnas que no son una lectura y se omitieron: %1.</translation>
    </message>
    <message>
        <source>Rows whose time could not be read, and which the plots leave out: %1.</source>
        <translation>Filas cuya hora no se pudo leer y que faltan en los gráficos: %1.</translation>
    </message>
    <message>
        <source>It has no times that can be read, so the plots count its rows.</source>
        <translation>No tiene horas legibles, así que los gráficos cuentan sus filas.</translation>
    </message>
    <message>
        <source>It has no rows below its headings.</source>
        <translation>No tiene filas bajo sus encabezados.</translation>
    </message>
    <message>
        <source>The map has two different values for %1.</source>
        <translation>El mapa tiene dos valores distintos para %1.</translation>
    </message>
    <message>
        <source>the unit of its temperatures (--map-temperatures C or F)</source>
        <translation>la unidad de sus temperaturas (--map-temperatures C o F)</translation>
    </message>
    <message>
        <source>the rated suction state (--rated-superheat or --rated-return-gas)</source>
        <translation>el estado nominal de aspiración (--rated-superheat o --rated-return-gas)</translation>
    </message>
    <message>
        <source>the rated liquid (--rated-subcool or --rated-liquid)</source>
        <translation>el líquido nominal (--rated-subcool o --rated-liquid)</translation>
    </message>
    <message>
        <source>its refrigerant</source>
        <translation>su refrigerante</translation>
    </message>
    <message>
        <source>a unit (--map-units %1=…)</source>
        <translation>una unidad (--map-units %1=…)</translation>
    </message>
    <message>
        <source>The map of %1 does not state: %2.</source>
        <translation>El mapa de %1 no indica: %2.</translation>
    </message>
    <message>
        <source>There are %1 coefficients, and a map has ten, numbered from 0 or from 1.</source>
        <translation>Hay %1 coeficientes, y un mapa tiene diez, numerados desde 0 o desde 1.</translation>
    </message>
    <message>
        <source>Columns that a map has no use for: %1.</source>
        <translation>Columnas que un mapa no usa: %1.</translation>
    </message>
    <message>
        <source>Rows that a map has no use for: %1.</source>
        <translation>Filas que un mapa no usa: %1.</translation>
    </message>
    <message>
        <source>From above the headings it took “%1”.</source>
        <translation>De encima de los encabezados se tomó «%1».</translation>
    </message>
    <message>
        <source>Column “%1” does not fit the order of a map&apos;s terms: 1, S, D, S², SD, D², S³, S²D, SD², D³.</source>
        <translation>La columna «%1» no sigue el orden de los términos de un mapa: 1, S, D, S², SD, D², S³, S²D, SD², D³.</translation>
    </message>
    <message>
        <source>“%1” in column %2 is no number with a unit.</source>
        <translation>«%1» en la columna %2 no es un número con unidad.</translation>
    </message>
    <message>
        <source>It gives a second set of coefficients for %1.</source>
        <translation>Da un segundo juego de coeficientes para %1.</translation>
    </message>
    <message>
        <source>It gives another envelope for %1 than an earlier row does.</source>
        <translation>Da para %1 otros límites de aplicación que una fila anterior.</translation>
    </message>
    <message>
        <source>Values of “%1” were left out where their row does not fix the state; add the pressure, or say which phase they are of.</source>
        <translation>Se omitieron valores de «%1» donde su fila no fija el estado; añada la presión o indique de qué fase son.</translation>
    </message>
    <message>
        <source>A saturation point that names no line was taken for a bubble point; a heading such as “p dew” names the other.</source>
        <translation>Un punto de saturación que no indica su línea se tomó como punto de burbuja; un encabezado como «p dew» indica la otra.</translation>
    </message>
    <message>
        <source>Where only the other phase&apos;s composition is given, a value&apos;s own is that in equilibrium with it by the reference equation.</source>
        <translation>Donde solo se da la composición de la otra fase, la de un valor es la que está en equilibrio con ella según la ecuación de referencia.</translation>
    </message>
    <message>
        <source>Some values name a phase that is far from their T and p; there, T and p decided.</source>
        <translation>Algunos valores indican una fase lejana de su T y su p; allí decidieron T y p.</translation>
    </message>
    <message>
        <source>Its h and s were taken to count from the fluid&apos;s usual zero; --reference names another.</source>
        <translation>Sus h y s se contaron desde el cero habitual del fluido; --reference indica otro.</translation>
    </message>
    <message>
        <source>Line %1 is not as a REFPROP .MIX file has it.</source>
        <translation>La línea %1 no es como en un archivo .MIX de REFPROP.</translation>
    </message>
    <message>
        <source>Its data on reactions is not read.</source>
        <translation>Sus datos de reacciones no se leen.</translation>
    </message>
    <message>
        <source>A limit of “%1” is no measurement.</source>
        <translation>Un límite de «%1» no es una medición.</translation>
    </message>
    <message>
        <source>“%1” is no part of the state, and was passed over.</source>
        <translation>«%1» no forma parte del estado y se pasó por alto.</translation>
    </message>
    <message>
        <source>a value for each time</source>
        <translation>un valor para cada hora</translation>
    </message>
    <message>
        <source>%1 of sheet “%2”</source>
        <translation>%1 de la hoja «%2»</translation>
    </message>
    <message>
        <source>Rows that were left out as well: %1.</source>
        <translation>Filas omitidas también: %1.</translation>
    </message>
    <message>
        <source>Rows used: %1; left out: %2.</source>
        <translation>Filas usadas: %1; omitidas: %2.</translation>
    </message>
    <message>
        <source>A quotation mark joins the lines %1 to %2 into one row.</source>
        <translation>Unas comillas unen las líneas %1 a %2 en una sola fila.</translation>
    </message>
    <message>
        <source>Rows above the headings, which are no data: %1.</source>
        <translation>Filas sobre los encabezados, que no son datos: %1.</translation>
    </message>
    <message>
        <source>Rows that are comments: %1.</source>
        <translation>Filas que son comentarios: %1.</translation>
    </message>
    <message>
        <source>Rows under other headings, which were not read: %1. Give them a file or a sheet of their own.</source>
        <translation>Filas bajo otros encabezados, que no se leyeron: %1. Póngalas en un archivo o una hoja aparte.</translation>
    </message>
    <message>
        <source>A workbook needs no --encoding.</source>
        <translation>Un libro no necesita --encoding.</translation>
    </message>
    <message>
        <source>It is no workbook, and so has no sheets.</source>
        <translation>No es un libro, así que no tiene hojas.</translation>
    </message>
    <message>
        <source>It was read as Windows-1252; if letters look wrong, name its encoding with --encoding.</source>
        <translation>Se leyó como Windows-1252; si hay letras extrañas, indique su codificación con --encoding.</translation>
    </message>
    <message>
        <source>Sheets with the same headings, read as one table: %1.</source>
        <translation>Hojas con los mismos encabezados, leídas como una tabla: %1.</translation>
    </message>
    <message>
        <source>Sheets without these headings, which were not read: %1. --sheet names the one to read.</source>
        <translation>Hojas sin estos encabezados, que no se leyeron: %1. --sheet indica cuál leer.</translation>
    </message>
    <message>
        <source>%1 is a formula with no stored value; open the workbook in a spreadsheet program, and save it.</source>
        <translation>%1 es una fórmula sin valor guardado; abra el libro en una hoja de cálculo y guárdelo.</translation>
    </message>
    <message>
        <source>“%1” is neither an input, such as T or p, nor a column with the unit of one. Its headings are: %2.</source>
        <translation>«%1» no es ni una entrada, como T o p, ni una columna con la unidad de una. Sus encabezados son: %2.</translation>
    </message>
    <message>
        <source>Column %1 was taken for “%2”.</source>
        <translation>La columna %1 se tomó como «%2».</translation>
    </message>
    <message>
        <source>Several columns could be “%1”: %2. Name the two to use with --given.</source>
        <translation>Varias columnas podrían ser «%1»: %2. Indique las dos que se usan con --given.</translation>
    </message>
    <message>
        <source>It is neither UTF-8 nor Western European text; name its encoding with --encoding, such as gbk, big5, shift_jis or windows-1251.</source>
        <translation>No es UTF-8 ni texto de Europa occidental; indique su codificación con --encoding, como gbk, big5, shift_jis o windows-1251.</translation>
    </message>
    <message>
        <source>The encoding “%1” is unknown.</source>
        <translation>La codificación «%1» es desconocida.</translation>
    </message>
    <message>
        <source>It is not text in the encoding %1.</source>
        <translation>No es texto en la codificación %1.</translation>
    </message>
    <message>
        <source>The sheet “%1” is hidden, and was not read.</source>
        <translation>La hoja «%1» está oculta y no se leyó.</translation>
    </message>
    <message>
        <source>The workbook could not be made; the temporary folder may be full.</source>
        <translation>No se pudo crear el libro; quizá la carpeta temporal esté llena.</translation>
    </message>
    <message>
        <source>The workbook would hold more than %1 MB, and could not be read again; write CSV instead.</source>
        <translation>El libro tendría más de %1 MB y no podría volver a leerse; escriba CSV en su lugar.</translation>
    </message>
    <message>
        <source>“%1” is too long for a workbook&apos;s cell; write CSV instead.</source>
        <translation>«%1» es demasiado largo para una celda de un libro; escriba CSV en su lugar.</translation>
    </message>
    <message>
        <source>A workbook can take %1 rows and %2 cells, and this has %3 rows of %4; write CSV instead.</source>
        <translation>Un libro admite %1 filas y %2 celdas, y esto tiene %3 filas de %4; escriba CSV en su lugar.</translation>
    </message>
    <message>
        <source>The constants of %1 come from a fit, and not from its paper.</source>
        <translation>Las constantes de %1 proceden de un ajuste, no de su artículo.</translation>
    </message>
    <message>
        <source>%1 is a partial model; cycles, comparisons and phase diagrams need the reference equation or a cubic.</source>
        <translation>%1 es un modelo parcial; los ciclos, las comparaciones y los diagramas de fases necesitan la ecuación de referencia o una cúbica.</translation>
    </message>
    <message>
        <source>That makes %1 rows, and a table can have %2; take a part of it.</source>
        <translation>Eso da %1 filas, y una tabla puede tener %2; tome una parte.</translation>
    </message>
    <message>
        <source>A PDF takes a size of paper, such as a4, and no pixels.</source>
        <translation>Un PDF admite un tamaño de papel, como a4, y no píxeles.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--map-units capacity=Btu/h,power=W,mass_flow=lb/h</comment>
        <translation>Escríbalo así: %1</translation>
    </message>
    <message>
        <source>It names no refrigerant, and was taken to be for %1.</source>
        <translation>No indica refrigerante, y se tomó como de %1.</translation>
    </message>
    <message>
        <source>A log holds readings, so its layout is “plant”.</source>
        <translation>Un registro contiene lecturas, así que su configuración es «plant».</translation>
    </message>
    <message>
        <source>%1 rows have the time “%2”; write it as the log does, such as “%3”.</source>
        <translation>%1 filas tienen la hora «%2»; escríbala como el registro, por ejemplo «%3».</translation>
    </message>
    <message>
        <source>That is more than %1 cells, too many for the window; “dewline batch” takes them.</source>
        <translation>Son más de %1 celdas, demasiadas para la ventana; «dewline batch» las admite.</translation>
    </message>
    <message>
        <source>Rows computed: %1.</source>
        <translation>Filas calculadas: %1.</translation>
    </message>
    <message>
        <source>Choose both columns, or neither.</source>
        <translation>Elija las dos columnas o ninguna.</translation>
    </message>
    <message>
        <source>%1 rows of %2, from %3 to %4.</source>
        <translation>%1 filas de %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>This map is for %1, which will be the fluid on show.</source>
        <translation>Este mapa es para %1, que pasará a ser el fluido mostrado.</translation>
    </message>
    <message>
        <source>Maps in the file: %1.</source>
        <translation>Mapas en el archivo: %1.</translation>
    </message>
    <message>
        <source>Reference state: %1</source>
        <translation>Estado de referencia: %1</translation>
    </message>
    <message>
        <source>Data: %1 sources</source>
        <translation>Datos: %1 fuentes</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Datos: %1</translation>
    </message>
    <message>
        <source>Log %1</source>
        <translation>Registro %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Superheat and subcooling</source>
        <translation>Recalentamiento y subenfriamiento</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Se canceló.</translation>
    </message>
    <message>
        <source>A search takes two to four components.</source>
        <translation>Una búsqueda admite de dos a cuatro componentes.</translation>
    </message>
    <message>
        <source>That step is too coarse, or makes more than %1 blends.</source>
        <translation>Ese paso es demasiado grueso, o da más de %1 mezclas.</translation>
    </message>
    <message>
        <source>A leak takes from 1 to %1 rounds.</source>
        <translation>Una fuga admite de 1 a %1 rondas.</translation>
    </message>
    <message>
        <source>%1 is a pure fluid, so no leak changes what it is; choose a blend.</source>
        <translation>%1 es un fluido puro, que ninguna fuga altera; elija una mezcla.</translation>
    </message>
    <message>
        <source>%1 is %2, above %3.</source>
        <translation>%1 es %2, por encima de %3.</translation>
    </message>
    <message>
        <source>The capacity is %1 of the baseline&apos;s, and not within %2 of it.</source>
        <translation>La capacidad es el %1 de la del fluido base, y se aparta más del %2.</translation>
    </message>
    <message>
        <source>The suction is in vacuum, at %1.</source>
        <translation>La aspiración está en vacío, a %1.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>A limit cannot be below zero.</source>
        <translation>Un límite no puede ser menor que cero.</translation>
    </message>
    <message>
        <source>This limit must be above zero.</source>
        <translation>Este límite debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>Its class is %1.</source>
        <translation>Su clase es %1.</translation>
    </message>
    <message>
        <source>%1 ≤ %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>No vacuum</source>
        <translation>Sin vacío</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>discutidas</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimadas</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--capacity-within 15%</comment>
        <translation>Escríbalo así: %1</translation>
    </message>
    <message>
        <source>Left out for their class or GWP: %1. --left-out lists them.</source>
        <translation>Omitidos por su clase o GWP: %1. --left-out los enumera.</translation>
    </message>
    <message>
        <source>The step must go into 100 % a whole number of times, such as 2% or 0.5%.</source>
        <translation>El paso debe caber un número entero de veces en 100 %, como 2% o 0.5%.</translation>
    </message>
    <message>
        <source>On dew points, its glide of %1 flatters it; compare by mean temperatures, or by source and sink.</source>
        <translation>Con puntos de rocío, su deslizamiento de %1 lo favorece; compare por temperaturas medias, o por fuente y sumidero.</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>Llenado de líquido</translation>
    </message>
    <message>
        <source>%1 leaks as vapour</source>
        <translation>el %1 escapa como vapor</translation>
    </message>
    <message>
        <source>%1 leaks as liquid</source>
        <translation>el %1 escapa como líquido</translation>
    </message>
    <message>
        <source>At %1, with %2 of the volume liquid, %3 and is topped up; rounds: %4</source>
        <translation>A %1, con el %2 del volumen líquido, %3 y se repone; rondas: %4</translation>
    </message>
    <message>
        <source>A leak of %1</source>
        <translation>Una fuga de %1</translation>
    </message>
    <message>
        <source>Lost in all, of the first charge</source>
        <translation>Pérdida total, respecto a la carga inicial</translation>
    </message>
    <message>
        <source>Share by mass</source>
        <translation>Proporción en masa</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>nominal</translation>
    </message>
    <message>
        <source>What the drift does</source>
        <translation>Efectos de la deriva</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>The superheat that the nominal blend&apos;s card gives, less the true one</source>
        <translation>El recalentamiento que da la tabla de la mezcla nominal, menos el real</translation>
    </message>
    <message>
        <source>Superheat is read at %1. A positive error means that the card gives more than there is.</source>
        <translation>El recalentamiento se lee a %1. Un error positivo significa que la tabla da más del que hay.</translation>
    </message>
    <message>
        <source>after the leak</source>
        <translation>tras la fuga</translation>
    </message>
    <message>
        <source>topped up</source>
        <translation>tras reponer</translation>
    </message>
    <message>
        <source>misses: %1</source>
        <translation>incumple: %1</translation>
    </message>
    <message>
        <source>Mixing constants</source>
        <translation>Constantes de mezcla</translation>
    </message>
    <message>
        <source>misses a limit</source>
        <translation>incumple un límite</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>Límites: %1</translation>
    </message>
    <message>
        <source>* Its mixing constants are estimated or disputed</source>
        <translation>* Sus constantes de mezcla son estimadas o discutidas</translation>
    </message>
    <message>
        <source>Dew points flatter a blend with a wide glide</source>
        <translation>Los puntos de rocío favorecen a una mezcla con gran deslizamiento</translation>
    </message>
    <message>
        <source>keeps the limits</source>
        <translation>cumple los límites</translation>
    </message>
    <message>
        <source>in the catalogue</source>
        <translation>en el catálogo</translation>
    </message>
    <message>
        <source>Listed as</source>
        <translation>Figura como</translation>
    </message>
    <message>
        <source>best</source>
        <translation>mejor</translation>
    </message>
    <message>
        <source>trade-off</source>
        <translation>compromiso</translation>
    </message>
    <message>
        <source>nearest</source>
        <translation>más cercana</translation>
    </message>
    <message>
        <source>COP against GWP</source>
        <translation>COP frente a GWP</translation>
    </message>
    <message>
        <source>Blends of %1 against %2</source>
        <translation>Mezclas de %1 frente a %2</translation>
    </message>
    <message>
        <source>Flammability and toxicity are not judged.</source>
        <translation>No se evalúan la inflamabilidad ni la toxicidad.</translation>
    </message>
    <message>
        <source>Blends tried: %1, in steps of %2 by mass. Of those, %3 cannot run the duty.</source>
        <translation>Mezclas probadas: %1, en pasos del %2 en masa. De ellas, %3 no pueden funcionar en esas condiciones.</translation>
    </message>
    <message>
        <source>Blank: cannot run the duty.</source>
        <translation>En blanco: no puede funcionar.</translation>
    </message>
    <message>
        <source>No blend of these is known to keep the limits.</source>
        <translation>No consta que ninguna mezcla de estos cumpla los límites.</translation>
    </message>
    <message>
        <source>Blends</source>
        <translation>Mezclas</translation>
    </message>
    <message>
        <source>A new blend in place of R404A</source>
        <translation>Una mezcla nueva en lugar de R404A</translation>
    </message>
    <message>
        <source>Every mixture of R744, R32 and R1234yf on one duty. The outline holds those that keep the limits; click one to edit it.</source>
        <translation>Todas las mezclas de R744, R32 y R1234yf en las mismas condiciones. El contorno encierra las que cumplen los límites; haga clic en una para editarla.</translation>
    </message>
    <message>
        <source>A leak of R407C</source>
        <translation>Una fuga de R407C</translation>
    </message>
    <message>
        <source>Vapour leaks from a plant at rest, three times, and takes more than its share of R32 and R125 with it.</source>
        <translation>De una planta parada escapa vapor tres veces, y se lleva más R32 y R125 de lo que le corresponde.</translation>
    </message>
    <message>
        <source>A first look; the finer one is being computed.</source>
        <translation>Un primer vistazo; se está calculando el más fino.</translation>
    </message>
    <message>
        <source>The fill and the loss must lie between 0 and 1, such as 0.3 or 30 %.</source>
        <translation>El llenado y la pérdida deben estar entre 0 y 1, por ejemplo 0,3 o 30 %.</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range of %3.</source>
        <translation>%1: %2 está fuera del intervalo de %3.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2” in this plant.</source>
        <translation>--%1 no puede ser «%2» en esta instalación.</translation>
    </message>
    <message>
        <source>mean: both temperatures are the means of their glides</source>
        <translation>media: ambas temperaturas son las medias de sus deslizamientos</translation>
    </message>
    <message>
        <source>Rows that are totals or averages: %1.</source>
        <translation>Filas que son totales o promedios: %1.</translation>
    </message>
    <message>
        <source>Rows labelled as a minimum or maximum, which were read as data: %1.</source>
        <translation>Filas rotuladas como mínimo o máximo, que se leyeron como datos: %1.</translation>
    </message>
    <message>
        <source>Rows that failed: %1 in all. The first: %2</source>
        <translation>Filas con error: %1 en total. La primera: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Superheat reads high by</source>
        <translation>Recalentamiento leído de más</translation>
    </message>
    <message>
        <source>The table shows the last leak and its top-up.</source>
        <translation>La tabla muestra la última fuga y su recarga.</translation>
    </message>
    <message>
        <source>Bubble pressure</source>
        <translation>Presión de burbuja</translation>
    </message>
    <message>
        <source>The suction line is colder than the dew point of %1: liquid is returning, or that is not the plant&apos;s refrigerant.</source>
        <translation>La línea de aspiración está más fría que el punto de rocío de %1: retorna líquido, o ese no es el refrigerante de la instalación.</translation>
    </message>
    <message>
        <source>k = %1</source>
        <translation>k = %1</translation>
    </message>
    <message>
        <source>k = %1, l = %2</source>
        <translation>k = %1; l = %2</translation>
    </message>
    <message>
        <source>Contents of the session</source>
        <translation>Contenido de la sesión</translation>
    </message>
    <message>
        <source>Main suction pressure</source>
        <translation>Aspiración principal</translation>
    </message>
    <message>
        <source>Evaporators&apos; flow</source>
        <translation>Caudal de evaporadores</translation>
    </message>
    <message>
        <source>Suction volume, in all</source>
        <translation>Volumen aspirado total</translation>
    </message>
    <message>
        <source>Of Carnot, cooling</source>
        <translation>De Carnot, frío</translation>
    </message>
    <message>
        <source>Of Lorenz, heating</source>
        <translation>De Lorenz, calor</translation>
    </message>
    <message>
        <source>Cooling per volume</source>
        <translation>Frío por volumen</translation>
    </message>
    <message>
        <source>Low-level pressure</source>
        <translation>Presión del nivel bajo</translation>
    </message>
    <message>
        <source>Mole fraction of %1 in the liquid</source>
        <translation>Fracción molar de %1 en el líquido</translation>
    </message>
    <message>
        <source>shaded: ±%1</source>
        <translation>sombreado: ±%1</translation>
    </message>
    <message>
        <source>%1 has no reference equation, so only measured data can judge its models.</source>
        <translation>%1 no tiene ecuación de referencia, así que sus modelos solo pueden juzgarse con datos medidos.</translation>
    </message>
    <message>
        <source>%1: mean %2, from %3 to %4</source>
        <translation>%1: media %2, de %3 a %4</translation>
    </message>
    <message>
        <source>Rows at rest: %1</source>
        <translation>Filas en reposo: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>Datos medidos</translation>
    </message>
    <message>
        <source>%1 values of %2</source>
        <translation>%1 valores de %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>At rest: the pressures have equalised.</source>
        <translation>En reposo: las presiones se han igualado.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Fit a model to %1</source>
        <translation>Ajustar un modelo a %1</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Number of terms</source>
        <translation>Número de términos</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>Ecuación de referencia</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>Datos medidos</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export plot…</source>
        <translation>Exportar gráfico…</translation>
    </message>
    <message>
        <source>Save as file…</source>
        <translation>Guardar como archivo…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>Guardar y usar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Save as file</source>
        <translation>Guardar como archivo</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Save a fitted model</source>
        <translation>Guardar un modelo ajustado</translation>
    </message>
    <message>
        <source>%1, saturated</source>
        <translation>%1, en saturación</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>Fracción de %1</translation>
    </message>
    <message>
        <source>Share of %1 in the vapour</source>
        <translation>Fracción de %1 en el vapor</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>For a binary whose shares are in the table, name its components: R32,R1234yf</source>
        <translation>Para una mezcla binaria con sus fracciones en la tabla, indique sus componentes: R32,R1234yf</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>Según los números</translation>
    </message>
    <message>
        <source>Decimal sign</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>What will be imported</source>
        <translation>Lo que se importará</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>New fluid</source>
        <translation>Nuevo fluido</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Ideal-gas cp0</source>
        <translation>cp0 de gas ideal</translation>
    </message>
    <message>
        <source>Enter a name, the molar mass and whatever else is known. Tc, pc and cp0 are enough for a cycle.</source>
        <translation>Introduzca un nombre, la masa molar y lo demás que se conozca. Para un ciclo bastan Tc, pc y cp0.</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>Fluidos</translation>
    </message>
    <message>
        <source>Atmospheric pressure</source>
        <translation>Presión atmosférica</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Interaction parameters</source>
        <translation>Parámetros de interacción</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>Mapa del compresor</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>Compresor</translation>
    </message>
    <message>
        <source>Scale to 100 %</source>
        <translation>Escalar al 100 %</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Fracciones</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>En masa</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>En moles</translation>
    </message>
    <message>
        <source>Add a component</source>
        <translation>Añadir componente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Change the blend</source>
        <translation>Cambiar la mezcla</translation>
    </message>
    <message>
        <source>Save the blend</source>
        <translation>Guardar la mezcla</translation>
    </message>
    <message>
        <source>%1 mol %</source>
        <translation>%1 % molar</translation>
    </message>
    <message>
        <source>%1 mass %</source>
        <translation>%1 % en masa</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Schematic of the cycle</source>
        <translation>Esquema del ciclo</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>Fluido de alta</translation>
    </message>
    <message>
        <source>Transcritical</source>
        <translation>Transcrítico</translation>
    </message>
    <message>
        <source>Best high pressure</source>
        <translation>Presión de alta óptima</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Media geométrica</translation>
    </message>
    <message>
        <source>Best COP</source>
        <translation>Mejor COP</translation>
    </message>
    <message>
        <source>Given value</source>
        <translation>Valor dado</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>Presión intermedia</translation>
    </message>
    <message>
        <source>Dew points</source>
        <translation>Puntos de rocío</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Medias</translation>
    </message>
    <message>
        <source>Bubble, dew</source>
        <translation>Burbuja, rocío</translation>
    </message>
    <message>
        <source>Temperatures are</source>
        <translation>Temperaturas como</translation>
    </message>
    <message>
        <source>Draw the cycle</source>
        <translation>Dibujar el ciclo</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Evaporator by</source>
        <translation>Evaporador por</translation>
    </message>
    <message>
        <source>Condenser by</source>
        <translation>Condensador por</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Frío</translation>
    </message>
    <message>
        <source>Heating</source>
        <translation>Calor</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Caudal másico</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Size by</source>
        <translation>Dimensionar por</translation>
    </message>
    <message>
        <source>Use a compressor map…</source>
        <translation>Usar mapa de compresor…</translation>
    </message>
    <message>
        <source>Losses and options</source>
        <translation>Pérdidas y opciones</translation>
    </message>
    <message>
        <source>Search: R410A, ammonia…</source>
        <translation>Buscar: R410A, R717…</translation>
    </message>
    <message>
        <source>Find a fluid</source>
        <translation>Buscar un fluido</translation>
    </message>
    <message>
        <source>Choose %1</source>
        <translation>Elegir %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Three-parameter α</source>
        <translation>α de tres parámetros</translation>
    </message>
    <message>
        <source>Volume translation</source>
        <translation>Traslación de volumen</translation>
    </message>
    <message>
        <source>Interaction parameters…</source>
        <translation>Parámetros de interacción…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Superponer</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Pin on the chart</source>
        <translation>Fijar en el diagrama</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>Isolíneas</translation>
    </message>
    <message>
        <source>Round values, or your own between semicolons</source>
        <translation>Valores redondos, o los suyos separados por punto y coma</translation>
    </message>
    <message>
        <source>Kind of chart</source>
        <translation>Tipo de diagrama</translation>
    </message>
    <message>
        <source>Isolines…</source>
        <translation>Isolíneas…</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Restablecer zoom</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Drag the cycle</source>
        <translation>Arrastrar el ciclo</translation>
    </message>
    <message>
        <source>GWP up to</source>
        <translation>GWP hasta</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>GWP scale</source>
        <translation>Escala de GWP</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Frente a</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Refrigerants</source>
        <translation>Refrigerantes</translation>
    </message>
    <message>
        <source>A sweep</source>
        <translation>Un barrido</translation>
    </message>
    <message>
        <source>Whole catalogue</source>
        <translation>Todo el catálogo</translation>
    </message>
    <message>
        <source>More fluids</source>
        <translation>Más fluidos</translation>
    </message>
    <message>
        <source>The fluid chosen on the left is the baseline. The duty is the one set under Cycle.</source>
        <translation>El fluido elegido a la izquierda es la base. Las condiciones son las definidas en Ciclo.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>All, or: from; to</source>
        <translation>Todo, o: desde; hasta</translation>
    </message>
    <message>
        <source>%1: %2 values of %3</source>
        <translation>%1: %2 valores de %3</translation>
    </message>
    <message>
        <source>To add measured data, drop a file on the window, paste cells with Ctrl+Shift+V, or use File ▸ Import.</source>
        <translation>Para añadir datos medidos, suelte un archivo en la ventana, pegue celdas con Ctrl+Mayús+V o use Archivo ▸ Importar.</translation>
    </message>
    <message>
        <source>Remove this fluid&apos;s data</source>
        <translation>Quitar datos de este fluido</translation>
    </message>
    <message>
        <source>Deviation plot</source>
        <translation>Gráfico de desviaciones</translation>
    </message>
    <message>
        <source>Error map on p–h</source>
        <translation>Mapa de errores en p–h</translation>
    </message>
    <message>
        <source>Effect on the cycle</source>
        <translation>Efecto en el ciclo</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propiedad</translation>
    </message>
    <message>
        <source>Saturation line</source>
        <translation>Línea de saturación</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>Isotermas</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>Isobaras</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Composición</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>A lo largo de</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propiedades</translation>
    </message>
    <message>
        <source>At</source>
        <translation>A</translation>
    </message>
    <message>
        <source>One value, or several between semicolons</source>
        <translation>Un valor, o varios separados por punto y coma</translation>
    </message>
    <message>
        <source>Band ±</source>
        <translation>Banda ±</translation>
    </message>
    <message>
        <source>Pin a point</source>
        <translation>Fijar un punto</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>Puntos de estado</translation>
    </message>
    <message>
        <source>Rename point…</source>
        <translation>Renombrar punto…</translation>
    </message>
    <message>
        <source>Rename point</source>
        <translation>Renombrar punto</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>Quitar punto</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Superheat grid</source>
        <translation>Vapor recalentado</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>Tabla presión–temperatura</translation>
    </message>
    <message>
        <source>Rows by</source>
        <translation>Filas por</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>%1 elegidos</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>Tamaño del papel</translation>
    </message>
    <message>
        <source>Separator and decimal sign</source>
        <translation>Separador y signo decimal</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>Tamaño en píxeles</translation>
    </message>
    <message>
        <source>Cycle report</source>
        <translation>Informe del ciclo</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Exportar tabla</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Escribiendo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Desviaciones</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mezcla</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Left panel</source>
        <translation>Panel izquierdo</translation>
    </message>
    <message>
        <source>Right panel</source>
        <translation>Panel derecho</translation>
    </message>
    <message>
        <source>Own units</source>
        <translation>Unidades propias</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métrico</translation>
    </message>
    <message>
        <source>Inch-pound</source>
        <translation>Pulgada-libra</translation>
    </message>
    <message>
        <source>Units…</source>
        <translation>Unidades…</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Manométrica</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>pasted data</source>
        <translation>datos pegados</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New session</source>
        <translation>&amp;Nueva sesión</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>Fluid and model files</source>
        <translation>Archivos de fluido y de modelo</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import measured data…</source>
        <translation>&amp;Importar datos medidos…</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>&amp;Exportar gráfico…</translation>
    </message>
    <message>
        <source>Export the plot&apos;s &amp;data…</source>
        <translation>Exportar &amp;datos del gráfico…</translation>
    </message>
    <message>
        <source>Export &amp;table…</source>
        <translation>Exportar &amp;tabla…</translation>
    </message>
    <message>
        <source>&amp;Cycle report…</source>
        <translation>In&amp;forme del ciclo…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>Copiar &amp;gráfico</translation>
    </message>
    <message>
        <source>Copy &amp;table</source>
        <translation>Copiar &amp;tabla</translation>
    </message>
    <message>
        <source>Paste &amp;measured data…</source>
        <translation>&amp;Pegar datos medidos…</translation>
    </message>
    <message>
        <source>&amp;Find a fluid</source>
        <translation>&amp;Buscar un fluido</translation>
    </message>
    <message>
        <source>&amp;Look up a state</source>
        <translation>&amp;Consultar un estado</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Molar basis</source>
        <translation>Base molar</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>Estado de referencia</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clara</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscura</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>Edit the &amp;blend</source>
        <translation>&amp;Editar la mezcla</translation>
    </message>
    <message>
        <source>&amp;New fluid…</source>
        <translation>&amp;Nuevo fluido…</translation>
    </message>
    <message>
        <source>&amp;Fit a model…</source>
        <translation>&amp;Ajustar un modelo…</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Ratón y teclado</translation>
    </message>
    <message>
        <source>On a plot, the wheel zooms and a drag pans. On a chart, a click pins a point, and the cycle&apos;s two pressure levels, its superheat and its subcooling can be dragged.

From the keyboard: arrows move the cross-hair, Enter pins, Shift+arrows pan, + and − zoom, and Home resets.

A field takes any unit, such as 50 psig or 14 F, and the up and down keys step it. In the table of points, F2 renames and Delete removes.</source>
        <translation>En un gráfico, la rueda amplía y arrastrar desplaza. En un diagrama, un clic fija un punto, y se pueden arrastrar los dos niveles de presión del ciclo, su recalentamiento y su subenfriamiento.

Con el teclado: las flechas mueven la cruz, Intro fija, Mayús+flechas desplazan, + y − amplían y reducen, e Inicio restablece.

Un campo admite cualquier unidad, como 50 psig o 14 F, y las teclas arriba y abajo lo cambian paso a paso. En la tabla de puntos, F2 renombra y Supr quita.</translation>
    </message>
    <message>
        <source>&amp;About Dewline</source>
        <translation>&amp;Acerca de Dewline</translation>
    </message>
    <message>
        <source>A refrigerant property explorer. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.

The constants of the reference equations were read in CoolProp&apos;s collection. The translations are model-translated.</source>
        <translation>Un explorador de propiedades de refrigerantes. Es software libre bajo la GNU General Public License, versión 3 o posterior, y se ofrece sin garantía.

Las constantes de las ecuaciones de referencia se tomaron de la colección de CoolProp. Las traducciones las hizo un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Save the changes to this session?</source>
        <translation>¿Guardar los cambios de esta sesión?</translation>
    </message>
    <message>
        <source>Save the session</source>
        <translation>Guardar la sesión</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Ecuación</translation>
    </message>
    <message>
        <source>Fit to</source>
        <translation>Ajustar a</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved session?</source>
        <translation>Dewline no se cerró correctamente la última vez. ¿Recuperar la sesión sin guardar?</translation>
    </message>
    <message>
        <source>Safety classes</source>
        <translation>Clases de seguridad</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Sin medir</translation>
    </message>
    <message>
        <source>Not flooded</source>
        <translation>No inundado</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>Como arriba</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Recipiente</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>Subenfriamiento</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>Pinch del sumidero</translation>
    </message>
    <message>
        <source>Set by source and sink</source>
        <translation>Definir por fuente y sumidero</translation>
    </message>
    <message>
        <source>Subcool as far as the pinch allows</source>
        <translation>Subenfriar cuanto permita el pinch</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Fuente de calor</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>Sumidero de calor</translation>
    </message>
    <message>
        <source>Gas cooler by</source>
        <translation>Enfriador de gas por</translation>
    </message>
    <message>
        <source>Suction by</source>
        <translation>Aspiración por</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>Recalentamiento</translation>
    </message>
    <message>
        <source>Liquid by</source>
        <translation>Líquido por</translation>
    </message>
    <message>
        <source>Chart of the upper circuit</source>
        <translation>Diagrama del circuito superior</translation>
    </message>
    <message>
        <source>View of the plant</source>
        <translation>Vista de la planta</translation>
    </message>
    <message>
        <source>For the other sides, their pinch and UA, tick “Set by source and sink” under Cycle.</source>
        <translation>Para ver los otros lados, su pinch y su UA, marque «Definir por fuente y sumidero» en Ciclo.</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Guía de uso</translation>
    </message>
    <message>
        <source>Find in this page, which is in English</source>
        <translation>Buscar en esta página, que está en inglés</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Below 0 psig, inches of mercury vacuum</source>
        <translation>Bajo 0 psig, vacío en pulgadas de mercurio</translation>
    </message>
    <message>
        <source>Use a duty that fits</source>
        <translation>Usar condiciones que sirvan</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Boils</source>
        <translation>Hierve</translation>
    </message>
    <message>
        <source>The boiling point at 1 atm; of a blend, the bubble point</source>
        <translation>El punto de ebullición a 1 atm; en una mezcla, el de burbuja</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Habituales</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Otros</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>Toda clase</translation>
    </message>
    <message>
        <source>Any GWP</source>
        <translation>Todo GWP</translation>
    </message>
    <message>
        <source>Rename the case</source>
        <translation>Renombrar el caso</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Draw on the chart</source>
        <translation>Dibujar en el diagrama</translation>
    </message>
    <message>
        <source>Go back to this case</source>
        <translation>Volver a este caso</translation>
    </message>
    <message>
        <source>Count differences from this case</source>
        <translation>Contar las diferencias desde este caso</translation>
    </message>
    <message>
        <source>Remove the case</source>
        <translation>Quitar el caso</translation>
    </message>
    <message>
        <source>Keep as case</source>
        <translation>Guardar como caso</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Logarithmic across</source>
        <translation>Logarítmico en horizontal</translation>
    </message>
    <message>
        <source>Logarithmic upwards</source>
        <translation>Logarítmico en vertical</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Any property against any other</source>
        <translation>Cualquier propiedad frente a otra</translation>
    </message>
    <message>
        <source>Axes…</source>
        <translation>Ejes…</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Ejes</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Nota…</translation>
    </message>
    <message>
        <source>Add a note. A right click on the chart changes or removes one.</source>
        <translation>Añadir una nota. Un clic derecho en el diagrama cambia o quita una.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Text; drag its cross to move it</source>
        <translation>Texto; arrastre su cruz para moverlo</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Añadir una nota</translation>
    </message>
    <message>
        <source>Move the note</source>
        <translation>Mover la nota</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>Añadir una nota aquí…</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>Cambiar «%1»…</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Quitar «%1»</translation>
    </message>
    <message>
        <source>Out of date: this is the last good result.</source>
        <translation>Desfasado: este es el último resultado válido.</translation>
    </message>
    <message>
        <source>Gauge pressures</source>
        <translation>Presiones manométricas</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Copiar todo</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Seleccionar todo</translation>
    </message>
    <message>
        <source>First column</source>
        <translation>Primera columna</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Print ta&amp;ble…</source>
        <translation>Imprimir la ta&amp;bla…</translation>
    </message>
    <message>
        <source>&amp;Keep as case</source>
        <translation>&amp;Guardar como caso</translation>
    </message>
    <message>
        <source>Keep this fluid and cycle, then change something and see both</source>
        <translation>Guarde este fluido y este ciclo, cambie algo y vea ambos</translation>
    </message>
    <message>
        <source>The usual one for the fluid and the units</source>
        <translation>El habitual para el fluido y las unidades</translation>
    </message>
    <message>
        <source>&amp;User guide</source>
        <translation>&amp;Guía de uso</translation>
    </message>
    <message>
        <source>%1 was changed by another window or program since this one read it.</source>
        <translation>Otra ventana u otro programa cambió %1 después de que esta lo leyera.</translation>
    </message>
    <message>
        <source>&amp;Replace those changes</source>
        <translation>&amp;Reemplazar esos cambios</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved changes to %1?</source>
        <translation>Dewline no se cerró bien la última vez. ¿Recuperar los cambios sin guardar de %1?</translation>
    </message>
    <message>
        <source>US trade</source>
        <translation>Uso en EE. UU.</translation>
    </message>
    <message>
        <source>°F, psig and inHg vacuum, Btu/h and tons, kW, EER, the ASHRAE zero</source>
        <translation>°F, psig e inHg de vacío, Btu/h y toneladas, kW, EER, el cero de ASHRAE</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Export as code</source>
        <translation>Exportar como código</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Tipo de número</translation>
    </message>
    <message>
        <source>Export as code…</source>
        <translation>Exportar como código…</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>Dew and bubble points</source>
        <translation>Puntos de rocío y de burbuja</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>Error admitido</translation>
    </message>
    <message>
        <source>Lowest T</source>
        <translation>T mínima</translation>
    </message>
    <message>
        <source>Highest T</source>
        <translation>T máxima</translation>
    </message>
    <message>
        <source>Lowest p</source>
        <translation>p mínima</translation>
    </message>
    <message>
        <source>Highest p</source>
        <translation>p máxima</translation>
    </message>
    <message>
        <source>One value will do. Or give c0; c1; c2 … of cp0 = c0 + c1 T + c2 T² …, with T in K; a unit after one of them holds for all.</source>
        <translation>Basta un valor. O indique c0; c1; c2 … de cp0 = c0 + c1 T + c2 T² …, con T en K; una unidad tras uno de ellos vale para todos.</translation>
    </message>
    <message>
        <source>Count h and s from −40 °F, unless a reference state is chosen</source>
        <translation>Contar h y s desde −40 °F, salvo que se elija un estado de referencia</translation>
    </message>
    <message>
        <source>All automatic</source>
        <translation>Todo automático</translation>
    </message>
    <message>
        <source>Axes (typed)…</source>
        <translation>Ejes (escritos)…</translation>
    </message>
    <message>
        <source>Terms of ERK and BWR</source>
        <translation>Términos de ERK y BWR</translation>
    </message>
    <message>
        <source>Export the model as &amp;code…</source>
        <translation>Exportar el modelo como &amp;código…</translation>
    </message>
    <message>
        <source>The compact models&apos; papers</source>
        <translation>Los artículos de los modelos compactos</translation>
    </message>
    <message>
        <source>States of %1</source>
        <translation>Estados de %1</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Exportar tabla…</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>The fluid&apos;s usual one</source>
        <translation>El habitual del fluido</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Fecha y hora</translation>
    </message>
    <message>
        <source>Unit of the capacity</source>
        <translation>Unidad de la capacidad</translation>
    </message>
    <message>
        <source>Unit of the power</source>
        <translation>Unidad de la potencia</translation>
    </message>
    <message>
        <source>Unit of the mass flow</source>
        <translation>Unidad del caudal másico</translation>
    </message>
    <message>
        <source>Unit of the temperatures</source>
        <translation>Unidad de las temperaturas</translation>
    </message>
    <message>
        <source>Rated suction state</source>
        <translation>Estado nominal de aspiración</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>Línea de aspiración</translation>
    </message>
    <message>
        <source>Rated liquid</source>
        <translation>Líquido nominal</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>Línea de líquido</translation>
    </message>
    <message>
        <source>The file states all that a map needs.</source>
        <translation>El archivo indica todo lo que necesita un mapa.</translation>
    </message>
    <message>
        <source>The file does not state the following. Its maker&apos;s data sheet does.</source>
        <translation>El archivo no indica lo siguiente. Está en la ficha del fabricante.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>All with the same headings</source>
        <translation>Todas con los mismos encabezados</translation>
    </message>
    <message>
        <source>Remove the log</source>
        <translation>Quitar el registro</translation>
    </message>
    <message>
        <source>A cycle needs both pressures and the suction line&apos;s temperature, and this row lacks one.</source>
        <translation>Un ciclo necesita las dos presiones y la temperatura de la línea de aspiración, y a esta fila le falta una.</translation>
    </message>
    <message>
        <source>Choose a moment</source>
        <translation>Elegir un momento</translation>
    </message>
    <message>
        <source>Click a plot or a row to draw that moment&apos;s cycle.</source>
        <translation>Haga clic en un gráfico o una fila para dibujar el ciclo de ese momento.</translation>
    </message>
    <message>
        <source>This row has no liquid line&apos;s temperature, so its cycle has the one under Cycle.</source>
        <translation>Esta fila no tiene temperatura de la línea de líquido, así que su ciclo usa la del panel Ciclo.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Import a plant&apos;s &amp;log…</source>
        <translation>Importar el &amp;registro de una planta…</translation>
    </message>
    <message>
        <source>Look up a &amp;table of states…</source>
        <translation>Consultar una &amp;tabla de estados…</translation>
    </message>
    <message>
        <source>High pressure up to</source>
        <translation>Alta presión hasta</translation>
    </message>
    <message>
        <source>A pressure, or a percentage of the baseline&apos;s</source>
        <translation>Una presión, o un porcentaje de la del fluido base</translation>
    </message>
    <message>
        <source>ODP up to</source>
        <translation>ODP hasta</translation>
    </message>
    <message>
        <source>Capacity within</source>
        <translation>Capacidad dentro de</translation>
    </message>
    <message>
        <source>Discharge up to</source>
        <translation>Descarga hasta</translation>
    </message>
    <message>
        <source>Suction above atmospheric</source>
        <translation>Aspiración sobre la atmosférica</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>En lugar de</translation>
    </message>
    <message>
        <source>What leaks</source>
        <translation>Qué escapa</translation>
    </message>
    <message>
        <source>Vapour</source>
        <translation>Vapor</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>Líquido</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>Llenado de líquido</translation>
    </message>
    <message>
        <source>Share lost</source>
        <translation>Parte perdida</translation>
    </message>
    <message>
        <source>Leaks and top-ups</source>
        <translation>Fugas y reposiciones</translation>
    </message>
    <message>
        <source>Find a blend</source>
        <translation>Buscar una mezcla</translation>
    </message>
    <message>
        <source>A leak</source>
        <translation>Una fuga</translation>
    </message>
    <message>
        <source>By mean temperatures</source>
        <translation>Por temperaturas medias</translation>
    </message>
    <message>
        <source>Takes the cycle&apos;s temperatures as the means over evaporator and condenser, so that no glide flatters a blend</source>
        <translation>Toma las temperaturas del ciclo como medias en el evaporador y el condensador, para que el deslizamiento no favorezca a ninguna mezcla</translation>
    </message>
    <message>
        <source>The duty is the one set under Cycle.</source>
        <translation>Las condiciones son las definidas en Ciclo.</translation>
    </message>
    <message>
        <source>Click the plot or a row to load that blend into the editor.</source>
        <translation>Haga clic en el gráfico o en una fila para cargar esa mezcla en el editor.</translation>
    </message>
    <message>
        <source>Click a fluid for its remarks. A double click keeps it as a case on the chart.</source>
        <translation>Haga clic en un fluido para ver sus observaciones. Un doble clic lo guarda como caso en el diagrama.</translation>
    </message>
    <message>
        <source>%1 is kept as a case, and is on the chart.</source>
        <translation>%1 se ha guardado como caso, y está en el diagrama.</translation>
    </message>
    <message>
        <source>Evaporator glide up to</source>
        <translation>Desliz. evaporador hasta</translation>
    </message>
    <message>
        <source>Its temperatures count as means here, so a blend&apos;s results differ from those there.</source>
        <translation>Aquí sus temperaturas cuentan como medias, por lo que los resultados de una mezcla difieren de los de allí.</translation>
    </message>
    <message>
        <source>This session has no fluids, models, points or data of its own.</source>
        <translation>Esta sesión no tiene fluidos, modelos, puntos ni datos propios.</translation>
    </message>
    <message>
        <source>Click a fluid to choose it.</source>
        <translation>Haga clic en un fluido para elegirlo.</translation>
    </message>
    <message>
        <source>Choose a fluid</source>
        <translation>Elegir un fluido</translation>
    </message>
    <message>
        <source>Commas: %1</source>
        <translation>Comas: %1</translation>
    </message>
    <message>
        <source>Semicolons: %1</source>
        <translation>Punto y coma: %1</translation>
    </message>
    <message>
        <source>Tabs: %1</source>
        <translation>Tabuladores: %1</translation>
    </message>
    <message>
        <source>Capacity, power and flows are not measured: they follow from the size under Cycle.</source>
        <translation>La capacidad, la potencia y los caudales no se han medido: resultan del tamaño indicado en Ciclo.</translation>
    </message>
    <message>
        <source>Contents of the session…</source>
        <translation>Contenido de la sesión…</translation>
    </message>
    <message>
        <source>This session has points or data of other fluids. File › Contents of the session lists them.</source>
        <translation>Esta sesión tiene puntos o datos de otros fluidos. Archivo › Contenido de la sesión los enumera.</translation>
    </message>
</context>
</TS>
