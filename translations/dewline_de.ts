<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Message</name>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>--format %1 does not match the extension of %2.</source>
        <translation>--format %1 passt nicht zur Endung von %2.</translation>
    </message>
    <message>
        <source>Errors at the fitted points</source>
        <translation>Fehler an den Stützpunkten</translation>
    </message>
    <message>
        <source>Errors at separate check points</source>
        <translation>Fehler an separaten Prüfpunkten</translation>
    </message>
    <message>
        <source>%1 is not a blend that holds %2.</source>
        <translation>%1 ist kein Gemisch, das %2 enthält.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>It is not a text file; save it as CSV or as .xlsx.</source>
        <translation>Das ist keine Textdatei; speichern Sie sie als CSV oder .xlsx.</translation>
    </message>
    <message>
        <source>The shares do not make up one whole composition.</source>
        <translation>Die Anteile ergeben keine vollständige Zusammensetzung.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Info</translation>
    </message>
    <message>
        <source>Mass fraction of %1</source>
        <translation>Massenanteil von %1</translation>
    </message>
    <message>
        <source>A sweep takes from 2 to %1 steps.</source>
        <translation>Eine Parameterstudie hat 2 bis %1 Schritte.</translation>
    </message>
    <message>
        <source>%1 is not an input of this cycle, so sweeping it would change nothing.</source>
        <translation>%1 ist keine Eingabe dieses Kreisprozesses; eine Variation würde nichts ändern.</translation>
    </message>
    <message>
        <source>The reference model of %1 gives no value of “%2” on this line; choose another property or range.</source>
        <translation>Das Referenzmodell von %1 liefert auf dieser Linie keinen Wert für „%2“; wählen Sie eine andere Größe oder einen anderen Bereich.</translation>
    </message>
    <message>
        <source>This needs a blend of exactly two components, which %1 is not.</source>
        <translation>Dafür ist ein Gemisch aus genau zwei Komponenten nötig; %1 ist keines.</translation>
    </message>
    <message>
        <source>A line takes from 2 to %1 points.</source>
        <translation>Eine Linie hat 2 bis %1 Punkte.</translation>
    </message>
    <message>
        <source>There are no measured values of this fluid and property to compare with.</source>
        <translation>Für dieses Fluid und diese Größe gibt es keine Messwerte zum Vergleich.</translation>
    </message>
    <message>
        <source>This fit is for a pure fluid, and %1 is a blend.</source>
        <translation>Diese Anpassung gilt für Reinstoffe, und %1 ist ein Gemisch.</translation>
    </message>
    <message>
        <source>k_ij is fitted for a cubic equation and a blend of exactly two components.</source>
        <translation>k_ij wird für eine kubische Gleichung und ein Gemisch aus genau zwei Komponenten angepasst.</translation>
    </message>
    <message>
        <source>a blend&apos;s bubble pressure</source>
        <translation>Siededruck eines Gemischs</translation>
    </message>
    <message>
        <source>GEOS3C: C1 to C3</source>
        <translation>GEOS3C: C1 bis C3</translation>
    </message>
    <message>
        <source>ERK: K and cp0</source>
        <translation>ERK: K und cp0</translation>
    </message>
    <message>
        <source>BWR: K and cp0</source>
        <translation>BWR: K und cp0</translation>
    </message>
    <message>
        <source>HSDS: a(T) and b(T)</source>
        <translation>HSDS: a(T) und b(T)</translation>
    </message>
    <message>
        <source>Cubic: k_ij of a pair</source>
        <translation>Kubisch: k_ij eines Paars</translation>
    </message>
    <message>
        <source>The model has another phase at this temperature and pressure.</source>
        <translation>Das Modell hat bei dieser Temperatur und diesem Druck eine andere Phase.</translation>
    </message>
    <message>
        <source>Vapour composition</source>
        <translation>Dampfzusammensetzung</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>vapour</source>
        <translation>Dampf</translation>
    </message>
    <message>
        <source>The model is only extrapolated here.</source>
        <translation>Das Modell ist hier nur extrapoliert.</translation>
    </message>
    <message>
        <source>The model does not give this property here.</source>
        <translation>Das Modell liefert diese Größe hier nicht.</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1 in line %2.</source>
        <translation>Kein gültiges JSON: %1 in Zeile %2.</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>„%1“ muss %2 sein.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>The key “%1” is unknown; the keys are: %2.</source>
        <translation>Der Schlüssel „%1“ ist unbekannt; die Schlüssel sind: %2.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>eine Zahl über null</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>ein Text</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>eine Liste von Zahlen</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>eine Liste von %1 Zahlen</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>The computation was cancelled.</source>
        <translation>Die Berechnung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>Isothermen</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>Isobaren</translation>
    </message>
    <message>
        <source>Isentropes</source>
        <translation>Isentropen</translation>
    </message>
    <message>
        <source>Isenthalps</source>
        <translation>Isenthalpen</translation>
    </message>
    <message>
        <source>Quality lines</source>
        <translation>Dampfgehaltslinien</translation>
    </message>
    <message>
        <source>Isochores</source>
        <translation>Isochoren</translation>
    </message>
    <message>
        <source>No pressure below the critical one gives a mean condensing temperature of %1.</source>
        <translation>Kein Druck unter dem kritischen ergibt eine mittlere Verflüssigungstemperatur von %1.</translation>
    </message>
    <message>
        <source>The pressure drops use up the whole %1 between the two pressures; lower them.</source>
        <translation>Die Druckverluste zehren die gesamte Differenz von %1 zwischen den beiden Drücken auf; verringern Sie sie.</translation>
    </message>
    <message>
        <source>%1 would evaporate at %2, which is not below the high side&apos;s %3; evaporate below that.</source>
        <translation>%1 würde bei %2 verdampfen, also nicht unterhalb der Hochdruckseite mit %3; verdampfen Sie darunter.</translation>
    </message>
    <message>
        <source>The suction line is below the dew point at its pressure, %1: liquid is returning, or a reading is wrong.</source>
        <translation>Die Saugleitung liegt unter dem Taupunkt bei ihrem Druck, %1: Flüssigkeit strömt zurück, oder ein Messwert ist falsch.</translation>
    </message>
    <message>
        <source>%1 cannot condense at %2, above its critical point, %3; condense below that, or use a transcritical cycle with a gas cooler.</source>
        <translation>%1 kann bei %2 nicht verflüssigt werden, oberhalb des kritischen Punkts, %3; verflüssigen Sie darunter, oder verwenden Sie einen transkritischen Prozess mit Gaskühler.</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point at its pressure, %1: it holds flash gas, or a reading is wrong.</source>
        <translation>Die Flüssigkeitsleitung liegt über dem Siedepunkt bei ihrem Druck, %1: Sie enthält Flashgas, oder ein Messwert ist falsch.</translation>
    </message>
    <message>
        <source>The middle pressure, %1, must be between %2 and %3.</source>
        <translation>Der Mitteldruck, %1, muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>A tank would split %1, which has a glide of %2; use the economizer layout.</source>
        <translation>Ein Behälter würde %1 mit seinem Temperaturgleit von %2 entmischen; verwenden Sie die Economizer-Schaltung.</translation>
    </message>
    <message>
        <source>The tank splits %1 slightly, which is neglected; the economizer layout is exact for blends.</source>
        <translation>Der Behälter entmischt %1 leicht, was vernachlässigt wird; die Economizer-Schaltung ist für Gemische exakt.</translation>
    </message>
    <message>
        <source>%1 outlet</source>
        <translation>%1, Austritt</translation>
    </message>
    <message>
        <source>Vapour at the middle pressure</source>
        <translation>Dampf bei Mitteldruck</translation>
    </message>
    <message>
        <source>The vapour, at %1, is warmer than the liquid, at %2; lower the superheat or leave out the suction-line exchanger.</source>
        <translation>Der Dampf ist mit %1 wärmer als die Flüssigkeit mit %2; verringern Sie die Überhitzung, oder lassen Sie den inneren Wärmeübertrager weg.</translation>
    </message>
    <message>
        <source>The fluid that reaches the valve is too warm to take up any heat; cool it further, or raise the high pressure.</source>
        <translation>Das Fluid ist vor dem Ventil zu warm, um Wärme aufzunehmen; kühlen Sie es weiter ab, oder erhöhen Sie den Hochdruck.</translation>
    </message>
    <message>
        <source>The drop in the suction line must be less than the absolute pressure, %1.</source>
        <translation>Der Druckverlust in der Saugleitung muss kleiner sein als der Absolutdruck, %1.</translation>
    </message>
    <message>
        <source>Compressor inlet</source>
        <translation>Verdichtereintritt</translation>
    </message>
    <message>
        <source>A perfect compressor would discharge at %1, so the reading is too cold; check it, or allow for heat loss.</source>
        <translation>Ein idealer Verdichter hätte eine Endtemperatur von %1, der Messwert ist also zu niedrig; prüfen Sie ihn, oder berücksichtigen Sie Wärmeverluste.</translation>
    </message>
    <message>
        <source>Discharge line</source>
        <translation>Druckleitung</translation>
    </message>
    <message>
        <source>The discharge, at %1, has no heat to give off; lower the exit temperature or the heat loss.</source>
        <translation>Das Druckgas kann mit %1 keine Wärme abgeben; verringern Sie die Austrittstemperatur oder den Wärmeverlust.</translation>
    </message>
    <message>
        <source>Cascade condenser</source>
        <translation>Kaskadenverflüssiger</translation>
    </message>
    <message>
        <source>Condenser</source>
        <translation>Verflüssiger</translation>
    </message>
    <message>
        <source>Gas cooler</source>
        <translation>Gaskühler</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>Flüssigkeitsleitung</translation>
    </message>
    <message>
        <source>Mixed vapour</source>
        <translation>Mischdampf</translation>
    </message>
    <message>
        <source>Mixing point</source>
        <translation>Mischpunkt</translation>
    </message>
    <message>
        <source>Suction-line exchanger, liquid</source>
        <translation>Innerer Wärmeübertrager, Flüssigkeit</translation>
    </message>
    <message>
        <source>Expansion valve</source>
        <translation>Expansionsventil</translation>
    </message>
    <message>
        <source>Evaporator</source>
        <translation>Verdampfer</translation>
    </message>
    <message>
        <source>Cascade evaporator</source>
        <translation>Kaskadenverdampfer</translation>
    </message>
    <message>
        <source>Suction-line exchanger, vapour</source>
        <translation>Innerer Wärmeübertrager, Dampf</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>Saugleitung</translation>
    </message>
    <message>
        <source>A dew point of %1 is outside the envelope of %2, which is %3 to %4 on that side.</source>
        <translation>Ein Taupunkt von %1 liegt außerhalb der Einsatzgrenzen von %2, auf dieser Seite %3 bis %4.</translation>
    </message>
    <message>
        <source>The map of %1 needs ten coefficients for power, and ten for capacity or mass flow.</source>
        <translation>Das Kennfeld von %1 braucht zehn Koeffizienten für die Leistungsaufnahme und zehn für Kälteleistung oder Massenstrom.</translation>
    </message>
    <message>
        <source>The map of %1 needs its rating conditions: superheat or return gas, and subcooling or liquid temperature.</source>
        <translation>Das Kennfeld von %1 braucht seine Bezugsbedingungen: Überhitzung oder Sauggastemperatur sowie Unterkühlung oder Flüssigkeitstemperatur.</translation>
    </message>
    <message>
        <source>The map of %1 is for %2, not for %3.</source>
        <translation>Das Kennfeld von %1 gilt für %2, nicht für %3.</translation>
    </message>
    <message>
        <source>At dew points of %1 and %2 the map of %3 gives an efficiency of %4, which cannot be; check its units and envelope.</source>
        <translation>Bei Taupunkten von %1 und %2 ergibt das Kennfeld von %3 einen unmöglichen Wirkungsgrad von %4; prüfen Sie Einheiten und Einsatzgrenzen.</translation>
    </message>
    <message>
        <source>The map of %1 states no envelope, so it may be extrapolated here.</source>
        <translation>Das Kennfeld von %1 nennt keine Einsatzgrenzen und ist hier möglicherweise extrapoliert.</translation>
    </message>
    <message>
        <source>No evaporator pressure gives that mean temperature.</source>
        <translation>Kein Verdampfungsdruck ergibt diese mittlere Temperatur.</translation>
    </message>
    <message>
        <source>The best pressure, %1, is at the end of the range that was searched.</source>
        <translation>Der optimale Druck, %1, liegt am Rand des durchsuchten Bereichs.</translation>
    </message>
    <message>
        <source>%1: the compression is wet; add superheat.</source>
        <translation>%1: Die Verdichtung ist nass; erhöhen Sie die Überhitzung.</translation>
    </message>
    <message>
        <source>%1: the discharge is at %2; above about %3 the oil is at risk.</source>
        <translation>%1: Das Druckgas hat %2; über etwa %3 ist das Öl gefährdet.</translation>
    </message>
    <message>
        <source>%1: the suction is below atmospheric pressure, so a leak lets air in.</source>
        <translation>%1: Der Saugdruck liegt unter dem Luftdruck; durch ein Leck dringt Luft ein.</translation>
    </message>
    <message>
        <source>A cascade needs a fluid for its upper circuit.</source>
        <translation>Eine Kaskade braucht ein Fluid für den oberen Kreis.</translation>
    </message>
    <message>
        <source>COP, cooling</source>
        <translation>COP, Kühlen</translation>
    </message>
    <message>
        <source>COP, heating</source>
        <translation>COP, Heizen</translation>
    </message>
    <message>
        <source>Cooling capacity</source>
        <translation>Kälteleistung</translation>
    </message>
    <message>
        <source>Compressor power</source>
        <translation>Verdichterleistung</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Massenstrom</translation>
    </message>
    <message>
        <source>Discharge temperature</source>
        <translation>Druckgastemperatur</translation>
    </message>
    <message>
        <source>Pressure ratio</source>
        <translation>Druckverhältnis</translation>
    </message>
    <message>
        <source>Low pressure</source>
        <translation>Niederdruck</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>High pressure</source>
        <translation>Hochdruck</translation>
    </message>
    <message>
        <source>Heating capacity</source>
        <translation>Heizleistung</translation>
    </message>
    <message>
        <source>Fraction of Carnot</source>
        <translation>Carnot-Gütegrad</translation>
    </message>
    <message>
        <source>Volumetric capacity</source>
        <translation>Vol. Kälteleistung</translation>
    </message>
    <message>
        <source>Refrigerating effect</source>
        <translation>Spez. Kälteleistung</translation>
    </message>
    <message>
        <source>Suction volume flow</source>
        <translation>Saugvolumenstrom</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>Überhitzung</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>Unterkühlung</translation>
    </message>
    <message>
        <source>Isentropic efficiency</source>
        <translation>Isentroper Gütegrad</translation>
    </message>
    <message>
        <source>Evaporator glide</source>
        <translation>Gleit im Verdampfer</translation>
    </message>
    <message>
        <source>Condenser glide</source>
        <translation>Gleit im Verflüssiger</translation>
    </message>
    <message>
        <source>dew: both temperatures are dew points</source>
        <translation>Taupunkt: beide Temperaturen sind Taupunkte</translation>
    </message>
    <message>
        <source>bubble: condenser at its bubble point, evaporator at its dew point</source>
        <translation>Siedepunkt: Verflüssiger am Siedepunkt, Verdampfer am Taupunkt</translation>
    </message>
    <message>
        <source>Evaporating temperature</source>
        <translation>Verdampfungstemp.</translation>
    </message>
    <message>
        <source>Condensing temperature</source>
        <translation>Verflüssigungstemp.</translation>
    </message>
    <message>
        <source>Gas cooler exit</source>
        <translation>Gaskühleraustritt</translation>
    </message>
    <message>
        <source>Cascade condensing</source>
        <translation>Verflüssigung Kaskade</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>Grädigkeit</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Hubvolumenstrom</translation>
    </message>
    <message>
        <source>Volumetric efficiency</source>
        <translation>Liefergrad</translation>
    </message>
    <message>
        <source>Suction-line exchanger ε</source>
        <translation>Innerer WÜ ε</translation>
    </message>
    <message>
        <source>Non-useful superheat</source>
        <translation>Nicht nutzb. Überhitzung</translation>
    </message>
    <message>
        <source>Compressor heat loss</source>
        <translation>Wärmeverlust Verdichter</translation>
    </message>
    <message>
        <source>Δp evaporator</source>
        <translation>Δp Verdampfer</translation>
    </message>
    <message>
        <source>Δp condenser</source>
        <translation>Δp Verflüssiger</translation>
    </message>
    <message>
        <source>Δp suction line</source>
        <translation>Δp Saugleitung</translation>
    </message>
    <message>
        <source>Δp discharge line</source>
        <translation>Δp Druckleitung</translation>
    </message>
    <message>
        <source>Δp liquid line</source>
        <translation>Δp Flüssigkeitsleitung</translation>
    </message>
    <message>
        <source>%1 must be above zero and finite, not %2.</source>
        <translation>%1 muss größer als null und endlich sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>Lower compressor</source>
        <translation>Unterer Verdichter</translation>
    </message>
    <message>
        <source>Upper compressor</source>
        <translation>Oberer Verdichter</translation>
    </message>
    <message>
        <source>The economizer cannot cool liquid of %1 to %2; lower the middle pressure, the approach or the subcooling.</source>
        <translation>Der Economizer kann Flüssigkeit von %1 nicht auf %2 kühlen; verringern Sie Mitteldruck, Grädigkeit oder Unterkühlung.</translation>
    </message>
    <message>
        <source>Low stage</source>
        <translation>Niederdruckstufe</translation>
    </message>
    <message>
        <source>High stage</source>
        <translation>Hochdruckstufe</translation>
    </message>
    <message>
        <source>Side valve</source>
        <translation>Teilstromventil</translation>
    </message>
    <message>
        <source>Economizer, side stream</source>
        <translation>Economizer, Teilstrom</translation>
    </message>
    <message>
        <source>Economizer, liquid</source>
        <translation>Economizer, Flüssigkeit</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>Verdichter</translation>
    </message>
    <message>
        <source>What the first valve feeds to the tank at %1 is not a mix of liquid and vapour; change the middle pressure or the subcooling.</source>
        <translation>Was das erste Ventil dem Behälter bei %1 zuführt, ist kein Nassdampf; ändern Sie den Mitteldruck oder die Unterkühlung.</translation>
    </message>
    <message>
        <source>Upper valve</source>
        <translation>Oberes Ventil</translation>
    </message>
    <message>
        <source>Flash tank</source>
        <translation>Mitteldruckbehälter</translation>
    </message>
    <message>
        <source>Intercooler</source>
        <translation>Zwischenkühler</translation>
    </message>
    <message>
        <source>Single stage</source>
        <translation>Einstufig</translation>
    </message>
    <message>
        <source>Two-stage, flash tank</source>
        <translation>Zweistufig, Mitteldruckbehälter</translation>
    </message>
    <message>
        <source>Two-stage, open intercooler</source>
        <translation>Zweistufig, offener Zwischenkühler</translation>
    </message>
    <message>
        <source>Two-stage, economizer</source>
        <translation>Zweistufig, Economizer</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>Kaskade</translation>
    </message>
    <message>
        <source>Running plant, from readings</source>
        <translation>Laufende Anlage, aus Messwerten</translation>
    </message>
    <message>
        <source>vapour pressure or saturated liquid density</source>
        <translation>Dampfdruck oder Siededichte</translation>
    </message>
    <message>
        <source>Saturation points must lie below the critical temperature, %1.</source>
        <translation>Sättigungspunkte müssen unter der kritischen Temperatur, %1, liegen.</translation>
    </message>
    <message>
        <source>This model finds no saturation curve for %1; check its constants.</source>
        <translation>Dieses Modell findet für %1 keine Sättigungslinie; prüfen Sie die Konstanten.</translation>
    </message>
    <message>
        <source>liquid density with T and p</source>
        <translation>Flüssigkeitsdichte mit T und p</translation>
    </message>
    <message>
        <source>density with T and p</source>
        <translation>Dichte mit T und p</translation>
    </message>
    <message>
        <source>This fit needs at least %1 values of %2, at %3 or more temperatures; there are %4, at %5.</source>
        <translation>Diese Anpassung braucht mindestens %1 Werte (%2) bei %3 oder mehr Temperaturen; vorhanden sind %4 bei %5.</translation>
    </message>
    <message>
        <source>These points do not determine all the coefficients; spread them over more temperatures and pressures, check their units, or fit fewer terms.</source>
        <translation>Diese Punkte bestimmen nicht alle Koeffizienten; verteilen Sie sie auf mehr Temperaturen und Drücke, prüfen Sie die Einheiten, oder passen Sie weniger Terme an.</translation>
    </message>
    <message>
        <source>The number of terms must be from 1 to %1.</source>
        <translation>Die Zahl der Terme muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>This fit needs the critical constants of %1.</source>
        <translation>Diese Anpassung braucht die kritischen Daten von %1.</translation>
    </message>
    <message>
        <source>vapour density with T and p</source>
        <translation>Dampfdichte mit T und p</translation>
    </message>
    <message>
        <source>A fluid needs a name, without a colon or a comma in it.</source>
        <translation>Ein Fluid braucht einen Namen ohne Doppelpunkt und Komma.</translation>
    </message>
    <message>
        <source>The name “%1” is taken by %2; choose another.</source>
        <translation>Der Name „%1“ ist schon an %2 vergeben; wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; “dewline fluids” lists them all.</source>
        <translation>Das Fluid „%1“ ist unbekannt; „dewline fluids“ listet alle auf.</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; did you mean %2?</source>
        <translation>Das Fluid „%1“ ist unbekannt; meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is a blend; name its components instead: %2.</source>
        <translation>%1 ist ein Gemisch; nennen Sie stattdessen seine Komponenten: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a component with its share; write a blend like this: R32:68.9,R1234yf:31.1.</source>
        <translation>„%1“ ist keine Komponente mit Anteil; schreiben Sie ein Gemisch so: R32:68.9,R1234yf:31.1.</translation>
    </message>
    <message>
        <source>EU F-gas list</source>
        <translation>EU-F-Gase-Liste</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>at least %1 (no value for %2)</source>
        <translation>mindestens %1 (kein Wert für %2)</translation>
    </message>
    <message>
        <source>A blend can have up to %1 components, not %2.</source>
        <translation>Ein Gemisch kann bis zu %1 Komponenten haben, nicht %2.</translation>
    </message>
    <message>
        <source>%1 is in the blend twice; give each component once.</source>
        <translation>%1 kommt im Gemisch zweimal vor; nennen Sie jede Komponente nur einmal.</translation>
    </message>
    <message>
        <source>The share of %1 must be between 0 and 100 %.</source>
        <translation>Der Anteil von %1 muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
        <source>The shares add up to %1; they must add up to 100 (percent) or 1 (fractions).</source>
        <translation>Die Anteile ergeben %1; sie müssen 100 (Prozent) oder 1 (Bruchteile) ergeben.</translation>
    </message>
    <message>
        <source>%1, %2 % by mass</source>
        <translation>%1, %2 Massen-%</translation>
    </message>
    <message>
        <source>%1, %2 % by mole</source>
        <translation>%1, %2 Mol-%</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 = %2 is not plausible; it must be from %3 to %4.</source>
        <translation>%1 = %2 ist nicht plausibel; der Wert muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>%1 of %2 is estimated as %3, from a rule for halocarbons.</source>
        <translation>%1 von %2 wird nach einer Regel für Halogenkohlenwasserstoffe auf %3 geschätzt.</translation>
    </message>
    <message>
        <source>ω of %1 is estimated as %2, from its boiling point.</source>
        <translation>ω von %1 wird aus dem Siedepunkt auf %2 geschätzt.</translation>
    </message>
    <message>
        <source>ω of %1 is taken as %2, the value typical of halocarbons.</source>
        <translation>ω von %1 wird mit %2 angenommen, dem typischen Wert für Halogenkohlenwasserstoffe.</translation>
    </message>
    <message>
        <source>Critical temperature</source>
        <translation>Kritische Temperatur</translation>
    </message>
    <message>
        <source>Critical pressure</source>
        <translation>Kritischer Druck</translation>
    </message>
    <message>
        <source>Critical density</source>
        <translation>Kritische Dichte</translation>
    </message>
    <message>
        <source>Acentric factor</source>
        <translation>Azentrischer Faktor</translation>
    </message>
    <message>
        <source>Normal boiling point</source>
        <translation>Normalsiedepunkt</translation>
    </message>
    <message>
        <source>Liquid density there</source>
        <translation>Flüssigkeitsdichte dort</translation>
    </message>
    <message>
        <source>Latent heat there</source>
        <translation>Verdampfungsenthalpie dort</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Tiefste Temperatur</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Höchste Temperatur</translation>
    </message>
    <message>
        <source>Highest pressure</source>
        <translation>Höchster Druck</translation>
    </message>
    <message>
        <source>GEOS3C takes three coefficients, C1 to C3.</source>
        <translation>GEOS3C braucht drei Koeffizienten, C1 bis C3.</translation>
    </message>
    <message>
        <source>“%1” is not a pair of inputs, such as T,p.</source>
        <translation>„%1“ ist kein Eingabepaar wie T,p.</translation>
    </message>
    <message>
        <source>It has no “fluid” column; add one, or name the fluid with --fluid.</source>
        <translation>Die Spalte „fluid“ fehlt; ergänzen Sie sie, oder nennen Sie das Fluid mit --fluid.</translation>
    </message>
    <message>
        <source>Column “%1” holds the same quantity as an earlier one; keep one of them.</source>
        <translation>Spalte „%1“ enthält dieselbe Größe wie eine frühere; behalten Sie nur eine davon.</translation>
    </message>
    <message>
        <source>It needs two state columns with their units, such as “T [°C]” and “p [bar]”; its headings are: %1.</source>
        <translation>Nötig sind zwei Zustandsspalten mit Einheit, etwa „T [°C]“ und „p [bar]“; die Überschriften sind: %1.</translation>
    </message>
    <message>
        <source>The fluid is not named.</source>
        <translation>Das Fluid ist nicht angegeben.</translation>
    </message>
    <message>
        <source>Row %1 fills %2 of the state columns; fill two, or name the two to use with --given.</source>
        <translation>Zeile %1 füllt %2 der Zustandsspalten; füllen Sie zwei, oder wählen Sie die beiden mit --given.</translation>
    </message>
    <message>
        <source>There is no measured value with two inputs that fix its state.</source>
        <translation>Es gibt keinen Messwert mit zwei Eingaben, die seinen Zustand festlegen.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Its “format” is not “%1”.</source>
        <translation>Der Eintrag „format“ ist nicht „%1“.</translation>
    </message>
    <message>
        <source>It is of format version %1, from a newer Dewline; this one reads up to version %2.</source>
        <translation>Die Datei hat Formatversion %1 aus einem neueren Dewline; dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>one input with its value</source>
        <translation>eine Eingabe mit ihrem Wert</translation>
    </message>
    <message>
        <source>whole points, each with a known source</source>
        <translation>eine Folge vollständiger Punkte mit bekannter Quelle</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB, the most that can be read; split it.</source>
        <translation>%1 ist größer als die lesbaren %2 MB; teilen Sie die Datei auf.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Column “%1” does not say whether it is by mole or by mass; add [mol/mol] or [kg/kg] to its heading.</source>
        <translation>Spalte „%1“ sagt nicht, ob Mol- oder Massenanteile gemeint sind; ergänzen Sie [mol/mol] oder [kg/kg] in der Überschrift.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit; add one of these to its heading, in brackets: %2.</source>
        <translation>Spalte „%1“ hat keine Einheit; ergänzen Sie eine davon in Klammern in der Überschrift: %2.</translation>
    </message>
    <message>
        <source>Column “%1” has a unit that does not fit it; use one of: %2.</source>
        <translation>Spalte „%1“ hat eine unpassende Einheit; verwenden Sie eine von: %2.</translation>
    </message>
    <message>
        <source>It holds no compressor map.</source>
        <translation>Die Datei enthält kein Verdichterkennfeld.</translation>
    </message>
    <message>
        <source>%1: the unit must be one of: %2.</source>
        <translation>%1: Die Einheit muss eine von diesen sein: %2.</translation>
    </message>
    <message>
        <source>There is no temperature.</source>
        <translation>Die Temperatur fehlt.</translation>
    </message>
    <message>
        <source>It holds no measurement that can be used.</source>
        <translation>Es ist kein verwendbarer Messwert enthalten.</translation>
    </message>
    <message>
        <source>Skipped as well: %1 more.</source>
        <translation>Außerdem übersprungen: %1 weitere.</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the most that can be read; split it.</source>
        <translation>Die Datei hat mehr als die lesbaren %1 Zeilen; teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>It has no row of column headings, such as “T [°C]” and “p [bar]”.</source>
        <translation>Es fehlt eine Zeile mit Spaltenüberschriften wie „T [°C]“ und „p [bar]“.</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the most that can be read.</source>
        <translation>Die Datei hat mehr als die lesbaren %1 Spalten.</translation>
    </message>
    <message>
        <source>Row %1 has %2 cells for %3 headings, so it is not clear which is which.</source>
        <translation>Zeile %1 hat %2 Zellen für %3 Überschriften; die Zuordnung ist unklar.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”</source>
        <translation>Zeile %1, Spalte „%2“</translation>
    </message>
    <message>
        <source>%1: “%2” is not a finite number.</source>
        <translation>%1: „%2“ ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>Gauge pressures count from %1</source>
        <translation>Überdrücke beziehen sich auf %1</translation>
    </message>
    <message>
        <source>It is XML, but not ThermoML.</source>
        <translation>Das ist XML, aber kein ThermoML.</translation>
    </message>
    <message>
        <source>“%1” is not a known fluid.</source>
        <translation>„%1“ ist kein bekanntes Fluid.</translation>
    </message>
    <message>
        <source>Only pure fluids and binaries are read.</source>
        <translation>Nur Reinstoffe und Zweistoffgemische werden gelesen.</translation>
    </message>
    <message>
        <source>The phase “%1” is not modelled.</source>
        <translation>Die Phase „%1“ wird nicht modelliert.</translation>
    </message>
    <message>
        <source>“%1” is not a quantity that is read.</source>
        <translation>Die Größe „%1“ wird nicht gelesen.</translation>
    </message>
    <message>
        <source>Data set %1, %2 points: %3</source>
        <translation>Datensatz %1, %2 Punkte: %3</translation>
    </message>
    <message>
        <source>It is not an .xlsx workbook, or it is damaged.</source>
        <translation>Das ist keine .xlsx-Arbeitsmappe, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook has more than %1 MB or %2 rows, the most that can be read.</source>
        <translation>Entpackt hat die Arbeitsmappe mehr als die lesbaren %1 MB oder %2 Zeilen.</translation>
    </message>
    <message>
        <source>It declares a document type or entities, which are not read; remove its DOCTYPE.</source>
        <translation>Die Datei deklariert einen Dokumenttyp oder Entitäten, die nicht gelesen werden; entfernen Sie DOCTYPE.</translation>
    </message>
    <message>
        <source>It is not valid XML in line %1: %2</source>
        <translation>Kein gültiges XML in Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1 was fitted from %2 to %3, and is extrapolated elsewhere.</source>
        <translation>%1 wurde von %2 bis %3 angepasst und ist außerhalb davon extrapoliert.</translation>
    </message>
    <message>
        <source>This model needs C1 to C3 of %1; fit them to three or more saturation points.</source>
        <translation>Dieses Modell braucht C1 bis C3 von %1; passen Sie sie an mindestens drei Sättigungspunkte an.</translation>
    </message>
    <message>
        <source>A user-defined cubic comes from a model file, which gives its Ω values and temperature function.</source>
        <translation>Eine eigene kubische Gleichung stammt aus einer Modelldatei, die ihre Ω-Werte und Temperaturfunktion angibt.</translation>
    </message>
    <message>
        <source>omega_a and omega_b must be positive, and the attraction term must stay finite for every volume above b.</source>
        <translation>omega_a und omega_b müssen positiv sein, und der Anziehungsterm muss für jedes Volumen über b endlich bleiben.</translation>
    </message>
    <message>
        <source>all properties, in every phase</source>
        <translation>alle Größen in jeder Phase</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>Referenzgleichung</translation>
    </message>
    <message>
        <source>User-defined cubic</source>
        <translation>Eigene kubische Gleichung</translation>
    </message>
    <message>
        <source>%1 was fitted to %2, not to %3.</source>
        <translation>%1 wurde an %2 angepasst, nicht an %3.</translation>
    </message>
    <message>
        <source>“%1” is not an interaction parameter; write it like this: pr+k:R32/R125=0.01.</source>
        <translation>„%1“ ist kein Wechselwirkungsparameter; schreiben Sie ihn so: pr+k:R32/R125=0.01.</translation>
    </message>
    <message>
        <source>Only srk, pr and sw take options such as “%1”.</source>
        <translation>Nur srk, pr und sw haben Optionen wie „%1“.</translation>
    </message>
    <message>
        <source>three-parameter α</source>
        <translation>α mit drei Parametern</translation>
    </message>
    <message>
        <source>translated</source>
        <translation>mit Volumentranslation</translation>
    </message>
    <message>
        <source>the paper&apos;s constants</source>
        <translation>Konstanten der Veröffentlichung</translation>
    </message>
    <message>
        <source>This model needs from %1 to %2 numbers under the constant “%3”.</source>
        <translation>Dieses Modell braucht %1 bis %2 Zahlen unter der Konstante „%3“.</translation>
    </message>
    <message>
        <source>k and l belong to two different components, and must be from −0.5 to 0.5.</source>
        <translation>k und l gehören zu zwei verschiedenen Komponenten und müssen zwischen −0.5 und 0.5 liegen.</translation>
    </message>
    <message>
        <source>%1 is for pure fluids, and %2 is a blend.</source>
        <translation>%1 gilt für Reinstoffe, und %2 ist ein Gemisch.</translation>
    </message>
    <message>
        <source>A fitted model must state its range.</source>
        <translation>Ein angepasstes Modell muss seinen Gültigkeitsbereich angeben.</translation>
    </message>
    <message>
        <source>%1 is not among the seven fluids that ISM was tested on; such fluids can be 25 % off in density.</source>
        <translation>%1 gehört nicht zu den sieben Fluiden, an denen ISM geprüft wurde; bei solchen Fluiden kann die Dichte um 25 % abweichen.</translation>
    </message>
    <message>
        <source>%1 must first be fitted to vapour densities of %2.</source>
        <translation>%1 muss zuerst an Dampfdichten von %2 angepasst werden.</translation>
    </message>
    <message>
        <source>A cubic equation needs Tc, pc and ω, which are not all known for %1.</source>
        <translation>Eine kubische Gleichung braucht Tc, pc und ω, die für %1 nicht alle bekannt sind.</translation>
    </message>
    <message>
        <source>HSDS needs two of Tc, pc and ρc, which are not known for %1.</source>
        <translation>HSDS braucht zwei der Größen Tc, pc und ρc, die für %1 nicht bekannt sind.</translation>
    </message>
    <message>
        <source>This model needs the ideal-gas heat capacity cp0, which is not known for %1.</source>
        <translation>Dieses Modell braucht die Wärmekapazität des idealen Gases cp0, die für %1 nicht bekannt ist.</translation>
    </message>
    <message>
        <source>No λ lets the ISM equation meet these boiling-point data; check the latent heat.</source>
        <translation>Mit keinem λ trifft die ISM-Gleichung diese Siedepunktdaten; prüfen Sie die Verdampfungsenthalpie.</translation>
    </message>
    <message>
        <source>%1 has no reference equation; choose a compact model.</source>
        <translation>%1 hat keine Referenzgleichung; wählen Sie ein kompaktes Modell.</translation>
    </message>
    <message>
        <source>HSDS is only for fluids that hold both carbon and a halogen, which %1 does not.</source>
        <translation>HSDS gilt nur für Fluide, die Kohlenstoff und ein Halogen enthalten; %1 gehört nicht dazu.</translation>
    </message>
    <message>
        <source>%1 is not among the halocarbons that HSDS was tested on; such fluids can be 14 % off in density.</source>
        <translation>%1 gehört nicht zu den Halogenkohlenwasserstoffen, an denen HSDS geprüft wurde; bei solchen Fluiden kann die Dichte um 14 % abweichen.</translation>
    </message>
    <message>
        <source>The vapour pressure of a blend is rough: it is the Padé form with pseudo-critical constants.</source>
        <translation>Der Dampfdruck eines Gemischs ist nur grob: Er folgt aus der Padé-Form mit pseudokritischen Daten.</translation>
    </message>
    <message>
        <source>liquid density and vapour pressure</source>
        <translation>Flüssigkeitsdichte und Dampfdruck</translation>
    </message>
    <message>
        <source>HSDS is less accurate outside %1 to %2.</source>
        <translation>HSDS ist außerhalb von %1 bis %2 weniger genau.</translation>
    </message>
    <message>
        <source>HSDS is extrapolated above %1.</source>
        <translation>HSDS ist über %1 extrapoliert.</translation>
    </message>
    <message>
        <source>ISM needs the normal boiling point with its liquid density and latent heat, which are not known for %1.</source>
        <translation>ISM braucht den Normalsiedepunkt mit Flüssigkeitsdichte und Verdampfungsenthalpie, die für %1 nicht bekannt sind.</translation>
    </message>
    <message>
        <source>ISM needs a normal boiling point, and %1 has none in its range.</source>
        <translation>ISM braucht einen Normalsiedepunkt, und %1 hat in seinem Bereich keinen.</translation>
    </message>
    <message>
        <source>liquid and gas density</source>
        <translation>Flüssigkeits- und Gasdichte</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no liquid at %2 and %3; try a lower temperature.</source>
        <translation>Die ISM-Gleichung von %1 hat bei %2 und %3 keine Flüssigkeit; versuchen Sie eine niedrigere Temperatur.</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no gas at %2 and %3; try a lower pressure.</source>
        <translation>Die ISM-Gleichung von %1 hat bei %2 und %3 kein Gas; versuchen Sie einen niedrigeren Druck.</translation>
    </message>
    <message>
        <source>Above %1, ISM can be 15 % off in density, or more.</source>
        <translation>Über %1 kann die Dichte nach ISM um 15 % oder mehr abweichen.</translation>
    </message>
    <message>
        <source>The vapour pressure that tells liquid from gas is only an estimate.</source>
        <translation>Der Dampfdruck, der Flüssigkeit von Gas unterscheidet, ist nur geschätzt.</translation>
    </message>
    <message>
        <source>%1 has no answer for these inputs; it covers %2.</source>
        <translation>%1 liefert für diese Eingaben kein Ergebnis; das Modell umfasst %2.</translation>
    </message>
    <message>
        <source>%1 to %2, up to %3</source>
        <translation>%1 bis %2, bis zu %3</translation>
    </message>
    <message>
        <source>The state is outside the range of %1 for %2: %3.</source>
        <translation>Der Zustand liegt außerhalb des Bereichs von %1 für %2: %3.</translation>
    </message>
    <message>
        <source>%1 is extrapolated beyond its range: %2.</source>
        <translation>%1 wird über den Gültigkeitsbereich hinaus extrapoliert: %2.</translation>
    </message>
    <message>
        <source>T and p lie on the saturation line; give one of them with a quality q.</source>
        <translation>T und p liegen auf der Sättigungslinie; geben Sie eines von beiden mit einem Dampfgehalt q an.</translation>
    </message>
    <message>
        <source>%1 has no saturated state of %2 at %3.</source>
        <translation>%1 hat bei %3 keinen Sättigungszustand von %2.</translation>
    </message>
    <message>
        <source>volume, enthalpy and entropy of vapour</source>
        <translation>Volumen, Enthalpie und Entropie des Dampfs</translation>
    </message>
    <message>
        <source>These coefficients give no vapour at %1 and %2.</source>
        <translation>Diese Koeffizienten ergeben bei %1 und %2 keinen Dampf.</translation>
    </message>
    <message>
        <source>Fit the equation to the range that you need.</source>
        <translation>Passen Sie die Gleichung an den benötigten Bereich an.</translation>
    </message>
    <message>
        <source>The dew line of %1 is only estimated, so this state may not be vapour.</source>
        <translation>Die Taulinie von %1 ist nur geschätzt; dieser Zustand ist daher vielleicht kein Dampf.</translation>
    </message>
    <message>
        <source>%1 has no bubble point that could serve as its reference state.</source>
        <translation>%1 hat keinen Siedepunkt, der als Bezugszustand dienen könnte.</translation>
    </message>
    <message>
        <source>The %1 reference state lies outside the range of %2; it has: %3.</source>
        <translation>Der Bezugszustand %1 liegt außerhalb des Bereichs von %2; verfügbar: %3.</translation>
    </message>
    <message>
        <source>The equation of %1 is extrapolated above %2.</source>
        <translation>Die Gleichung von %1 ist über %2 extrapoliert.</translation>
    </message>
    <message>
        <source>The equations would part this liquid into two liquids, which is not modelled; this is the answer for one liquid, and others may fit.</source>
        <translation>Nach den Gleichungen zerfiele diese Flüssigkeit in zwei flüssige Phasen, was nicht modelliert wird; dies ist das Ergebnis für eine Flüssigkeit, und andere können ebenfalls passen.</translation>
    </message>
    <message>
        <source>Here the equation of %1 has two different liquids, so its values jump and are uncertain.</source>
        <translation>Hier hat die Gleichung von %1 zwei verschiedene Flüssigkeiten; ihre Werte springen daher und sind unsicher.</translation>
    </message>
    <message>
        <source>Another state fits these inputs too; this is the one at the lower pressure or temperature.</source>
        <translation>Auch ein anderer Zustand passt zu diesen Eingaben; dies ist der mit dem niedrigeren Druck oder der niedrigeren Temperatur.</translation>
    </message>
    <message>
        <source>T and p are within 0.05 % of saturation, so rounding them could change the phase; for a saturated state give a quality q.</source>
        <translation>T und p liegen innerhalb von 0.05 % an der Sättigung, Runden könnte also die Phase ändern; geben Sie für einen Sättigungszustand einen Dampfgehalt q an.</translation>
    </message>
    <message>
        <source>A two-phase state has no viscosity or conductivity; ask for q = 0 or q = 1.</source>
        <translation>Ein Zweiphasenzustand hat keine Viskosität oder Wärmeleitfähigkeit; verwenden Sie q = 0 oder q = 1.</translation>
    </message>
    <message>
        <source>%1 must be a finite number.</source>
        <translation>%1 muss eine endliche Zahl sein.</translation>
    </message>
    <message>
        <source>The quality q must be between 0 and 1, not %1.</source>
        <translation>Der Dampfgehalt q muss zwischen 0 und 1 liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>%1 must be above %2, not %3.</source>
        <translation>%1 muss über %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Specific volume</source>
        <translation>Spez. Volumen</translation>
    </message>
    <message>
        <source>Enthalpy</source>
        <translation>Enthalpie</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropie</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Dampfgehalt</translation>
    </message>
    <message>
        <source>Internal energy</source>
        <translation>Innere Energie</translation>
    </message>
    <message>
        <source>Heat capacity cp</source>
        <translation>Wärmekapazität cp</translation>
    </message>
    <message>
        <source>Heat capacity cv</source>
        <translation>Wärmekapazität cv</translation>
    </message>
    <message>
        <source>Heat capacity ratio</source>
        <translation>Verhältnis cp/cv</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Schallgeschwindigkeit</translation>
    </message>
    <message>
        <source>Compressibility factor</source>
        <translation>Realgasfaktor</translation>
    </message>
    <message>
        <source>Fugacity coefficient</source>
        <translation>Fugazitätskoeffizient</translation>
    </message>
    <message>
        <source>Joule–Thomson coefficient</source>
        <translation>Joule-Thomson-Koeffizient</translation>
    </message>
    <message>
        <source>Latent heat</source>
        <translation>Verdampfungsenthalpie</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viskosität</translation>
    </message>
    <message>
        <source>Thermal conductivity</source>
        <translation>Wärmeleitfähigkeit</translation>
    </message>
    <message>
        <source>Prandtl number</source>
        <translation>Prandtl-Zahl</translation>
    </message>
    <message>
        <source>Surface tension</source>
        <translation>Oberflächenspannung</translation>
    </message>
    <message>
        <source>triple point</source>
        <translation>Tripelpunkt</translation>
    </message>
    <message>
        <source>h = 200 kJ/kg and s = 1 kJ/(kg K) for saturated liquid at 0 °C</source>
        <translation>h = 200 kJ/kg und s = 1 kJ/(kg K) für siedende Flüssigkeit bei 0 °C</translation>
    </message>
    <message>
        <source>h = s = 0 for saturated liquid at −40 °C</source>
        <translation>h = s = 0 für siedende Flüssigkeit bei −40 °C</translation>
    </message>
    <message>
        <source>h = s = 0 for liquid boiling at 101.325 kPa</source>
        <translation>h = s = 0 für siedende Flüssigkeit bei 101.325 kPa</translation>
    </message>
    <message>
        <source>u = s = 0 for saturated liquid at the lowest temperature</source>
        <translation>u = s = 0 für siedende Flüssigkeit bei der tiefsten Temperatur</translation>
    </message>
    <message>
        <source>saturated liquid</source>
        <translation>siedende Flüssigkeit</translation>
    </message>
    <message>
        <source>saturated vapour</source>
        <translation>Sattdampf</translation>
    </message>
    <message>
        <source>two-phase</source>
        <translation>Nassdampf</translation>
    </message>
    <message>
        <source>supercritical</source>
        <translation>überkritisch</translation>
    </message>
    <message>
        <source>Fluid: %1</source>
        <translation>Fluid: %1</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>Reference state: %1 (%2)</source>
        <translation>Bezugszustand: %1 (%2)</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 has no liquid and vapour together at %2; they coexist from %3 to %4.</source>
        <translation>%1 hat bei %2 nicht Flüssigkeit und Dampf zugleich; beide koexistieren von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 lies below the lowest temperature of %2, %3; at this quality the pressure must be from %4 to %5.</source>
        <translation>%1 liegt unter der tiefsten Temperatur von %2, %3; bei diesem Dampfgehalt muss der Druck zwischen %4 und %5 liegen.</translation>
    </message>
    <message>
        <source>%1 is too cold for %2, whose range is %3 to %4.</source>
        <translation>%1 ist zu kalt für %2; der Bereich ist %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 is too hot for %2, whose range is %3 to %4, or to %5 by extrapolation.</source>
        <translation>%1 ist zu heiß für %2; der Bereich ist %3 bis %4, extrapoliert bis %5.</translation>
    </message>
    <message>
        <source>%1 needs too high a pressure for %2, whose range ends at %3, or at %4 by extrapolation.</source>
        <translation>%1 erfordert einen zu hohen Druck für %2; der Bereich endet bei %3, extrapoliert bei %4.</translation>
    </message>
    <message>
        <source>%1 is all but a vacuum; the absolute pressure must be above 1e-20 Pa.</source>
        <translation>%1 ist praktisch Vakuum; der Absolutdruck muss über 1e-20 Pa liegen.</translation>
    </message>
    <message>
        <source>%1 does not reach a quality of %2 at %3, which is beyond its critical point, %4 and %5.</source>
        <translation>%1 erreicht bei %3 keinen Dampfgehalt von %2; das liegt jenseits des kritischen Punkts, %4 und %5.</translation>
    </message>
    <message>
        <source>%1 lies on the saturation line of %2, where T and p do not fix the state; give one of them with a quality q from 0 to 1.</source>
        <translation>%1 liegt auf der Sättigungslinie von %2, wo T und p den Zustand nicht festlegen; geben Sie eines von beiden mit einem Dampfgehalt q von 0 bis 1 an.</translation>
    </message>
    <message>
        <source>At %1 the equation of %2 is not stable; the fluid is probably solid there.</source>
        <translation>Bei %1 ist die Gleichung von %2 nicht stabil; das Fluid ist dort wahrscheinlich fest.</translation>
    </message>
    <message>
        <source>No state of %1 was found that reproduces %2.</source>
        <translation>Es wurde kein Zustand von %1 gefunden, der %2 ergibt.</translation>
    </message>
    <message>
        <source>Saturation table of %1</source>
        <translation>Sättigungstafel von %1</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>Druck-Temperatur-Tabelle</translation>
    </message>
    <message>
        <source>Isobars of %1</source>
        <translation>Isobaren von %1</translation>
    </message>
    <message>
        <source>Isotherms of %1</source>
        <translation>Isothermen von %1</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Superheated vapour of %1</source>
        <translation>Überhitzter Dampf von %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>Dew point at %1: %2</source>
        <translation>Taupunkt bei %1: %2</translation>
    </message>
    <message>
        <source>saturated</source>
        <translation>gesättigt</translation>
    </message>
    <message>
        <source>bubble</source>
        <translation>Siedepunkt</translation>
    </message>
    <message>
        <source>dew</source>
        <translation>Taupunkt</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>%1 (est.)</source>
        <translation>%1 (gesch.)</translation>
    </message>
    <message>
        <source>The step must be above zero.</source>
        <translation>Die Schrittweite muss größer als null sein.</translation>
    </message>
    <message>
        <source>This table needs at least one pressure or temperature to follow.</source>
        <translation>Diese Tabelle braucht mindestens einen festen Druck oder eine feste Temperatur.</translation>
    </message>
    <message>
        <source>That would be %1 rows; a table can have %2 rows and %3 cells. Take a larger step or fewer columns.</source>
        <translation>Das wären %1 Zeilen; eine Tabelle kann %2 Zeilen und %3 Zellen haben. Wählen Sie eine größere Schrittweite oder weniger Spalten.</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3; write one of those.</source>
        <translation>„%1“ kann %2 oder %3 bedeuten; schreiben Sie eines davon.</translation>
    </message>
    <message>
        <source>“%1” is not a finite number; write it like this: %2.</source>
        <translation>„%1“ ist keine endliche Zahl; schreiben Sie es so: %2.</translation>
    </message>
    <message>
        <source>“%1” has no unit; write it like this: %2.</source>
        <translation>„%1“ hat keine Einheit; schreiben Sie es so: %2.</translation>
    </message>
    <message>
        <source>The unit “%1” does not fit here; use one of: %2.</source>
        <translation>Die Einheit „%1“ passt hier nicht; verwenden Sie eine von: %2.</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>„%1“ ist zu groß.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Percentage</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Temperaturdifferenz</translation>
    </message>
    <message>
        <source>Pressure difference</source>
        <translation>Druckdifferenz</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Volume flow</source>
        <translation>Volumenstrom</translation>
    </message>
    <message>
        <source>Molar mass</source>
        <translation>Molare Masse</translation>
    </message>
    <message>
        <source>The unit %1 is molar, and needs one known fluid.</source>
        <translation>Die Einheit %1 ist molar und braucht ein einzelnes bekanntes Fluid.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number above zero.</source>
        <translation>--%1 erwartet eine ganze Zahl über null.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>--%1 is needed here.</source>
        <translation>--%1 ist hier nötig.</translation>
    </message>
    <message>
        <source>--%1 has no effect with the other options given; leave it out.</source>
        <translation>--%1 hat mit den übrigen Optionen keine Wirkung; lassen Sie es weg.</translation>
    </message>
    <message>
        <source>%1 names a pair that is not in %2.</source>
        <translation>%1 nennt ein Paar, das in %2 nicht vorkommt.</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Molar units need one fluid for all rows; use --fluid in place of a fluid column.</source>
        <translation>Molare Einheiten brauchen ein Fluid für alle Zeilen; verwenden Sie --fluid statt einer Spalte fluid.</translation>
    </message>
    <message>
        <source>Give a .dewline file by itself, or one of these commands: %1.</source>
        <translation>Geben Sie nur eine .dewline-Datei an oder einen dieser Befehle: %1.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>%1 gives no enthalpy or entropy; choose the p–v or p–T chart.</source>
        <translation>%1 liefert weder Enthalpie noch Entropie; wählen Sie das p–v- oder p–T-Diagramm.</translation>
    </message>
    <message>
        <source>Name one of the file&apos;s compressors with --compressor: %1.</source>
        <translation>Wählen Sie mit --compressor einen der Verdichter aus der Datei: %1.</translation>
    </message>
    <message>
        <source>Models that can serve it: %1</source>
        <translation>Verwendbare Modelle: %1</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>“%1” is not an input; write it like this: T=5C.</source>
        <translation>„%1“ ist keine Eingabe; schreiben Sie sie so: T=5C.</translation>
    </message>
    <message>
        <source>%1 values are for %2, not for %3.</source>
        <translation>%1 Werte gelten für %2, nicht für %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 values of “%3”</source>
        <translation>%1: %2 Werte für „%3“</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2: %3</translation>
    </message>
    <message>
        <source>A fluid needs at least a name and its molar mass.</source>
        <translation>Ein Fluid braucht mindestens einen Namen und seine molare Masse.</translation>
    </message>
    <message>
        <source>The atmospheric pressure must be from 10 kPa to 1 MPa, absolute.</source>
        <translation>Der Luftdruck muss zwischen 10 kPa und 1 MPa absolut liegen.</translation>
    </message>
    <message>
        <source>A picture must have from %1 to %2 pixels on each side, written like 1920x1080.</source>
        <translation>Ein Bild muss je Seite %1 bis %2 Pixel haben, geschrieben wie 1920x1080.</translation>
    </message>
    <message>
        <source>A blend needs two components or more, whose shares add up to 100 %.</source>
        <translation>Ein Gemisch braucht mindestens zwei Komponenten, deren Anteile 100 % ergeben.</translation>
    </message>
    <message>
        <source>The shares add up to %1, not 100 %.</source>
        <translation>Die Anteile ergeben %1, nicht 100 %.</translation>
    </message>
    <message>
        <source>Covers %1.</source>
        <translation>Umfasst %1.</translation>
    </message>
    <message>
        <source>“dewline info” lists each fluid&apos;s sources.</source>
        <translation>„dewline info“ nennt die Quellen jedes Fluids.</translation>
    </message>
    <message>
        <source>The page could not be drawn.</source>
        <translation>Die Seite konnte nicht gezeichnet werden.</translation>
    </message>
    <message>
        <source>An export lists %1 more warnings.</source>
        <translation>Ein Export nennt %1 weitere Warnungen.</translation>
    </message>
    <message>
        <source>Mole fraction of %1</source>
        <translation>Molanteil von %1</translation>
    </message>
    <message>
        <source>%1/%2  ·  %3 at %4</source>
        <translation>%1/%2  ·  %3 bei %4</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Temperaturgleit</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Bubble point</source>
        <translation>Siedepunkt</translation>
    </message>
    <message>
        <source>Dew point</source>
        <translation>Taupunkt</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Azeotrope: %1, %2</source>
        <translation>Azeotrop: %1, %2</translation>
    </message>
    <message>
        <source>reference state %1</source>
        <translation>Bezugszustand %1</translation>
    </message>
    <message>
        <source>dotted lines are extrapolated</source>
        <translation>gepunktete Linien sind extrapoliert</translation>
    </message>
    <message>
        <source>Of %1, one point in %2 is drawn.</source>
        <translation>Von %1 wird einer von je %2 Punkten gezeichnet.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>extrapoliert</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>class or GWP not known</source>
        <translation>Klasse oder GWP unbekannt</translation>
    </message>
    <message>
        <source>cannot run</source>
        <translation>nicht betreibbar</translation>
    </message>
    <message>
        <source>GWP: %1</source>
        <translation>GWP: %1</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Refrigerants against %1</source>
        <translation>Kältemittel im Vergleich zu %1</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluid</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>COP, rel.</source>
        <translation>COP, rel.</translation>
    </message>
    <message>
        <source>Vol. capacity</source>
        <translation>Vol. Leistung</translation>
    </message>
    <message>
        <source>Capacity, rel.</source>
        <translation>Leistung, rel.</translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation>Druckgas</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>The cycle of %1 under each model</source>
        <translation>Der Kreisprozess von %1 mit jedem Modell</translation>
    </message>
    <message>
        <source>Δ capacity</source>
        <translation>Δ Leistung</translation>
    </message>
    <message>
        <source>Δ discharge</source>
        <translation>Δ Druckgas</translation>
    </message>
    <message>
        <source>Capacities are at the reference&apos;s suction volume flow</source>
        <translation>Die Leistungen gelten beim Saugvolumenstrom der Referenz</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>Zustandspunkte</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>Bezugszustand</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>%1, transcritical</source>
        <translation>%1, transkritisch</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>Verdichterkennfeld</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>Oberes Fluid</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Heat in</source>
        <translation>Wärmezufuhr</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Deviations from measured data</source>
        <translation>Abweichungen von Messdaten</translation>
    </message>
    <message>
        <source>Deviations from the reference equation</source>
        <translation>Abweichungen von der Referenzgleichung</translation>
    </message>
    <message>
        <source>Each model is on the fluid&apos;s default reference state</source>
        <translation>Jedes Modell verwendet den Standardbezugszustand des Fluids</translation>
    </message>
    <message>
        <source>Reduced temperature T/Tc</source>
        <translation>Reduzierte Temperatur T/Tc</translation>
    </message>
    <message>
        <source>model − %1</source>
        <translation>Modell − %1</translation>
    </message>
    <message>
        <source>100 (model − %1)/%1</source>
        <translation>100 (Modell − %1)/%1</translation>
    </message>
    <message>
        <source>Base: %1</source>
        <translation>Basis: %1</translation>
    </message>
    <message>
        <source>Deviation: %1</source>
        <translation>Abweichung: %1</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>AAD</source>
        <translation>AAD</translation>
    </message>
    <message>
        <source>Average absolute deviation</source>
        <translation>Mittlere absolute Abweichung</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>Choose at least one model</source>
        <translation>Wählen Sie mindestens ein Modell</translation>
    </message>
    <message>
        <source>%1 deviates in another unit, and is only in the table.</source>
        <translation>Die Abweichung von %1 hat eine andere Einheit und steht nur in der Tabelle.</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Außerhalb</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Base, SI</source>
        <translation>Basis, SI</translation>
    </message>
    <message>
        <source>Model, SI</source>
        <translation>Modell, SI</translation>
    </message>
    <message>
        <source>Deviation, % or SI</source>
        <translation>Abweichung, % oder SI</translation>
    </message>
    <message>
        <source>Deviation from the reference equation at the same T and p, or in the dome at the same T and q; blank where the model gives none</source>
        <translation>Abweichung von der Referenzgleichung bei gleichem T und p, im Nassdampfgebiet bei gleichem T und q; leer, wo das Modell keinen Wert liefert</translation>
    </message>
    <message>
        <source>%1 fitted for %2</source>
        <translation>%1, angepasst für %2</translation>
    </message>
    <message>
        <source>Fitted to the reference equation</source>
        <translation>An die Referenzgleichung angepasst</translation>
    </message>
    <message>
        <source>Fitted to measured data</source>
        <translation>An Messdaten angepasst</translation>
    </message>
    <message>
        <source>Valid from %1 to %2, up to %3</source>
        <translation>Gültig von %1 bis %2, bis zu %3</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>RMS error against the number of terms</source>
        <translation>RMS-Fehler über der Zahl der Terme</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>Stützpunkte</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Safety class</source>
        <translation>Sicherheitsklasse</translation>
    </message>
    <message>
        <source>Boiling point</source>
        <translation>Siedepunkt</translation>
    </message>
    <message>
        <source>Glide at 1 atm</source>
        <translation>Gleit bei 1 atm</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>Molanteil</translation>
    </message>
    <message>
        <source>Dew point at 1 atm</source>
        <translation>Taupunkt bei 1 atm</translation>
    </message>
    <message>
        <source>Cricondentherm</source>
        <translation>Cricondentherm</translation>
    </message>
    <message>
        <source>Cricondenbar</source>
        <translation>Cricondenbar</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Zusammensetzung</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>Massenanteil</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>Fluide</translation>
    </message>
    <message>
        <source>Liquid, by mass</source>
        <translation>Flüssigkeit, Massenanteil</translation>
    </message>
    <message>
        <source>Liquid, by mole</source>
        <translation>Flüssigkeit, Molanteil</translation>
    </message>
    <message>
        <source>Vapour, by mass</source>
        <translation>Dampf, Massenanteil</translation>
    </message>
    <message>
        <source>Vapour, by mole</source>
        <translation>Dampf, Molanteil</translation>
    </message>
    <message>
        <source>An R290 heat pump</source>
        <translation>Eine R290-Wärmepumpe</translation>
    </message>
    <message>
        <source>R410A against R454B and R32</source>
        <translation>R410A im Vergleich zu R454B und R32</translation>
    </message>
    <message>
        <source>Transcritical CO2 with the best high pressure</source>
        <translation>Transkritisches CO2 mit optimalem Hochdruck</translation>
    </message>
    <message>
        <source>CO2 and ammonia in cascade</source>
        <translation>CO2 und Ammoniak in Kaskade</translation>
    </message>
    <message>
        <source>Replacing R404A: GWP up to 150</source>
        <translation>Ersatz für R404A: GWP bis 150</translation>
    </message>
    <message>
        <source>R134a: GEOS3C and SRK over the reference</source>
        <translation>R134a: GEOS3C und SRK über der Referenz</translation>
    </message>
    <message>
        <source>R407C: bubble curve with six isotherms</source>
        <translation>R407C: Siedelinie mit sechs Isothermen</translation>
    </message>
    <message>
        <source>Four cubics on R32&apos;s saturation line</source>
        <translation>Vier kubische Gleichungen auf der Sättigungslinie von R32</translation>
    </message>
    <message>
        <source>Four cubics: R407C&apos;s liquid and gas density on an isotherm</source>
        <translation>Vier kubische Gleichungen: Flüssigkeits- und Gasdichte von R407C auf einer Isotherme</translation>
    </message>
    <message>
        <source>HSDS: liquid density of the halocarbons</source>
        <translation>HSDS: Flüssigkeitsdichte der Halogenkohlenwasserstoffe</translation>
    </message>
    <message>
        <source>HSDS: Padé vapour pressure of the halocarbons</source>
        <translation>HSDS: Padé-Dampfdruck der Halogenkohlenwasserstoffe</translation>
    </message>
    <message>
        <source>ISM: saturated liquid density of its seven fluids</source>
        <translation>ISM: Siededichte der sieben Fluide</translation>
    </message>
    <message>
        <source>ERK: errors over R22&apos;s p–h chart</source>
        <translation>ERK: Fehler im p–h-Diagramm von R22</translation>
    </message>
    <message>
        <source>Shown with %1 instead.</source>
        <translation>Stattdessen mit %1 dargestellt.</translation>
    </message>
    <message>
        <source>The model needs a name that no other model has.</source>
        <translation>Das Modell braucht einen Namen, den kein anderes Modell hat.</translation>
    </message>
    <message>
        <source>a known unit</source>
        <translation>eine bekannte Einheit</translation>
    </message>
    <message>
        <source>a view with rising ranges</source>
        <translation>eine Ansicht mit aufsteigenden Bereichen</translation>
    </message>
    <message>
        <source>a list of two inputs</source>
        <translation>eine Liste von zwei Eingaben</translation>
    </message>
    <message>
        <source>The session is larger than %1 MB, and could not be opened again; remove some measured data.</source>
        <translation>Die Sitzung ist größer als %1 MB und ließe sich nicht wieder öffnen; entfernen Sie einige Messdaten.</translation>
    </message>
    <message>
        <source>A range is two values with a semicolon between them.</source>
        <translation>Ein Bereich besteht aus zwei Werten mit einem Semikolon dazwischen.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number above zero.</source>
        <translation>„%1“ ist keine ganze Zahl über null.</translation>
    </message>
    <message>
        <source>This tab shows no plot.</source>
        <translation>Diese Registerkarte zeigt keine Grafik.</translation>
    </message>
    <message>
        <source>The share %1 is not between 0 and 1.</source>
        <translation>Der Anteil %1 liegt nicht zwischen 0 und 1.</translation>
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
        <translation>mindestens T_min</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1/%2. Most refrigerants do not mix with water, and a second liquid phase is not modelled.</source>
        <translation>Für %1/%2 sind keine Mischungsparameter bekannt. Die meisten Kältemittel mischen sich nicht mit Wasser, und eine zweite flüssige Phase wird nicht modelliert.</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are Dewline&apos;s own fit to one source, and are only known to hold in its range.</source>
        <translation>Die Mischungsparameter von %1 hat Dewline selbst an eine einzige Quelle angepasst; sie sind nur in deren Bereich belegt.</translation>
    </message>
    <message>
        <source>The published mixing constants of %1 are disputed, so boiling points may be several kelvin off.</source>
        <translation>Die veröffentlichten Mischungsparameter von %1 sind zweifelhaft, daher können Siedepunkte um mehrere Kelvin abweichen.</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1, and none can be estimated. The error is unknown, and can be tens of kelvin in boiling points.</source>
        <translation>Für %1 sind keine Mischungsparameter bekannt, und sie lassen sich nicht schätzen. Der Fehler ist unbekannt und kann bei Siedepunkten mehrere zehn Kelvin betragen.</translation>
    </message>
    <message>
        <source>At some of these compositions a solid may form; solids are not modelled.</source>
        <translation>Bei einigen dieser Zusammensetzungen kann sich Feststoff bilden; Feststoffe werden nicht modelliert.</translation>
    </message>
    <message>
        <source>Below %1 a solid may form in %2; solids are not modelled.</source>
        <translation>Unter %1 kann sich in %2 Feststoff bilden; Feststoffe werden nicht modelliert.</translation>
    </message>
    <message>
        <source>%1 and %2 are not an input pair; the pairs are: %3.</source>
        <translation>%1 und %2 sind kein Eingabepaar; die Paare sind: %3.</translation>
    </message>
    <message>
        <source>Here the enthalpy hardly changes with pressure, so T and h fix the pressure and the density only roughly.</source>
        <translation>Hier ändert sich die Enthalpie kaum mit dem Druck, daher legen T und h Druck und Dichte nur grob fest.</translation>
    </message>
    <message>
        <source>%1 cannot be an input; use two of T, p, rho, v, h, s, u and q.</source>
        <translation>%1 kann keine Eingabe sein; verwenden Sie zwei von T, p, rho, v, h, s, u und q.</translation>
    </message>
    <message>
        <source>No state of %1 has %2; at this temperature the enthalpy runs from %3 to %4.</source>
        <translation>Kein Zustand von %1 hat %2; bei dieser Temperatur reicht die Enthalpie von %3 bis %4.</translation>
    </message>
    <message>
        <source>Viscosity and conductivity are only given with the reference model.</source>
        <translation>Viskosität und Wärmeleitfähigkeit gibt es nur mit dem Referenzmodell.</translation>
    </message>
    <message>
        <source>%1, method</source>
        <translation>%1, Methode</translation>
    </message>
    <message>
        <source>%1: correlation of %2; in places NIST&apos;s values differ by about %3.</source>
        <translation>%1: Korrelation von %2; stellenweise weichen die Werte des NIST um etwa %3 ab.</translation>
    </message>
    <message>
        <source>%1: correlation of %2.</source>
        <translation>%1: Korrelation von %2.</translation>
    </message>
    <message>
        <source>correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>blend rule</source>
        <translation>Mischungsregel</translation>
    </message>
    <message>
        <source>entropy scaling</source>
        <translation>Entropieskalierung</translation>
    </message>
    <message>
        <source>%1 (blend rule)</source>
        <translation>%1 (Mischungsregel)</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked. It was not checked with an HFO, CO2, ammonia or water.</source>
        <translation>%1: nach Dewlines Mischungsregel, wo geprüft meist auf 5 % genau. Mit HFO, CO2, Ammoniak oder Wasser wurde sie nicht geprüft.</translation>
    </message>
    <message>
        <source>there are no constants for %1 at this state.</source>
        <translation>Für %1 gibt es in diesem Zustand keine Konstanten.</translation>
    </message>
    <message>
        <source>the constants of %1 do not reach this temperature.</source>
        <translation>Die Konstanten von %1 reichen nicht bis zu dieser Temperatur.</translation>
    </message>
    <message>
        <source>there are no constants for %1.</source>
        <translation>Für %1 gibt es keine Konstanten.</translation>
    </message>
    <message>
        <source>the blend rule needs a critical point, and this liquid has none.</source>
        <translation>Die Mischungsregel braucht einen kritischen Punkt, und diese Flüssigkeit hat keinen.</translation>
    </message>
    <message>
        <source>the model has no finite, positive value at this state.</source>
        <translation>Das Modell hat in diesem Zustand keinen endlichen, positiven Wert.</translation>
    </message>
    <message>
        <source>Another state fits these inputs too: the fluid compressed to %1. This is the one at the lower pressure.</source>
        <translation>Zu diesen Eingaben passt noch ein Zustand: das auf %1 verdichtete Fluid. Dies ist der mit dem niedrigeren Druck.</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are estimated, but matter little: about %2 in the boiling points of %3.</source>
        <translation>Die Mischungsparameter von %1 sind geschätzt, wirken sich aber kaum aus: etwa %2 in den Siedepunkten von %3.</translation>
    </message>
    <message>
        <source>No mixing constants are published for %1, so they are estimated; the likely error is %2 in the boiling points of %3.</source>
        <translation>Für %1 sind keine Mischungsparameter veröffentlicht, daher sind sie geschätzt; der wahrscheinliche Fehler beträgt %2 in den Siedepunkten von %3.</translation>
    </message>
    <message>
        <source>That is below the triple point, %1, where a solid forms at all but low pressures; the equation covers neither that solid nor the gas.</source>
        <translation>Das liegt unter dem Tripelpunkt, %1, wo sich außer bei niedrigem Druck Feststoff bildet; die Gleichung erfasst dort weder den Feststoff noch das Gas.</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked on blends like this.</source>
        <translation>%1: nach Dewlines Mischungsregel, die bei ähnlichen Gemischen meist auf 5 % genau war.</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, which was never checked on a blend that holds %2. For HFC blends it is usually within 5 %.</source>
        <translation>%1: nach Dewlines Mischungsregel, die nie an einem Gemisch mit %2 geprüft wurde. Bei HFKW-Gemischen ist sie meist auf 5 % genau.</translation>
    </message>
    <message>
        <source>%1: estimated by entropy scaling (Martinek et al., 2025; Li et al., 2024); usually within 10 %, at times 20 % off or more.</source>
        <translation>%1: durch Entropieskalierung geschätzt (Martinek et al., 2025; Li et al., 2024); meist auf 10 % genau, mitunter 20 % oder mehr daneben.</translation>
    </message>
    <message>
        <source>Bubble point at 1 atm</source>
        <translation>Siedepunkt bei 1 atm</translation>
    </message>
    <message>
        <source>%1 (a solid may form)</source>
        <translation>%1 (Feststoff möglich)</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1.</source>
        <translation>Das ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for this; ask for less at a time.</source>
        <translation>Dafür reicht der Speicher nicht; fordern Sie weniger auf einmal an.</translation>
    </message>
    <message>
        <source>This could not be done because of a fault in Dewline (%1); please report it.</source>
        <translation>Das ließ sich wegen eines Fehlers in Dewline nicht ausführen (%1); bitte melden Sie ihn.</translation>
    </message>
    <message>
        <source>There is an azeotrope near a mole fraction of %1, which could not be located.</source>
        <translation>Nahe dem Molanteil %1 liegt ein Azeotrop, das sich nicht genau bestimmen ließ.</translation>
    </message>
    <message>
        <source>The curves have gaps at compositions whose phase envelope could not be traced.</source>
        <translation>Die Kurven haben Lücken bei Zusammensetzungen, deren Phasengrenze sich nicht verfolgen ließ.</translation>
    </message>
    <message>
        <source>The phase boundary has too many loops here to tell the phases apart.</source>
        <translation>Die Phasengrenze hat hier zu viele Schleifen, um die Phasen zu unterscheiden.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>The fit did not converge; check the points and their units, and that they are of the phase which this equation describes.</source>
        <translation>Die Anpassung ist nicht konvergiert; prüfen Sie die Punkte und ihre Einheiten, und ob sie zu der Phase gehören, die diese Gleichung beschreibt.</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the phase boundary could not be followed that far.</source>
        <translation>Der Bereich begänne bei %1, aber die Phasengrenze ließ sich nicht so weit verfolgen.</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the equation has no stable liquid that cold.</source>
        <translation>Der Bereich begänne bei %1, aber die Gleichung hat keine so kalte stabile Flüssigkeit.</translation>
    </message>
    <message>
        <source>the estimate breaks down at this state.</source>
        <translation>Die Schätzung versagt in diesem Zustand.</translation>
    </message>
    <message>
        <source>Some lines have gaps, where no state was found.</source>
        <translation>Einige Linien haben Lücken, wo kein Zustand gefunden wurde.</translation>
    </message>
    <message>
        <source>Schmidt and Wenzel&apos;s equation has no constants for ω = %1.</source>
        <translation>Die Gleichung von Schmidt und Wenzel hat keine Konstanten für ω = %1.</translation>
    </message>
    <message>
        <source>The baseline cannot run this duty, so it gives no temperatures for the others.</source>
        <translation>Das Bezugsfluid kann diese Aufgabe nicht erfüllen und liefert daher keine Temperaturen für die anderen.</translation>
    </message>
    <message>
        <source>The baseline cools gas above its critical pressure, so its readings give no condensing temperature for %1; set the duty by its sink.</source>
        <translation>Das Bezugsfluid kühlt Gas über seinem kritischen Druck, daher ergeben seine Messwerte keine Verflüssigungstemperatur für %1; legen Sie die Aufgabe über die Wärmesenke fest.</translation>
    </message>
    <message>
        <source>Without its discharge temperature, a running plant has no COP to compare.</source>
        <translation>Ohne Druckgastemperatur hat eine laufende Anlage keinen COP zum Vergleichen.</translation>
    </message>
    <message>
        <source>Only gas would reach the receiver; cool the high side further, or raise its pressure.</source>
        <translation>Nur Gas würde den Sammler erreichen; kühlen Sie die Hochdruckseite weiter oder erhöhen Sie ihren Druck.</translation>
    </message>
    <message>
        <source>The low level must evaporate below the medium level&apos;s %1.</source>
        <translation>Die Tiefkühlstufe muss unter den %1 der Normalkühlstufe verdampfen.</translation>
    </message>
    <message>
        <source>Low-level valve</source>
        <translation>Tiefkühlventil</translation>
    </message>
    <message>
        <source>Low-level evaporator</source>
        <translation>Tiefkühlverdampfer</translation>
    </message>
    <message>
        <source>Low compressor</source>
        <translation>Tiefkühlverdichter</translation>
    </message>
    <message>
        <source>Main compressor inlet</source>
        <translation>Eintritt Hauptverdichter</translation>
    </message>
    <message>
        <source>Flash gas</source>
        <translation>Flashgas</translation>
    </message>
    <message>
        <source>Main compressor</source>
        <translation>Hauptverdichter</translation>
    </message>
    <message>
        <source>Parallel compressor</source>
        <translation>Parallelverdichter</translation>
    </message>
    <message>
        <source>Ejector</source>
        <translation>Ejektor</translation>
    </message>
    <message>
        <source>High-pressure valve</source>
        <translation>Hochdruckventil</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Sammler</translation>
    </message>
    <message>
        <source>Flash-gas valve</source>
        <translation>Flashgasventil</translation>
    </message>
    <message>
        <source>Cascade exchanger</source>
        <translation>Kaskadenwärmeübertrager</translation>
    </message>
    <message>
        <source>raise the approach, or lower the subcooling and superheat</source>
        <translation>erhöhen Sie die Grädigkeit oder verringern Sie Unterkühlung und Überhitzung</translation>
    </message>
    <message>
        <source>Mixed discharge</source>
        <translation>Gemischtes Druckgas</translation>
    </message>
    <message>
        <source>Discharge manifold</source>
        <translation>Druckgassammelleitung</translation>
    </message>
    <message>
        <source>Desuperheater</source>
        <translation>Enthitzer</translation>
    </message>
    <message>
        <source>A flooded evaporator would split %1, which has a glide of %2; leave out the circulation ratio.</source>
        <translation>Ein überfluteter Verdampfer würde %1 mit einem Temperaturgleit von %2 entmischen; lassen Sie die Umwälzzahl weg.</translation>
    </message>
    <message>
        <source>%1, liquid</source>
        <translation>%1, Flüssigkeit</translation>
    </message>
    <message>
        <source>Drum vapour</source>
        <translation>Dampf aus dem Abscheider</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Niederdruckabscheider</translation>
    </message>
    <message>
        <source>Suction-line exchanger</source>
        <translation>Sauggaswärmeübertrager</translation>
    </message>
    <message>
        <source>Upper suction-line exchanger</source>
        <translation>Oberer Sauggaswärmeübertrager</translation>
    </message>
    <message>
        <source>lower its effectiveness</source>
        <translation>verringern Sie seinen Wirkungsgrad</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Abscheider</translation>
    </message>
    <message>
        <source>Middle valve</source>
        <translation>Mitteldruckventil</translation>
    </message>
    <message>
        <source>Middle evaporator</source>
        <translation>Mitteldruckverdampfer</translation>
    </message>
    <message>
        <source>Economizer</source>
        <translation>Economiser</translation>
    </message>
    <message>
        <source>raise the approach</source>
        <translation>erhöhen Sie die Grädigkeit</translation>
    </message>
    <message>
        <source>Booster</source>
        <translation>Booster</translation>
    </message>
    <message>
        <source>Booster, parallel compression</source>
        <translation>Booster, Parallelverdichtung</translation>
    </message>
    <message>
        <source>Booster, ejector</source>
        <translation>Booster, Ejektor</translation>
    </message>
    <message>
        <source>Ejector cycle</source>
        <translation>Ejektorkreislauf</translation>
    </message>
    <message>
        <source>%1: it has nothing to pump, and stands still.</source>
        <translation>%1: Er hat nichts zu fördern und steht still.</translation>
    </message>
    <message>
        <source>The desuperheater would condense the gas; keep its exit above the dew point, %1.</source>
        <translation>Der Enthitzer würde das Gas verflüssigen; halten Sie seinen Austritt über dem Taupunkt, %1.</translation>
    </message>
    <message>
        <source>The gas comes to the desuperheater at only %1, so it gives no heat there.</source>
        <translation>Das Gas erreicht den Enthitzer mit nur %1 und gibt dort keine Wärme ab.</translation>
    </message>
    <message>
        <source>The ejector draws all of the evaporator&apos;s vapour, and so works at an efficiency of only %1.</source>
        <translation>Der Ejektor saugt den ganzen Dampf des Verdampfers an und arbeitet daher nur mit einem Wirkungsgrad von %1.</translation>
    </message>
    <message>
        <source>%1: what enters is still subcooled, so nothing flashes.</source>
        <translation>%1: Der Zulauf ist noch unterkühlt, daher verdampft nichts.</translation>
    </message>
    <message>
        <source>The suction line is below the dew point, %1; raise it, or evaporate colder.</source>
        <translation>Die Saugleitung liegt unter dem Taupunkt, %1; erhöhen Sie ihre Temperatur oder verdampfen Sie kälter.</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point, %1; lower it, or condense warmer.</source>
        <translation>Die Flüssigkeitsleitung liegt über dem Siedepunkt, %1; senken Sie ihre Temperatur oder verflüssigen Sie wärmer.</translation>
    </message>
    <message>
        <source>The source is warm enough to heat the sink with no compressor; lower its temperatures, or raise the sink&apos;s.</source>
        <translation>Die Quelle ist warm genug, um die Senke ohne Verdichter zu heizen; senken Sie ihre Temperaturen oder erhöhen Sie die der Senke.</translation>
    </message>
    <message>
        <source>The receiver&apos;s pressure, %1, must be between %2 and %3.</source>
        <translation>Der Sammlerdruck, %1, muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>%1: it would destroy entropy, against the second law; lower its efficiency, or check the temperatures around it.</source>
        <translation>%1: Hier würde entgegen dem zweiten Hauptsatz Entropie vernichtet; verringern Sie den Wirkungsgrad oder prüfen Sie die Temperaturen ringsum.</translation>
    </message>
    <message>
        <source>The plant&apos;s pressures do not settle; change its temperatures a little.</source>
        <translation>Die Drücke der Anlage konvergieren nicht; ändern Sie die Temperaturen ein wenig.</translation>
    </message>
    <message>
        <source>No flows balance this plant; change its pressures.</source>
        <translation>Keine Massenströme erfüllen die Bilanzen dieser Anlage; ändern Sie ihre Drücke.</translation>
    </message>
    <message>
        <source>%1: the temperatures cross by %2, at %3 of the duty from the cold end; %4.</source>
        <translation>%1: Die Temperaturen überschneiden sich um %2, bei %3 der Leistung vom kalten Ende aus; %4.</translation>
    </message>
    <message>
        <source>%1: the refrigerant would have to flow backwards; cool the high side further, or raise its pressure.</source>
        <translation>%1: Das Kältemittel müsste rückwärts strömen; kühlen Sie die Hochdruckseite weiter oder erhöhen Sie ihren Druck.</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Wärmequelle</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>Wärmesenke</translation>
    </message>
    <message>
        <source>With its pinch, the source can warm the vapour to %1 at most; lower the suction temperature.</source>
        <translation>Mit ihrem Pinch kann die Quelle den Dampf höchstens auf %1 erwärmen; senken Sie die Sauggastemperatur.</translation>
    </message>
    <message>
        <source>No evaporator pressure keeps the source&apos;s pinch; lower the pinch or the pressure drop.</source>
        <translation>Kein Verdampfungsdruck hält den Pinch der Quelle ein; verringern Sie den Pinch oder den Druckverlust.</translation>
    </message>
    <message>
        <source>With its pinch, the sink can cool the liquid to %1 at most; raise the liquid&apos;s temperature.</source>
        <translation>Mit ihrem Pinch kann die Senke die Flüssigkeit höchstens auf %1 kühlen; erhöhen Sie die Flüssigkeitstemperatur.</translation>
    </message>
    <message>
        <source>%1 cannot heat this sink while it condenses, since its critical point is at %2; use a transcritical cycle with a gas cooler.</source>
        <translation>%1 kann diese Senke nicht durch Verflüssigen heizen, da sein kritischer Punkt bei %2 liegt; verwenden Sie einen transkritischen Kreislauf mit Gaskühler.</translation>
    </message>
    <message>
        <source>The discharge is colder than the sink&apos;s outlet plus the pinch, %1; raise the high pressure or the superheat.</source>
        <translation>Das Druckgas ist kälter als der Austritt der Senke plus Pinch, %1; erhöhen Sie den Hochdruck oder die Überhitzung.</translation>
    </message>
    <message>
        <source>At no pressure in the separator does the ejector carry the evaporator&apos;s flow; cool the high side further, or raise its pressure.</source>
        <translation>Bei keinem Druck im Abscheider fördert der Ejektor den Strom des Verdampfers; kühlen Sie die Hochdruckseite weiter oder erhöhen Sie ihren Druck.</translation>
    </message>
    <message>
        <source>The liquid, at %1, is colder than the evaporator, at %2. That needs a cold source which this plant does not have, and which the COP does not pay for.</source>
        <translation>Die Flüssigkeit ist mit %1 kälter als der Verdampfer mit %2. Das erfordert eine Kältequelle, die diese Anlage nicht hat und die im COP nicht enthalten ist.</translation>
    </message>
    <message>
        <source>At some pressures no solution was found, so a better one may have been missed.</source>
        <translation>Bei manchen Drücken wurde keine Lösung gefunden; ein besserer könnte daher übersehen worden sein.</translation>
    </message>
    <message>
        <source>%1 must be finite and not below zero, not %2.</source>
        <translation>%1 muss endlich und nicht negativ sein, nicht %2.</translation>
    </message>
    <message>
        <source>Source inlet</source>
        <translation>Quelle, Eintritt</translation>
    </message>
    <message>
        <source>Source outlet</source>
        <translation>Quelle, Austritt</translation>
    </message>
    <message>
        <source>Source pinch</source>
        <translation>Pinch der Quelle</translation>
    </message>
    <message>
        <source>Sink inlet</source>
        <translation>Senke, Eintritt</translation>
    </message>
    <message>
        <source>Sink outlet</source>
        <translation>Senke, Austritt</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>Pinch der Senke</translation>
    </message>
    <message>
        <source>Receiver pressure</source>
        <translation>Sammlerdruck</translation>
    </message>
    <message>
        <source>Ejector efficiency</source>
        <translation>Ejektorwirkungsgrad</translation>
    </message>
    <message>
        <source>Low-level load</source>
        <translation>Tiefkühllast</translation>
    </message>
    <message>
        <source>Low-level evaporating</source>
        <translation>Verdampfung, Tiefkühlung</translation>
    </message>
    <message>
        <source>Middle-pressure load</source>
        <translation>Last bei Mitteldruck</translation>
    </message>
    <message>
        <source>Efficiency, low stage</source>
        <translation>Wirkungsgrad, ND-Stufe</translation>
    </message>
    <message>
        <source>Efficiency, high stage</source>
        <translation>Wirkungsgrad, HD-Stufe</translation>
    </message>
    <message>
        <source>Efficiency, parallel</source>
        <translation>Wirkungsgrad, parallel</translation>
    </message>
    <message>
        <source>Circulation ratio</source>
        <translation>Umwälzzahl</translation>
    </message>
    <message>
        <source>Desuperheater exit</source>
        <translation>Austritt Enthitzer</translation>
    </message>
    <message>
        <source>Ambient, for exergy</source>
        <translation>Umgebung, für Exergie</translation>
    </message>
    <message>
        <source>The source gives heat, so it cannot leave warmer than it enters.</source>
        <translation>Die Quelle gibt Wärme ab und kann daher nicht wärmer austreten, als sie eintritt.</translation>
    </message>
    <message>
        <source>The sink takes heat, so it cannot leave colder than it enters.</source>
        <translation>Die Senke nimmt Wärme auf und kann daher nicht kälter austreten, als sie eintritt.</translation>
    </message>
    <message>
        <source>A heating capacity needs the discharge temperature.</source>
        <translation>Eine Heizleistung erfordert die Druckgastemperatur.</translation>
    </message>
    <message>
        <source>Evaporating, dew point</source>
        <translation>Verdampfung, Taupunkt</translation>
    </message>
    <message>
        <source>Condensing, dew point</source>
        <translation>Verflüssigung, Taupunkt</translation>
    </message>
    <message>
        <source>Condensing, bubble point</source>
        <translation>Verflüssigung, Siedepunkt</translation>
    </message>
    <message>
        <source>Entrainment ratio</source>
        <translation>Massenstromverhältnis des Ejektors</translation>
    </message>
    <message>
        <source>Desuperheater heat</source>
        <translation>Enthitzerleistung</translation>
    </message>
    <message>
        <source>Fraction of Lorenz</source>
        <translation>Lorenz-Gütegrad</translation>
    </message>
    <message>
        <source>Conductance, UA</source>
        <translation>Übertragungsfähigkeit, UA</translation>
    </message>
    <message>
        <source>Dead state: %1</source>
        <translation>Umgebungszustand: %1</translation>
    </message>
    <message>
        <source>--%1 takes the inlet and the outlet temperature, such as 10C,4C.</source>
        <translation>--%1 erwartet die Ein- und die Austrittstemperatur, etwa 10C,4C.</translation>
    </message>
    <message>
        <source>--subcool auto needs a condenser that is set by its --sink.</source>
        <translation>--subcool auto erfordert einen Verflüssiger, der durch --sink festgelegt ist.</translation>
    </message>
    <message>
        <source>With no load at the low level, --%1 has no effect.</source>
        <translation>Ohne Tiefkühllast hat --%1 keine Wirkung.</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for the first fluid. The others run at its saturation temperatures (%1) and efficiency.</source>
        <translation>Drücke, Messwerte und ein Kennfeld gelten für das erste Fluid. Die anderen laufen bei dessen Sättigungstemperaturen (%1) und Wirkungsgrad.</translation>
    </message>
    <message>
        <source>Each fluid runs the lower circuit, under %1. Pressures, flows and the discharge are those of that circuit.</source>
        <translation>Jedes Fluid läuft im unteren Kreislauf, unter %1. Drücke, Ströme und Druckgas sind die dieses Kreislaufs.</translation>
    </message>
    <message>
        <source>best COP</source>
        <translation>bester COP</translation>
    </message>
    <message>
        <source>geometric mean</source>
        <translation>geometrisches Mittel</translation>
    </message>
    <message>
        <source>as cold as the pinch allows</source>
        <translation>so kalt, wie der Pinch erlaubt</translation>
    </message>
    <message>
        <source>Lower circuit</source>
        <translation>Unterer Kreislauf</translation>
    </message>
    <message>
        <source>Upper circuit</source>
        <translation>Oberer Kreislauf</translation>
    </message>
    <message>
        <source>Only the refrigerant&apos;s side is known</source>
        <translation>Nur die Kältemittelseite ist bekannt</translation>
    </message>
    <message>
        <source>Heat, from the cold end</source>
        <translation>Wärme, vom kalten Ende</translation>
    </message>
    <message>
        <source>pinch %1</source>
        <translation>Pinch %1</translation>
    </message>
    <message>
        <source>%1, UA %2</source>
        <translation>%1, UA %2</translation>
    </message>
    <message>
        <source>Exergy losses need the discharge temperature.</source>
        <translation>Exergieverluste erfordern die Druckgastemperatur.</translation>
    </message>
    <message>
        <source>Exergy losses</source>
        <translation>Exergieverluste</translation>
    </message>
    <message>
        <source>Exergy loss</source>
        <translation>Exergieverlust</translation>
    </message>
    <message>
        <source>Compressors</source>
        <translation>Verdichter</translation>
    </message>
    <message>
        <source>Suction</source>
        <translation>Saugseite</translation>
    </message>
    <message>
        <source>Suction volume</source>
        <translation>Saugvolumen</translation>
    </message>
    <message>
        <source>Heat exchangers</source>
        <translation>Wärmeübertrager</translation>
    </message>
    <message>
        <source>Exchanger</source>
        <translation>Wärmeübertrager</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>Pinch</source>
        <translation>Pinch</translation>
    </message>
    <message>
        <source>Pinch at</source>
        <translation>Pinch bei</translation>
    </message>
    <message>
        <source>The share of the heat between the cold end and the pinch</source>
        <translation>Der Anteil der Wärme zwischen dem kalten Ende und dem Pinch</translation>
    </message>
    <message>
        <source>Of the power</source>
        <translation>Von der Antriebsleistung</translation>
    </message>
    <message>
        <source>Warm side</source>
        <translation>Warme Seite</translation>
    </message>
    <message>
        <source>Cold side</source>
        <translation>Kalte Seite</translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>T–Q plots</source>
        <translation>T–Q-Diagramme</translation>
    </message>
    <message>
        <source>R455A heats water: source, sink and pinch</source>
        <translation>R455A erwärmt Wasser: Quelle, Senke und Pinch</translation>
    </message>
    <message>
        <source>A supermarket&apos;s CO2 booster with an ejector</source>
        <translation>CO2-Booster eines Supermarkts mit Ejektor</translation>
    </message>
    <message>
        <source>Main evaporator&apos;s load</source>
        <translation>Last des Hauptverdampfers</translation>
    </message>
    <message>
        <source>Only gas would reach the separator; cool the high side further, or raise its pressure.</source>
        <translation>Nur Gas würde den Abscheider erreichen; kühlen Sie die Hochdruckseite weiter oder erhöhen Sie ihren Druck.</translation>
    </message>
    <message>
        <source>At %1 this sink cannot condense all of the gas; raise the high pressure, or use a condenser.</source>
        <translation>Bei %1 kann diese Senke nicht das ganze Gas verflüssigen; erhöhen Sie den Hochdruck oder verwenden Sie einen Verflüssiger.</translation>
    </message>
    <message>
        <source>A plant with two loads is sized by those; choose to size it by cooling.</source>
        <translation>Eine Anlage mit zwei Lasten wird nach diesen bemessen; wählen Sie die Bemessung nach Kälteleistung.</translation>
    </message>
    <message>
        <source>EU list, gaps from IPCC</source>
        <translation>EU-Liste, Lücken nach IPCC</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>“%1” was read as an absolute pressure, which is %2. For a gauge&apos;s reading, write %3.</source>
        <translation>„%1“ wurde als Absolutdruck gelesen, das sind %2. Für eine Manometeranzeige schreiben Sie %3.</translation>
    </message>
    <message>
        <source>Power (work)</source>
        <translation>Leistung (Arbeit)</translation>
    </message>
    <message>
        <source>Heat and capacity</source>
        <translation>Wärme- und Kälteleistung</translation>
    </message>
    <message>
        <source>Of %1 only the fluid is used; the model is %2.</source>
        <translation>Aus %1 wird nur das Fluid verwendet; das Modell ist %2.</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for one fluid only; “dewline compare” carries them over to others.</source>
        <translation>Drücke, Messwerte und ein Kennfeld gelten nur für ein Fluid; „dewline compare“ überträgt sie auf andere.</translation>
    </message>
    <message>
        <source>--%1 takes two values with a comma between them.</source>
        <translation>--%1 erwartet zwei Werte mit einem Komma dazwischen.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--note &quot;300kJ/kg; 20bar; Receiver&quot;</comment>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>The note “%1” lies outside the chart.</source>
        <translation>Die Notiz „%1“ liegt außerhalb des Diagramms.</translation>
    </message>
    <message>
        <source>These options describe a new cycle; the session&apos;s own is not used.</source>
        <translation>Diese Optionen beschreiben einen neuen Kreisprozess; der der Sitzung wird nicht verwendet.</translation>
    </message>
    <message>
        <source>This command draws no picture; use text, csv, json, xlsx or pdf.</source>
        <translation>Dieser Befehl zeichnet kein Bild; verwenden Sie text, csv, json, xlsx oder pdf.</translation>
    </message>
    <message>
        <source>The card does not fit this paper; choose a larger one, or fewer fluids.</source>
        <translation>Die Karte passt nicht auf dieses Papier; wählen Sie ein größeres oder weniger Fluide.</translation>
    </message>
    <message>
        <source>* Inches of mercury below the atmosphere.</source>
        <translation>* Zoll Quecksilbersäule unter Atmosphärendruck.</translation>
    </message>
    <message>
        <source>– No saturated state within the model&apos;s range.</source>
        <translation>– Kein Sättigungszustand im Bereich des Modells.</translation>
    </message>
    <message>
        <source>Use the dew point for superheat, and the bubble point for subcooling.</source>
        <translation>Für die Überhitzung gilt der Taupunkt, für die Unterkühlung der Siedepunkt.</translation>
    </message>
    <message>
        <source>That would be %1 cells on paper; up to %2 can be printed. Write CSV or a workbook instead.</source>
        <translation>Das wären %1 Zellen auf Papier; bis zu %2 lassen sich drucken. Schreiben Sie stattdessen CSV oder eine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>See the warnings at the end</source>
        <translation>Siehe die Warnungen am Ende</translation>
    </message>
    <message>
        <source>%1 cannot run this cycle. %2</source>
        <translation>Mit %1 ist dieser Kreisprozess nicht möglich. %2</translation>
    </message>
    <message>
        <source>%1 (now)</source>
        <translation>%1 (jetzt)</translation>
    </message>
    <message>
        <source>Case “%1”: %2</source>
        <translation>Variante „%1“: %2</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 minus %2</translation>
    </message>
    <message>
        <source>Triple point</source>
        <translation>Tripelpunkt</translation>
    </message>
    <message>
        <source>Triple line: %1, %2</source>
        <translation>Tripellinie: %1, %2</translation>
    </message>
    <message>
        <source>the isolines are those of %1</source>
        <translation>die Isolinien gelten für %1</translation>
    </message>
    <message>
        <source>EER, Btu/(W h)</source>
        <translation>EER, Btu/(W h)</translation>
    </message>
    <message>
        <source>kW per ton</source>
        <translation>kW je Kältetonne</translation>
    </message>
    <message>
        <source>Cooling, Btu/h</source>
        <translation>Kälteleistung, Btu/h</translation>
    </message>
    <message>
        <source>Cooling, tons</source>
        <translation>Kälteleistung, Kältetonnen</translation>
    </message>
    <message>
        <source>Pinned points</source>
        <translation>Markierte Punkte</translation>
    </message>
    <message>
        <source>none; it sublimes</source>
        <translation>keiner; sublimiert</translation>
    </message>
    <message>
        <source>Saturation temperature</source>
        <translation>Sättigungstemperatur</translation>
    </message>
    <message>
        <source>%1  ·  %2 against %3</source>
        <translation>%1  ·  %2 über %3</translation>
    </message>
    <message>
        <source>On these lines, %1 gives no state of %2 that has both %3 and %4.</source>
        <translation>Auf diesen Linien liefert %1 keinen Zustand von %2, der sowohl %3 als auch %4 hat.</translation>
    </message>
    <message>
        <source>%1 states have a warning, which the plot&apos;s data gives; the first is: %2</source>
        <translation>%1 Zustände haben eine Warnung, die in den Daten des Diagramms steht; die erste lautet: %2</translation>
    </message>
    <message>
        <source>The grey cycle is out of date; the Cycle panel says why.</source>
        <translation>Der graue Kreisprozess ist veraltet; der Grund steht unter „Kreisprozess“.</translation>
    </message>
    <message>
        <source>A logarithmic axis must begin above %1.</source>
        <translation>Eine logarithmische Achse muss oberhalb von %1 beginnen.</translation>
    </message>
    <message>
        <source>An axis cannot run from %1 to %2.</source>
        <translation>Eine Achse kann nicht von %1 bis %2 laufen.</translation>
    </message>
    <message>
        <source>A propane heat pump that gives 8 kW at 55 °C from air, with a suction-line exchanger. Drag the cycle’s lines to change it.</source>
        <translation>Eine Propan-Wärmepumpe, die aus Luft 8 kW bei 55 °C liefert, mit innerem Wärmeübertrager. Ziehen Sie die Linien des Kreisprozesses, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>The blend’s glide follows the brine and the water. Each plot marks where the two sides come closest.</source>
        <translation>Der Temperaturgleit des Gemischs folgt der Sole und dem Wasser. Jedes Diagramm zeigt, wo sich beide Seiten am nächsten kommen.</translation>
    </message>
    <message>
        <source>Chilled and frozen loads on a 35 °C day. Keep it as a case and choose another booster to see what the ejector saves.</source>
        <translation>Normal- und Tiefkühlung an einem Tag mit 35 °C. Behalten Sie die Anlage als Variante und wählen Sie einen anderen Booster, um zu sehen, was der Ejektor spart.</translation>
    </message>
    <message>
        <source>An air conditioner with R410A and its two successors, as cases: each has its own dome and cycle, and the table gives the differences.</source>
        <translation>Ein Klimagerät mit R410A und seinen zwei Nachfolgern als Varianten: Jede hat ihr Nassdampfgebiet und ihren Kreisprozess, und die Tabelle nennt die Unterschiede.</translation>
    </message>
    <message>
        <source>Above the critical point the high pressure is free to choose; here it is the one that gives the best COP.</source>
        <translation>Oberhalb des kritischen Punkts ist der Hochdruck frei wählbar; hier ist es der mit der besten Leistungszahl.</translation>
    </message>
    <message>
        <source>CO2&apos;s heat capacity along isobars</source>
        <translation>Wärmekapazität von CO2 auf Isobaren</translation>
    </message>
    <message>
        <source>Above the critical pressure cp has a peak, which is why a gas cooler’s pinch can lie in its middle.</source>
        <translation>Oberhalb des kritischen Drucks hat cp eine Spitze; deshalb kann der Pinch eines Gaskühlers in seiner Mitte liegen.</translation>
    </message>
    <message>
        <source>A freezer plant at −40 °C. CO2 condenses into the ammonia’s evaporator, and each circuit has its own chart.</source>
        <translation>Eine Tiefkühlanlage bei −40 °C. CO2 verflüssigt im Verdampfer des Ammoniaks, und jeder Kreis hat sein eigenes Diagramm.</translation>
    </message>
    <message>
        <source>Every fluid of the catalogue under that limit runs R404A’s duty. Those near it on the plot need about the same compressor.</source>
        <translation>Jedes Fluid des Katalogs unter dieser Grenze läuft mit den Bedingungen von R404A. Wer im Diagramm nahe bei ihm liegt, braucht etwa denselben Verdichter.</translation>
    </message>
    <message>
        <source>Two cubic equations over the reference equation. They differ most on the liquid side, at the left.</source>
        <translation>Zwei kubische Gleichungen über der Referenzgleichung. Am stärksten weichen sie auf der Flüssigkeitsseite ab, links.</translation>
    </message>
    <message>
        <source>A blend’s isotherms slope across the dome. The dashed lines are two cubic equations.</source>
        <translation>Die Isothermen eines Gemischs verlaufen im Nassdampfgebiet schräg. Die gestrichelten Linien sind zwei kubische Gleichungen.</translation>
    </message>
    <message>
        <source>How far each cubic misses the vapour pressure and the liquid’s volume, up to the critical point.</source>
        <translation>Wie weit jede kubische Gleichung Dampfdruck und Flüssigkeitsvolumen verfehlt, bis zum kritischen Punkt.</translation>
    </message>
    <message>
        <source>The cubics’ error in density at 50 °C, on both sides of the dome.</source>
        <translation>Der Dichtefehler der kubischen Gleichungen bei 50 °C, auf beiden Seiten des Nassdampfgebiets.</translation>
    </message>
    <message>
        <source>One equation for eleven fluids: its error in the saturated liquid’s density, against reduced temperature.</source>
        <translation>Eine Gleichung für elf Fluide: ihr Fehler in der Dichte der siedenden Flüssigkeit über der reduzierten Temperatur.</translation>
    </message>
    <message>
        <source>The error of the vapour-pressure formula that goes with HSDS, for eleven fluids.</source>
        <translation>Der Fehler der Dampfdruckformel, die zu HSDS gehört, für elf Fluide.</translation>
    </message>
    <message>
        <source>The error of an equation that needs only constants at the boiling point.</source>
        <translation>Der Fehler einer Gleichung, die nur Konstanten am Siedepunkt braucht.</translation>
    </message>
    <message>
        <source>Where the four-term vapour equation can be trusted: colour shows its error in volume.</source>
        <translation>Wo man der Dampfgleichung mit vier Gliedern trauen kann: Die Farbe zeigt ihren Fehler im Volumen.</translation>
    </message>
    <message>
        <source>Another case has that name.</source>
        <translation>Eine andere Variante hat diesen Namen.</translation>
    </message>
    <message>
        <source>Out of date, until this input is mended: %1</source>
        <translation>Veraltet, bis diese Eingabe berichtigt ist: %1</translation>
    </message>
    <message>
        <source>There is no result for the present inputs. %1</source>
        <translation>Für die jetzigen Eingaben gibt es kein Ergebnis. %1</translation>
    </message>
    <message>
        <source>The table is empty. %1</source>
        <translation>Die Tabelle ist leer. %1</translation>
    </message>
    <message>
        <source>A cubic shares the ideal gas&apos;s heat capacity with the reference equation.</source>
        <translation>Eine kubische Gleichung teilt die Wärmekapazität des idealen Gases mit der Referenzgleichung.</translation>
    </message>
    <message>
        <source>The fit has settled, but misses “%1” by %2 on average; check the points and their units.</source>
        <translation>Die Anpassung ist konvergiert, verfehlt „%1“ aber im Mittel um %2; prüfen Sie die Punkte und ihre Einheiten.</translation>
    </message>
    <message>
        <source>%1 has no vapour pressure of its own; it borrows one to tell liquid from vapour.</source>
        <translation>%1 hat keinen eigenen Dampfdruck; es leiht einen, um Flüssigkeit von Dampf zu unterscheiden.</translation>
    </message>
    <message>
        <source>%1 has no surface tension of its own.</source>
        <translation>%1 hat keine eigene Oberflächenspannung.</translation>
    </message>
    <message>
        <source>The model was made to have this very value here.</source>
        <translation>Das Modell wurde hier auf genau diesen Wert festgelegt.</translation>
    </message>
    <message>
        <source>The reference equation does not leave as code; choose a compact model, or fit one.</source>
        <translation>Die Referenzgleichung lässt sich nicht als Code exportieren; wählen Sie ein kompaktes Modell oder passen Sie eines an.</translation>
    </message>
    <message>
        <source>No polynomial of up to %1 terms keeps within %2; the best is off by %3. Allow more, or narrow the range.</source>
        <translation>Kein Polynom mit bis zu %1 Gliedern bleibt innerhalb von %2; das beste weicht um %3 ab. Lassen Sie mehr zu oder verkleinern Sie den Bereich.</translation>
    </message>
    <message>
        <source>Give each end of the range as a temperature or as a pressure, not as both.</source>
        <translation>Geben Sie jedes Ende des Bereichs als Temperatur oder als Druck an, nicht als beides.</translation>
    </message>
    <message>
        <source>A range must rise, and %1 to %2 does not.</source>
        <translation>Ein Bereich muss ansteigen; %1 bis %2 tut das nicht.</translation>
    </message>
    <message>
        <source>The allowed error must be above zero.</source>
        <translation>Der zulässige Fehler muss größer als null sein.</translation>
    </message>
    <message>
        <source>By this equation the dew and bubble curves of %1 do not meet in a critical point. Its liquid may split in two, and a second liquid phase is not modelled.</source>
        <translation>Nach dieser Gleichung treffen sich Tau- und Siedelinie von %1 in keinem kritischen Punkt. Die Flüssigkeit kann sich entmischen, und eine zweite flüssige Phase wird nicht modelliert.</translation>
    </message>
    <message>
        <source>they are outside the range</source>
        <translation>sie außerhalb des Bereichs liegen</translation>
    </message>
    <message>
        <source>this equation is not fitted to such values</source>
        <translation>diese Gleichung nicht an solche Werte angepasst wird</translation>
    </message>
    <message>
        <source>they have no temperature</source>
        <translation>sie keine Temperatur haben</translation>
    </message>
    <message>
        <source>%1 of the %2 points were left out of the fit, since %3: %4.</source>
        <translation>%1 der %2 Punkte blieben bei der Anpassung außen vor, weil %3: %4.</translation>
    </message>
    <message>
        <source>the model has no value there</source>
        <translation>das Modell dort keinen Wert hat</translation>
    </message>
    <message>
        <source>Column “%1” is the share of a component, but %2 is no blend that holds it; name all the components, such as R32,R1234yf.</source>
        <translation>Die Spalte „%1“ ist der Anteil einer Komponente, aber %2 ist kein Gemisch, das sie enthält; nennen Sie alle Komponenten, etwa R32,R1234yf.</translation>
    </message>
    <message>
        <source>A cubic leaves as code for a pure fluid only. For %1, fit its saturation lines.</source>
        <translation>Eine kubische Gleichung lässt sich nur für einen Reinstoff als Code exportieren. Passen Sie für %1 die Sättigungslinien an.</translation>
    </message>
    <message>
        <source>%1 was fitted to the reference equation of %2.</source>
        <translation>%1 wurde an die Referenzgleichung von %2 angepasst.</translation>
    </message>
    <message>
        <source>%1 is tied to the saturated liquid&apos;s volume at 0.7 Tc.</source>
        <translation>%1 ist an das Volumen der siedenden Flüssigkeit bei 0,7 Tc gebunden.</translation>
    </message>
    <message>
        <source>they are not below the critical temperature</source>
        <translation>sie nicht unter der kritischen Temperatur liegen</translation>
    </message>
    <message>
        <source>they cannot be saturation points</source>
        <translation>sie keine Sättigungspunkte sein können</translation>
    </message>
    <message>
        <source>k_ij does not act on a pure fluid</source>
        <translation>k_ij auf einen Reinstoff nicht wirkt</translation>
    </message>
    <message>
        <source>they are liquid, or as dense, and this equation is for vapour</source>
        <translation>sie flüssig oder ebenso dicht sind und diese Gleichung für Dampf gilt</translation>
    </message>
    <message>
        <source>no gas is so thin, so a unit may be wrong</source>
        <translation>kein Gas so dünn ist; vielleicht ist eine Einheit falsch</translation>
    </message>
    <message>
        <source>they are vapour, and this equation is for liquid</source>
        <translation>sie Dampf sind und diese Gleichung für Flüssigkeit gilt</translation>
    </message>
    <message>
        <source>%1 is tied to the liquid&apos;s density at the normal boiling point.</source>
        <translation>%1 ist an die Dichte der Flüssigkeit am Normalsiedepunkt gebunden.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>dewline export R290 --model pr -o r290.h (or .py, or .xlsx)</comment>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>The functions&apos; names begin with %1_.</source>
        <translation>Die Namen der Funktionen beginnen mit %1_.</translation>
    </message>
    <message>
        <source>Only “dewline export” and the fits of one fluid&apos;s equation write code.</source>
        <translation>Nur „dewline export“ und die Anpassung der Gleichung eines einzelnen Stoffs schreiben Code.</translation>
    </message>
    <message>
        <source>Drag a rectangle to set the ranges</source>
        <translation>Ziehen Sie ein Rechteck, um die Bereiche festzulegen</translation>
    </message>
    <message>
        <source>The table has shares. Under Fluid, name all the components, such as R32,R1234yf.</source>
        <translation>Die Tabelle enthält Anteile. Nennen Sie unter Stoff alle Komponenten, etwa R32,R1234yf.</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>Inputs that differ:</source>
        <translation>Abweichende Eingaben:</translation>
    </message>
    <message>
        <source>off the scale: %1 to %2</source>
        <translation>außerhalb der Skala: %1 bis %2</translation>
    </message>
    <message>
        <source>no value to compare: %1</source>
        <translation>kein Wert zum Vergleich: %1</translation>
    </message>
    <message>
        <source>Points outside the model&apos;s range, or at which it has no value of its own; they are not averaged in</source>
        <translation>Punkte außerhalb des Modellbereichs oder ohne eigenen Wert des Modells; sie gehen nicht in die Mittel ein</translation>
    </message>
    <message>
        <source>Cells on view</source>
        <translation>Sichtbare Zellen</translation>
    </message>
    <message>
        <source>Points left out</source>
        <translation>Ausgelassene Punkte</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>%1 in colour, over the reference equation in grey; where the chart is shaded, %1 does not apply</source>
        <translation>%1 in Farbe über der Referenzgleichung in Grau; wo das Diagramm schattiert ist, gilt %1 nicht</translation>
    </message>
    <message>
        <source>%1 has no h or s, so the lines are the reference equation&apos;s; where the chart is shaded, %1 does not apply</source>
        <translation>%1 hat kein h und s, daher sind die Linien die der Referenzgleichung; wo das Diagramm schattiert ist, gilt %1 nicht</translation>
    </message>
    <message>
        <source>Dew and bubble points of %1</source>
        <translation>Tau- und Siedepunkte von %1</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 bis %2</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>A pressure&apos;s error is that of the temperature which belongs to it</source>
        <translation>Der Fehler eines Drucks ist der der zugehörigen Temperatur</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>There is no cycle for these inputs; the Cycle panel says why.</source>
        <translation>Für diese Eingaben gibt es keinen Kreisprozess; das Feld Kreisprozess nennt den Grund.</translation>
    </message>
    <message>
        <source>GEOS3C: gas density of R32/R125 at five compositions</source>
        <translation>GEOS3C: Gasdichte von R32/R125 bei fünf Zusammensetzungen</translation>
    </message>
    <message>
        <source>The error on the 332.9 K isotherm, up to the dew point, with no interaction parameter.</source>
        <translation>Der Fehler auf der Isotherme 332,9 K bis zum Taupunkt, ohne Wechselwirkungsparameter.</translation>
    </message>
    <message>
        <source>HSDS: binary and ternary liquids</source>
        <translation>HSDS: binäre und ternäre Flüssigkeiten</translation>
    </message>
    <message>
        <source>The paper&apos;s four pairs and its ternary, in equal masses, from the pure fluids&apos; constants alone.</source>
        <translation>Die vier Paare und das Dreistoffgemisch der Veröffentlichung, zu gleichen Massen, allein aus den Konstanten der Reinstoffe.</translation>
    </message>
    <message>
        <source>HSDS: R141b up to 380 MPa</source>
        <translation>HSDS: R141b bis 380 MPa</translation>
    </message>
    <message>
        <source>The equation was made from data up to 20 MPa. This is how it holds at nineteen times that.</source>
        <translation>Die Gleichung entstand aus Daten bis 20 MPa. So hält sie beim Neunzehnfachen.</translation>
    </message>
    <message>
        <source>ERK and BWR: error against the number of terms</source>
        <translation>ERK und BWR: Fehler über der Zahl der Glieder</translation>
    </message>
    <message>
        <source>For the paper&apos;s three fluids. ERK gains little beyond four terms, and BWR beyond five.</source>
        <translation>Für die drei Stoffe der Veröffentlichung. ERK gewinnt jenseits von vier Gliedern wenig, BWR jenseits von fünf.</translation>
    </message>
    <message>
        <source>%1 itself is up to %2 off the reference equation here.</source>
        <translation>%1 selbst weicht hier um bis zu %2 von der Referenzgleichung ab.</translation>
    </message>
    <message>
        <source>T and p just miss the phase that the row names, so this is the saturated state at its T.</source>
        <translation>T und p verfehlen knapp die Phase, die die Zeile nennt; dies ist daher der Sättigungszustand bei ihrem T.</translation>
    </message>
    <message>
        <source>The row names another phase than its T and p have.</source>
        <translation>Die Zeile nennt eine andere Phase, als ihr T und p haben.</translation>
    </message>
    <message>
        <source>Column %1 sets nothing here, and is carried as a label.</source>
        <translation>Die Spalte %1 stellt hier nichts ein und wird als Beschriftung mitgeführt.</translation>
    </message>
    <message>
        <source>Columns of earlier results, which were computed anew: %1.</source>
        <translation>Spalten früherer Ergebnisse, die neu berechnet wurden: %1.</translation>
    </message>
    <message>
        <source>Columns that are no known quantity, and were left out: %1.</source>
        <translation>Spalten, die keine bekannte Größe sind und ausgelassen wurden: %1.</translation>
    </message>
    <message>
        <source>XML has no sheets, and names its own encoding.</source>
        <translation>XML hat keine Blätter und nennt seine Kodierung selbst.</translation>
    </message>
    <message>
        <source>Column %1 cannot be two readings.</source>
        <translation>Die Spalte %1 kann nicht zwei Messwerte sein.</translation>
    </message>
    <message>
        <source>Say which columns hold the readings, at least the low pressure (--evap-pressure) and the suction line (--suction-temp). Its headings are: %1.</source>
        <translation>Geben Sie an, welche Spalten die Messwerte enthalten, mindestens den Niederdruck (--evap-pressure) und die Saugleitung (--suction-temp). Die Überschriften sind: %1.</translation>
    </message>
    <message>
        <source>Readings without a column, whose results are left empty: %1.</source>
        <translation>Messwerte ohne Spalte, deren Ergebnisse leer bleiben: %1.</translation>
    </message>
    <message>
        <source>Columns that are no reading, and were left out: %1.</source>
        <translation>Spalten, die kein Messwert sind und ausgelassen wurden: %1.</translation>
    </message>
    <message>
        <source>Rows whose time could not be read, and which the plots leave out: %1.</source>
        <translation>Zeilen, deren Zeit nicht lesbar war und die in den Diagrammen fehlen: %1.</translation>
    </message>
    <message>
        <source>It has no times that can be read, so the plots count its rows.</source>
        <translation>Sie hat keine lesbaren Zeiten; die Diagramme zählen daher ihre Zeilen.</translation>
    </message>
    <message>
        <source>It has no rows below its headings.</source>
        <translation>Sie hat keine Zeilen unter den Überschriften.</translation>
    </message>
    <message>
        <source>The map has two different values for %1.</source>
        <translation>Das Kennfeld hat zwei verschiedene Werte für %1.</translation>
    </message>
    <message>
        <source>the unit of its temperatures (--map-temperatures C or F)</source>
        <translation>die Einheit seiner Temperaturen (--map-temperatures C oder F)</translation>
    </message>
    <message>
        <source>the rated suction state (--rated-superheat or --rated-return-gas)</source>
        <translation>den Nenn-Saugzustand (--rated-superheat oder --rated-return-gas)</translation>
    </message>
    <message>
        <source>the rated liquid (--rated-subcool or --rated-liquid)</source>
        <translation>die Nenn-Flüssigkeit (--rated-subcool oder --rated-liquid)</translation>
    </message>
    <message>
        <source>its refrigerant</source>
        <translation>sein Kältemittel</translation>
    </message>
    <message>
        <source>a unit (--map-units %1=…)</source>
        <translation>eine Einheit (--map-units %1=…)</translation>
    </message>
    <message>
        <source>The map of %1 does not state: %2.</source>
        <translation>Das Kennfeld von %1 nennt nicht: %2.</translation>
    </message>
    <message>
        <source>There are %1 coefficients, and a map has ten, numbered from 0 or from 1.</source>
        <translation>Es sind %1 Koeffizienten; ein Kennfeld hat zehn, gezählt ab 0 oder ab 1.</translation>
    </message>
    <message>
        <source>Columns that a map has no use for: %1.</source>
        <translation>Spalten, die ein Kennfeld nicht braucht: %1.</translation>
    </message>
    <message>
        <source>Rows that a map has no use for: %1.</source>
        <translation>Zeilen, die ein Kennfeld nicht braucht: %1.</translation>
    </message>
    <message>
        <source>From above the headings it took “%1”.</source>
        <translation>Von oberhalb der Überschriften wurde „%1“ übernommen.</translation>
    </message>
    <message>
        <source>Column “%1” does not fit the order of a map&apos;s terms: 1, S, D, S², SD, D², S³, S²D, SD², D³.</source>
        <translation>Die Spalte „%1“ passt nicht zur Reihenfolge der Glieder eines Kennfelds: 1, S, D, S², SD, D², S³, S²D, SD², D³.</translation>
    </message>
    <message>
        <source>“%1” in column %2 is no number with a unit.</source>
        <translation>„%1“ in Spalte %2 ist keine Zahl mit Einheit.</translation>
    </message>
    <message>
        <source>It gives a second set of coefficients for %1.</source>
        <translation>Sie enthält einen zweiten Satz Koeffizienten für %1.</translation>
    </message>
    <message>
        <source>It gives another envelope for %1 than an earlier row does.</source>
        <translation>Sie nennt für %1 andere Einsatzgrenzen als eine frühere Zeile.</translation>
    </message>
    <message>
        <source>Values of “%1” were left out where their row does not fix the state; add the pressure, or say which phase they are of.</source>
        <translation>Werte von „%1“ wurden ausgelassen, wo ihre Zeile den Zustand nicht festlegt; ergänzen Sie den Druck oder nennen Sie die Phase.</translation>
    </message>
    <message>
        <source>A saturation point that names no line was taken for a bubble point; a heading such as “p dew” names the other.</source>
        <translation>Ein Sättigungspunkt ohne Angabe der Linie wurde als Siedepunkt genommen; eine Überschrift wie „p dew“ nennt die andere.</translation>
    </message>
    <message>
        <source>Where only the other phase&apos;s composition is given, a value&apos;s own is that in equilibrium with it by the reference equation.</source>
        <translation>Wo nur die Zusammensetzung der anderen Phase gegeben ist, gilt für einen Wert die damit nach der Referenzgleichung im Gleichgewicht stehende.</translation>
    </message>
    <message>
        <source>Some values name a phase that is far from their T and p; there, T and p decided.</source>
        <translation>Manche Werte nennen eine Phase, die weit von ihrem T und p liegt; dort haben T und p entschieden.</translation>
    </message>
    <message>
        <source>Its h and s were taken to count from the fluid&apos;s usual zero; --reference names another.</source>
        <translation>Ihr h und s wurden vom üblichen Nullpunkt des Stoffs an gezählt; --reference nennt einen anderen.</translation>
    </message>
    <message>
        <source>Line %1 is not as a REFPROP .MIX file has it.</source>
        <translation>Zeile %1 ist nicht so, wie eine .MIX-Datei von REFPROP sie hat.</translation>
    </message>
    <message>
        <source>Its data on reactions is not read.</source>
        <translation>Ihre Daten zu Reaktionen werden nicht gelesen.</translation>
    </message>
    <message>
        <source>A limit of “%1” is no measurement.</source>
        <translation>Ein Grenzwert von „%1“ ist keine Messung.</translation>
    </message>
    <message>
        <source>“%1” is no part of the state, and was passed over.</source>
        <translation>„%1“ gehört nicht zum Zustand und wurde übergangen.</translation>
    </message>
    <message>
        <source>a value for each time</source>
        <translation>ein Wert für jede Zeit</translation>
    </message>
    <message>
        <source>%1 of sheet “%2”</source>
        <translation>%1 von Blatt „%2“</translation>
    </message>
    <message>
        <source>Rows that were left out as well: %1.</source>
        <translation>Ebenfalls ausgelassene Zeilen: %1.</translation>
    </message>
    <message>
        <source>Rows used: %1; left out: %2.</source>
        <translation>Verwendete Zeilen: %1; ausgelassen: %2.</translation>
    </message>
    <message>
        <source>A quotation mark joins the lines %1 to %2 into one row.</source>
        <translation>Ein Anführungszeichen verbindet die Zeilen %1 bis %2 zu einer.</translation>
    </message>
    <message>
        <source>Rows above the headings, which are no data: %1.</source>
        <translation>Zeilen über den Überschriften, die keine Daten sind: %1.</translation>
    </message>
    <message>
        <source>Rows that are comments: %1.</source>
        <translation>Zeilen, die Kommentare sind: %1.</translation>
    </message>
    <message>
        <source>Rows under other headings, which were not read: %1. Give them a file or a sheet of their own.</source>
        <translation>Zeilen unter anderen Überschriften, die nicht gelesen wurden: %1. Geben Sie ihnen eine eigene Datei oder ein eigenes Blatt.</translation>
    </message>
    <message>
        <source>A workbook needs no --encoding.</source>
        <translation>Eine Arbeitsmappe braucht kein --encoding.</translation>
    </message>
    <message>
        <source>It is no workbook, and so has no sheets.</source>
        <translation>Sie ist keine Arbeitsmappe und hat daher keine Blätter.</translation>
    </message>
    <message>
        <source>It was read as Windows-1252; if letters look wrong, name its encoding with --encoding.</source>
        <translation>Sie wurde als Windows-1252 gelesen; sehen Buchstaben falsch aus, nennen Sie die Kodierung mit --encoding.</translation>
    </message>
    <message>
        <source>Sheets with the same headings, read as one table: %1.</source>
        <translation>Blätter mit denselben Überschriften, als eine Tabelle gelesen: %1.</translation>
    </message>
    <message>
        <source>Sheets without these headings, which were not read: %1. --sheet names the one to read.</source>
        <translation>Blätter ohne diese Überschriften, die nicht gelesen wurden: %1. --sheet nennt das zu lesende.</translation>
    </message>
    <message>
        <source>%1 is a formula with no stored value; open the workbook in a spreadsheet program, and save it.</source>
        <translation>%1 ist eine Formel ohne gespeicherten Wert; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie.</translation>
    </message>
    <message>
        <source>“%1” is neither an input, such as T or p, nor a column with the unit of one. Its headings are: %2.</source>
        <translation>„%1“ ist weder eine Eingabe wie T oder p noch eine Spalte mit der Einheit einer solchen. Die Überschriften sind: %2.</translation>
    </message>
    <message>
        <source>Column %1 was taken for “%2”.</source>
        <translation>Die Spalte %1 wurde als „%2“ genommen.</translation>
    </message>
    <message>
        <source>Several columns could be “%1”: %2. Name the two to use with --given.</source>
        <translation>Mehrere Spalten könnten „%1“ sein: %2. Nennen Sie die beiden zu verwendenden mit --given.</translation>
    </message>
    <message>
        <source>It is neither UTF-8 nor Western European text; name its encoding with --encoding, such as gbk, big5, shift_jis or windows-1251.</source>
        <translation>Sie ist weder UTF-8 noch westeuropäischer Text; nennen Sie die Kodierung mit --encoding, etwa gbk, big5, shift_jis oder windows-1251.</translation>
    </message>
    <message>
        <source>The encoding “%1” is unknown.</source>
        <translation>Die Kodierung „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>It is not text in the encoding %1.</source>
        <translation>Sie ist kein Text in der Kodierung %1.</translation>
    </message>
    <message>
        <source>The sheet “%1” is hidden, and was not read.</source>
        <translation>Das Blatt „%1“ ist ausgeblendet und wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The workbook could not be made; the temporary folder may be full.</source>
        <translation>Die Arbeitsmappe konnte nicht erstellt werden; vielleicht ist der temporäre Ordner voll.</translation>
    </message>
    <message>
        <source>The workbook would hold more than %1 MB, and could not be read again; write CSV instead.</source>
        <translation>Die Arbeitsmappe enthielte mehr als %1 MB und ließe sich nicht wieder lesen; schreiben Sie stattdessen CSV.</translation>
    </message>
    <message>
        <source>“%1” is too long for a workbook&apos;s cell; write CSV instead.</source>
        <translation>„%1“ ist zu lang für die Zelle einer Arbeitsmappe; schreiben Sie stattdessen CSV.</translation>
    </message>
    <message>
        <source>A workbook can take %1 rows and %2 cells, and this has %3 rows of %4; write CSV instead.</source>
        <translation>Eine Arbeitsmappe fasst %1 Zeilen und %2 Zellen, und dies sind %3 Zeilen zu je %4; schreiben Sie stattdessen CSV.</translation>
    </message>
    <message>
        <source>The constants of %1 come from a fit, and not from its paper.</source>
        <translation>Die Konstanten von %1 stammen aus einer Anpassung, nicht aus der Veröffentlichung.</translation>
    </message>
    <message>
        <source>%1 is a partial model; cycles, comparisons and phase diagrams need the reference equation or a cubic.</source>
        <translation>%1 ist ein Teilmodell; Kreisprozesse, Vergleiche und Phasendiagramme brauchen die Referenzgleichung oder eine kubische.</translation>
    </message>
    <message>
        <source>That makes %1 rows, and a table can have %2; take a part of it.</source>
        <translation>Das ergibt %1 Zeilen, und eine Tabelle kann %2 haben; nehmen Sie einen Teil davon.</translation>
    </message>
    <message>
        <source>A PDF takes a size of paper, such as a4, and no pixels.</source>
        <translation>Ein PDF nimmt ein Papierformat wie a4 und keine Pixel.</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--map-units capacity=Btu/h,power=W,mass_flow=lb/h</comment>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>It names no refrigerant, and was taken to be for %1.</source>
        <translation>Es nennt kein Kältemittel und wurde für %1 genommen.</translation>
    </message>
    <message>
        <source>A log holds readings, so its layout is “plant”.</source>
        <translation>Ein Protokoll enthält Messwerte; seine Schaltung ist daher „plant“.</translation>
    </message>
    <message>
        <source>%1 rows have the time “%2”; write it as the log does, such as “%3”.</source>
        <translation>%1 Zeilen haben die Zeit „%2“; schreiben Sie sie wie das Protokoll, etwa „%3“.</translation>
    </message>
    <message>
        <source>That is more than %1 cells, too many for the window; “dewline batch” takes them.</source>
        <translation>Das sind mehr als %1 Zellen, zu viele für das Fenster; „dewline batch“ schafft sie.</translation>
    </message>
    <message>
        <source>Rows computed: %1.</source>
        <translation>Berechnete Zeilen: %1.</translation>
    </message>
    <message>
        <source>Choose both columns, or neither.</source>
        <translation>Wählen Sie beide Spalten oder keine.</translation>
    </message>
    <message>
        <source>%1 rows of %2, from %3 to %4.</source>
        <translation>%1 Zeilen für %2, von %3 bis %4.</translation>
    </message>
    <message>
        <source>This map is for %1, which will be the fluid on show.</source>
        <translation>Dieses Kennfeld gilt für %1, das dann der gezeigte Stoff wird.</translation>
    </message>
    <message>
        <source>Maps in the file: %1.</source>
        <translation>Kennfelder in der Datei: %1.</translation>
    </message>
    <message>
        <source>Reference state: %1</source>
        <translation>Bezugszustand: %1</translation>
    </message>
    <message>
        <source>Data: %1 sources</source>
        <translation>Daten: %1 Quellen</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Daten: %1</translation>
    </message>
    <message>
        <source>Log %1</source>
        <translation>Protokoll %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Superheat and subcooling</source>
        <translation>Überhitzung und Unterkühlung</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Es wurde abgebrochen.</translation>
    </message>
    <message>
        <source>A search takes two to four components.</source>
        <translation>Eine Suche braucht zwei bis vier Komponenten.</translation>
    </message>
    <message>
        <source>That step is too coarse, or makes more than %1 blends.</source>
        <translation>Dieser Schritt ist zu grob oder ergibt mehr als %1 Gemische.</translation>
    </message>
    <message>
        <source>A leak takes from 1 to %1 rounds.</source>
        <translation>Eine Leckage hat 1 bis %1 Durchgänge.</translation>
    </message>
    <message>
        <source>%1 is a pure fluid, so no leak changes what it is; choose a blend.</source>
        <translation>%1 ist ein Reinstoff, den keine Leckage verändert; wählen Sie ein Gemisch.</translation>
    </message>
    <message>
        <source>%1 is %2, above %3.</source>
        <translation>%1 ist %2, über %3.</translation>
    </message>
    <message>
        <source>The capacity is %1 of the baseline&apos;s, and not within %2 of it.</source>
        <translation>Die Leistung beträgt %1 der Basis und weicht um mehr als %2 ab.</translation>
    </message>
    <message>
        <source>The suction is in vacuum, at %1.</source>
        <translation>Die Saugseite liegt im Unterdruck, bei %1.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>A limit cannot be below zero.</source>
        <translation>Eine Grenze kann nicht unter null liegen.</translation>
    </message>
    <message>
        <source>This limit must be above zero.</source>
        <translation>Diese Grenze muss über null liegen.</translation>
    </message>
    <message>
        <source>Its class is %1.</source>
        <translation>Seine Klasse ist %1.</translation>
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
        <translation>Kein Unterdruck</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>umstritten</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--capacity-within 15%</comment>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>Left out for their class or GWP: %1. --left-out lists them.</source>
        <translation>Wegen Klasse oder GWP weggelassen: %1. --left-out führt sie auf.</translation>
    </message>
    <message>
        <source>The step must go into 100 % a whole number of times, such as 2% or 0.5%.</source>
        <translation>Der Schritt muss in 100 % ohne Rest aufgehen, etwa 2% oder 0.5%.</translation>
    </message>
    <message>
        <source>On dew points, its glide of %1 flatters it; compare by mean temperatures, or by source and sink.</source>
        <translation>Bei Taupunkten begünstigt es sein Temperaturgleit von %1; vergleichen Sie nach Mitteltemperaturen oder nach Quelle und Senke.</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>Füllstand</translation>
    </message>
    <message>
        <source>%1 leaks as vapour</source>
        <translation>%1 als Dampf austritt</translation>
    </message>
    <message>
        <source>%1 leaks as liquid</source>
        <translation>%1 als Flüssigkeit austritt</translation>
    </message>
    <message>
        <source>At %1, with %2 of the volume liquid, %3 and is topped up; rounds: %4</source>
        <translation>Bei %1 und %2 Flüssigkeit im Volumen, wobei %3 und nachgefüllt wird; Durchgänge: %4</translation>
    </message>
    <message>
        <source>A leak of %1</source>
        <translation>Eine Leckage von %1</translation>
    </message>
    <message>
        <source>Lost in all, of the first charge</source>
        <translation>Verlust insgesamt, bezogen auf die Erstfüllung</translation>
    </message>
    <message>
        <source>Share by mass</source>
        <translation>Massenanteil</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>nominell</translation>
    </message>
    <message>
        <source>What the drift does</source>
        <translation>Folgen der Entmischung</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>The superheat that the nominal blend&apos;s card gives, less the true one</source>
        <translation>Die Überhitzung nach der Tabelle des nominellen Gemischs, abzüglich der wahren</translation>
    </message>
    <message>
        <source>Superheat is read at %1. A positive error means that the card gives more than there is.</source>
        <translation>Die Überhitzung wird bei %1 abgelesen. Ein positiver Fehler heißt, dass die Tabelle mehr angibt, als vorhanden ist.</translation>
    </message>
    <message>
        <source>after the leak</source>
        <translation>nach der Leckage</translation>
    </message>
    <message>
        <source>topped up</source>
        <translation>nachgefüllt</translation>
    </message>
    <message>
        <source>misses: %1</source>
        <translation>verfehlt: %1</translation>
    </message>
    <message>
        <source>Mixing constants</source>
        <translation>Mischungskonstanten</translation>
    </message>
    <message>
        <source>misses a limit</source>
        <translation>verfehlt eine Grenze</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>Grenzen: %1</translation>
    </message>
    <message>
        <source>* Its mixing constants are estimated or disputed</source>
        <translation>* Seine Mischungskonstanten sind geschätzt oder umstritten</translation>
    </message>
    <message>
        <source>Dew points flatter a blend with a wide glide</source>
        <translation>Taupunkte begünstigen ein Gemisch mit großem Temperaturgleit</translation>
    </message>
    <message>
        <source>keeps the limits</source>
        <translation>hält die Grenzen ein</translation>
    </message>
    <message>
        <source>in the catalogue</source>
        <translation>im Katalog</translation>
    </message>
    <message>
        <source>Listed as</source>
        <translation>Aufgeführt als</translation>
    </message>
    <message>
        <source>best</source>
        <translation>bestes</translation>
    </message>
    <message>
        <source>trade-off</source>
        <translation>Kompromiss</translation>
    </message>
    <message>
        <source>nearest</source>
        <translation>am nächsten</translation>
    </message>
    <message>
        <source>COP against GWP</source>
        <translation>COP über GWP</translation>
    </message>
    <message>
        <source>Blends of %1 against %2</source>
        <translation>Gemische aus %1 im Vergleich zu %2</translation>
    </message>
    <message>
        <source>Flammability and toxicity are not judged.</source>
        <translation>Brennbarkeit und Giftigkeit werden nicht beurteilt.</translation>
    </message>
    <message>
        <source>Blends tried: %1, in steps of %2 by mass. Of those, %3 cannot run the duty.</source>
        <translation>Geprüfte Gemische: %1, in Schritten von %2 der Masse. Davon sind %3 am Betriebspunkt nicht betreibbar.</translation>
    </message>
    <message>
        <source>Blank: cannot run the duty.</source>
        <translation>Leer: nicht betreibbar.</translation>
    </message>
    <message>
        <source>No blend of these is known to keep the limits.</source>
        <translation>Von keinem Gemisch daraus ist bekannt, dass es die Grenzen einhält.</translation>
    </message>
    <message>
        <source>Blends</source>
        <translation>Gemische</translation>
    </message>
    <message>
        <source>A new blend in place of R404A</source>
        <translation>Ein neues Gemisch anstelle von R404A</translation>
    </message>
    <message>
        <source>Every mixture of R744, R32 and R1234yf on one duty. The outline holds those that keep the limits; click one to edit it.</source>
        <translation>Alle Mischungen aus R744, R32 und R1234yf an einem Betriebspunkt. Der Umriss enthält die, welche die Grenzen einhalten; ein Klick öffnet eine zum Bearbeiten.</translation>
    </message>
    <message>
        <source>A leak of R407C</source>
        <translation>Eine Leckage von R407C</translation>
    </message>
    <message>
        <source>Vapour leaks from a plant at rest, three times, and takes more than its share of R32 and R125 with it.</source>
        <translation>Aus einer stehenden Anlage tritt dreimal Dampf aus und nimmt überproportional viel R32 und R125 mit.</translation>
    </message>
    <message>
        <source>A first look; the finer one is being computed.</source>
        <translation>Ein erster Blick; die feinere Darstellung wird berechnet.</translation>
    </message>
    <message>
        <source>The fill and the loss must lie between 0 and 1, such as 0.3 or 30 %.</source>
        <translation>Füllstand und Verlust müssen zwischen 0 und 1 liegen, etwa 0,3 oder 30 %.</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range of %3.</source>
        <translation>%1: %2 liegt außerhalb des Bereichs von %3.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2” in this plant.</source>
        <translation>--%1 kann in dieser Anlage nicht „%2“ sein.</translation>
    </message>
    <message>
        <source>mean: both temperatures are the means of their glides</source>
        <translation>Mittel: beide Temperaturen sind Mittelwerte über den Temperaturgleit</translation>
    </message>
    <message>
        <source>Rows that are totals or averages: %1.</source>
        <translation>Zeilen mit Summen oder Mittelwerten: %1.</translation>
    </message>
    <message>
        <source>Rows labelled as a minimum or maximum, which were read as data: %1.</source>
        <translation>Als Minimum oder Maximum bezeichnete Zeilen, die als Daten gelesen wurden: %1.</translation>
    </message>
    <message>
        <source>Rows that failed: %1 in all. The first: %2</source>
        <translation>Fehlgeschlagene Zeilen: insgesamt %1. Die erste: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Superheat reads high by</source>
        <translation>Überhitzung zu hoch um</translation>
    </message>
    <message>
        <source>The table shows the last leak and its top-up.</source>
        <translation>Die Tabelle zeigt das letzte Leck und sein Nachfüllen.</translation>
    </message>
    <message>
        <source>Bubble pressure</source>
        <translation>Siededruck</translation>
    </message>
    <message>
        <source>The suction line is colder than the dew point of %1: liquid is returning, or that is not the plant&apos;s refrigerant.</source>
        <translation>Die Saugleitung ist kälter als der Taupunkt von %1: Flüssigkeit kommt zurück, oder dies ist nicht das Kältemittel der Anlage.</translation>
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
        <translation>Inhalt der Sitzung</translation>
    </message>
    <message>
        <source>Main suction pressure</source>
        <translation>Hauptsaugdruck</translation>
    </message>
    <message>
        <source>Evaporators&apos; flow</source>
        <translation>Verdampfermassenstrom</translation>
    </message>
    <message>
        <source>Suction volume, in all</source>
        <translation>Saugvolumen, gesamt</translation>
    </message>
    <message>
        <source>Of Carnot, cooling</source>
        <translation>Carnot-Anteil, Kühlen</translation>
    </message>
    <message>
        <source>Of Lorenz, heating</source>
        <translation>Lorenz-Anteil, Heizen</translation>
    </message>
    <message>
        <source>Cooling per volume</source>
        <translation>Kälte je Volumen</translation>
    </message>
    <message>
        <source>Low-level pressure</source>
        <translation>Druck der Tiefkühlstufe</translation>
    </message>
    <message>
        <source>Mole fraction of %1 in the liquid</source>
        <translation>Molanteil von %1 in der Flüssigkeit</translation>
    </message>
    <message>
        <source>shaded: ±%1</source>
        <translation>schattiert: ±%1</translation>
    </message>
    <message>
        <source>%1 has no reference equation, so only measured data can judge its models.</source>
        <translation>%1 hat keine Referenzgleichung; seine Modelle lassen sich nur an Messdaten beurteilen.</translation>
    </message>
    <message>
        <source>%1: mean %2, from %3 to %4</source>
        <translation>%1: Mittel %2, von %3 bis %4</translation>
    </message>
    <message>
        <source>Rows at rest: %1</source>
        <translation>Zeilen im Stillstand: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>Messdaten</translation>
    </message>
    <message>
        <source>%1 values of %2</source>
        <translation>%1 Werte von %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>At rest: the pressures have equalised.</source>
        <translation>Stillstand: Die Drücke haben sich ausgeglichen.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Fit a model to %1</source>
        <translation>Modell an %1 anpassen</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Number of terms</source>
        <translation>Zahl der Terme</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>Referenzgleichung</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>Messdaten</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export plot…</source>
        <translation>Grafik exportieren…</translation>
    </message>
    <message>
        <source>Save as file…</source>
        <translation>Als Datei speichern…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>Speichern und verwenden</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>Save as file</source>
        <translation>Als Datei speichern</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Save a fitted model</source>
        <translation>Angepasstes Modell speichern</translation>
    </message>
    <message>
        <source>%1, saturated</source>
        <translation>%1, gesättigt</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>Anteil von %1</translation>
    </message>
    <message>
        <source>Share of %1 in the vapour</source>
        <translation>Anteil von %1 im Dampf</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluid</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>For a binary whose shares are in the table, name its components: R32,R1234yf</source>
        <translation>Für ein Zweistoffgemisch mit Anteilen in der Tabelle nennen Sie die Komponenten: R32,R1234yf</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>Aus den Zahlen erkennen</translation>
    </message>
    <message>
        <source>Decimal sign</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>What will be imported</source>
        <translation>Was importiert wird</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>New fluid</source>
        <translation>Neues Fluid</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Ideal-gas cp0</source>
        <translation>Idealgas-cp0</translation>
    </message>
    <message>
        <source>Enter a name, the molar mass and whatever else is known. Tc, pc and cp0 are enough for a cycle.</source>
        <translation>Geben Sie einen Namen, die molare Masse und alles sonst Bekannte ein. Für einen Kreisprozess genügen Tc, pc und cp0.</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>Fluide</translation>
    </message>
    <message>
        <source>Atmospheric pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Interaction parameters</source>
        <translation>Wechselwirkungsparameter</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>Verdichterkennfeld</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>Verdichter</translation>
    </message>
    <message>
        <source>Scale to 100 %</source>
        <translation>Auf 100 % skalieren</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Anteile</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>Massenanteil</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>Molanteil</translation>
    </message>
    <message>
        <source>Add a component</source>
        <translation>Komponente hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Change the blend</source>
        <translation>Gemisch ändern</translation>
    </message>
    <message>
        <source>Save the blend</source>
        <translation>Gemisch speichern</translation>
    </message>
    <message>
        <source>%1 mol %</source>
        <translation>%1 Mol-%</translation>
    </message>
    <message>
        <source>%1 mass %</source>
        <translation>%1 Massen-%</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Schematic of the cycle</source>
        <translation>Schema des Kreisprozesses</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>Oberes Fluid</translation>
    </message>
    <message>
        <source>Transcritical</source>
        <translation>Transkritisch</translation>
    </message>
    <message>
        <source>Best high pressure</source>
        <translation>Optimaler Hochdruck</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Geometr. Mittel</translation>
    </message>
    <message>
        <source>Best COP</source>
        <translation>Bester COP</translation>
    </message>
    <message>
        <source>Given value</source>
        <translation>Vorgabewert</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Dew points</source>
        <translation>Taupunkte</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Bubble, dew</source>
        <translation>Siede-, Taupunkt</translation>
    </message>
    <message>
        <source>Temperatures are</source>
        <translation>Temperaturen als</translation>
    </message>
    <message>
        <source>Draw the cycle</source>
        <translation>Kreisprozess zeichnen</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Evaporator by</source>
        <translation>Verdampfer über</translation>
    </message>
    <message>
        <source>Condenser by</source>
        <translation>Verflüssiger über</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Kälteleistung</translation>
    </message>
    <message>
        <source>Heating</source>
        <translation>Heizleistung</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Massenstrom</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Hubvolumenstrom</translation>
    </message>
    <message>
        <source>Size by</source>
        <translation>Auslegen nach</translation>
    </message>
    <message>
        <source>Use a compressor map…</source>
        <translation>Verdichterkennfeld…</translation>
    </message>
    <message>
        <source>Losses and options</source>
        <translation>Verluste und Optionen</translation>
    </message>
    <message>
        <source>Search: R410A, ammonia…</source>
        <translation>Suchen: R410A, R717…</translation>
    </message>
    <message>
        <source>Find a fluid</source>
        <translation>Fluid suchen</translation>
    </message>
    <message>
        <source>Choose %1</source>
        <translation>%1 wählen</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Three-parameter α</source>
        <translation>α mit drei Parametern</translation>
    </message>
    <message>
        <source>Volume translation</source>
        <translation>Volumentranslation</translation>
    </message>
    <message>
        <source>Interaction parameters…</source>
        <translation>Wechselwirkungsparameter…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagern</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>Pin on the chart</source>
        <translation>Im Diagramm anheften</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>Isolinien</translation>
    </message>
    <message>
        <source>Round values, or your own between semicolons</source>
        <translation>Runde Werte oder eigene, durch Semikolon getrennt</translation>
    </message>
    <message>
        <source>Kind of chart</source>
        <translation>Diagrammart</translation>
    </message>
    <message>
        <source>Isolines…</source>
        <translation>Isolinien…</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Drag the cycle</source>
        <translation>Kreisprozess ziehen</translation>
    </message>
    <message>
        <source>GWP up to</source>
        <translation>GWP bis</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>GWP scale</source>
        <translation>GWP-Skala</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Refrigerants</source>
        <translation>Kältemittel</translation>
    </message>
    <message>
        <source>A sweep</source>
        <translation>Parameterstudie</translation>
    </message>
    <message>
        <source>Whole catalogue</source>
        <translation>Ganzer Katalog</translation>
    </message>
    <message>
        <source>More fluids</source>
        <translation>Weitere Fluide</translation>
    </message>
    <message>
        <source>The fluid chosen on the left is the baseline. The duty is the one set under Cycle.</source>
        <translation>Das links gewählte Fluid ist die Basis. Es gilt der unter Kreisprozess eingestellte Betriebspunkt.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>All, or: from; to</source>
        <translation>Alles, oder: von; bis</translation>
    </message>
    <message>
        <source>%1: %2 values of %3</source>
        <translation>%1: %2 Werte für %3</translation>
    </message>
    <message>
        <source>To add measured data, drop a file on the window, paste cells with Ctrl+Shift+V, or use File ▸ Import.</source>
        <translation>Um Messdaten hinzuzufügen, ziehen Sie eine Datei auf das Fenster, fügen Sie Zellen mit Strg+Umschalt+V ein, oder verwenden Sie Datei ▸ Messdaten importieren.</translation>
    </message>
    <message>
        <source>Remove this fluid&apos;s data</source>
        <translation>Daten dieses Fluids entfernen</translation>
    </message>
    <message>
        <source>Deviation plot</source>
        <translation>Abweichungsgrafik</translation>
    </message>
    <message>
        <source>Error map on p–h</source>
        <translation>Fehlerkarte in p–h</translation>
    </message>
    <message>
        <source>Effect on the cycle</source>
        <translation>Einfluss auf den Prozess</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Saturation line</source>
        <translation>Sättigungslinie</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>Isothermen</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>Isobaren</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Zusammensetzung</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>Entlang</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>One value, or several between semicolons</source>
        <translation>Ein Wert oder mehrere, durch Semikolon getrennt</translation>
    </message>
    <message>
        <source>Band ±</source>
        <translation>Band ±</translation>
    </message>
    <message>
        <source>Pin a point</source>
        <translation>Punkt anheften</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>Zustandspunkte</translation>
    </message>
    <message>
        <source>Rename point…</source>
        <translation>Punkt umbenennen…</translation>
    </message>
    <message>
        <source>Rename point</source>
        <translation>Punkt umbenennen</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>Punkt entfernen</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Grafik</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Superheat grid</source>
        <translation>Überhitzungstafel</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>Druck-Temperatur-Tabelle</translation>
    </message>
    <message>
        <source>Rows by</source>
        <translation>Zeilen nach</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>%1 gewählt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>Papierformat</translation>
    </message>
    <message>
        <source>Separator and decimal sign</source>
        <translation>Trenn- und Dezimalzeichen</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Grafik exportieren</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>Größe in Pixeln</translation>
    </message>
    <message>
        <source>Cycle report</source>
        <translation>Kreisprozessbericht</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Gemisch</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Kreisprozess</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Left panel</source>
        <translation>Linke Seitenleiste</translation>
    </message>
    <message>
        <source>Right panel</source>
        <translation>Rechte Seitenleiste</translation>
    </message>
    <message>
        <source>Own units</source>
        <translation>Eigene Einheiten</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>Inch-pound</source>
        <translation>Zoll-Pfund</translation>
    </message>
    <message>
        <source>Units…</source>
        <translation>Einheiten…</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Überdruck</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>pasted data</source>
        <translation>eingefügte Daten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New session</source>
        <translation>&amp;Neue Sitzung</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
    <message>
        <source>Fluid and model files</source>
        <translation>Fluid- und Modelldateien</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Import measured data…</source>
        <translation>Messdaten &amp;importieren…</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>Grafik &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export the plot&apos;s &amp;data…</source>
        <translation>D&amp;aten der Grafik exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;table…</source>
        <translation>&amp;Tabelle exportieren…</translation>
    </message>
    <message>
        <source>&amp;Cycle report…</source>
        <translation>&amp;Kreisprozessbericht…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>&amp;Grafik kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;table</source>
        <translation>&amp;Tabelle kopieren</translation>
    </message>
    <message>
        <source>Paste &amp;measured data…</source>
        <translation>&amp;Messdaten einfügen…</translation>
    </message>
    <message>
        <source>&amp;Find a fluid</source>
        <translation>&amp;Fluid suchen</translation>
    </message>
    <message>
        <source>&amp;Look up a state</source>
        <translation>&amp;Zustand nachschlagen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Molar basis</source>
        <translation>Molare Basis</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>Bezugszustand</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>Wie im System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>Edit the &amp;blend</source>
        <translation>&amp;Gemisch bearbeiten</translation>
    </message>
    <message>
        <source>&amp;New fluid…</source>
        <translation>&amp;Neues Fluid…</translation>
    </message>
    <message>
        <source>&amp;Fit a model…</source>
        <translation>&amp;Modell anpassen…</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Bei&amp;spiele</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>On a plot, the wheel zooms and a drag pans. On a chart, a click pins a point, and the cycle&apos;s two pressure levels, its superheat and its subcooling can be dragged.

From the keyboard: arrows move the cross-hair, Enter pins, Shift+arrows pan, + and − zoom, and Home resets.

A field takes any unit, such as 50 psig or 14 F, and the up and down keys step it. In the table of points, F2 renames and Delete removes.</source>
        <translation>In einer Grafik zoomt das Mausrad, und Ziehen verschiebt. In einem Diagramm heftet ein Klick einen Punkt an; die beiden Druckniveaus, die Überhitzung und die Unterkühlung des Kreisprozesses lassen sich ziehen.

Mit der Tastatur: Die Pfeiltasten bewegen das Fadenkreuz, die Eingabetaste heftet an, Umschalt+Pfeiltasten verschieben, + und − zoomen, und Pos1 setzt zurück.

Ein Feld nimmt jede Einheit an, etwa 50 psig oder 14 F; die Tasten Auf und Ab ändern den Wert schrittweise. In der Punktetabelle benennt F2 um, und Entf entfernt.</translation>
    </message>
    <message>
        <source>&amp;About Dewline</source>
        <translation>Ü&amp;ber Dewline</translation>
    </message>
    <message>
        <source>A refrigerant property explorer. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.

The constants of the reference equations were read in CoolProp&apos;s collection. The translations are model-translated.</source>
        <translation>Ein Programm zum Erkunden der Stoffdaten von Kältemitteln. Es ist freie Software unter der GNU General Public License, Version 3 oder neuer, und kommt ohne jede Gewährleistung.

Die Konstanten der Referenzgleichungen wurden der Sammlung von CoolProp entnommen. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>Save the changes to this session?</source>
        <translation>Änderungen an dieser Sitzung speichern?</translation>
    </message>
    <message>
        <source>Save the session</source>
        <translation>Sitzung speichern</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Gleichung</translation>
    </message>
    <message>
        <source>Fit to</source>
        <translation>Anpassen an</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved session?</source>
        <translation>Dewline wurde zuletzt nicht ordnungsgemäß beendet. Die ungespeicherte Sitzung wiederherstellen?</translation>
    </message>
    <message>
        <source>Safety classes</source>
        <translation>Sicherheitsklassen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Nicht gemessen</translation>
    </message>
    <message>
        <source>Not flooded</source>
        <translation>Nicht überflutet</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>Wie oben</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Sammler</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>Unterkühlung</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>Pinch der Senke</translation>
    </message>
    <message>
        <source>Set by source and sink</source>
        <translation>Durch Quelle und Senke festlegen</translation>
    </message>
    <message>
        <source>Subcool as far as the pinch allows</source>
        <translation>So weit unterkühlen, wie der Pinch erlaubt</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Wärmequelle</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>Wärmesenke</translation>
    </message>
    <message>
        <source>Gas cooler by</source>
        <translation>Gaskühler nach</translation>
    </message>
    <message>
        <source>Suction by</source>
        <translation>Sauggas nach</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>Überhitzung</translation>
    </message>
    <message>
        <source>Liquid by</source>
        <translation>Flüssigkeit nach</translation>
    </message>
    <message>
        <source>Chart of the upper circuit</source>
        <translation>Diagramm des oberen Kreislaufs</translation>
    </message>
    <message>
        <source>View of the plant</source>
        <translation>Ansicht der Anlage</translation>
    </message>
    <message>
        <source>For the other sides, their pinch and UA, tick “Set by source and sink” under Cycle.</source>
        <translation>Für die Gegenseiten, ihren Pinch und UA setzen Sie unter Kreisprozess den Haken bei „Durch Quelle und Senke festlegen“.</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Find in this page, which is in English</source>
        <translation>Auf dieser englischen Seite suchen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 ist vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Below 0 psig, inches of mercury vacuum</source>
        <translation>Unter 0 psig: Vakuum in Zoll Quecksilber</translation>
    </message>
    <message>
        <source>Use a duty that fits</source>
        <translation>Passende Bedingungen übernehmen</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Boils</source>
        <translation>Siedet</translation>
    </message>
    <message>
        <source>The boiling point at 1 atm; of a blend, the bubble point</source>
        <translation>Der Siedepunkt bei 1 atm; bei einem Gemisch der Siedebeginn</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Gebräuchlich</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Weitere</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>Alle Klassen</translation>
    </message>
    <message>
        <source>Any GWP</source>
        <translation>Jedes GWP</translation>
    </message>
    <message>
        <source>Rename the case</source>
        <translation>Variante umbenennen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Draw on the chart</source>
        <translation>Im Diagramm zeichnen</translation>
    </message>
    <message>
        <source>Go back to this case</source>
        <translation>Zu dieser Variante zurückkehren</translation>
    </message>
    <message>
        <source>Count differences from this case</source>
        <translation>Unterschiede auf diese Variante beziehen</translation>
    </message>
    <message>
        <source>Remove the case</source>
        <translation>Variante entfernen</translation>
    </message>
    <message>
        <source>Keep as case</source>
        <translation>Als Variante behalten</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Logarithmic across</source>
        <translation>Waagerecht logarithmisch</translation>
    </message>
    <message>
        <source>Logarithmic upwards</source>
        <translation>Senkrecht logarithmisch</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Any property against any other</source>
        <translation>Jede Größe über jeder anderen</translation>
    </message>
    <message>
        <source>Axes…</source>
        <translation>Achsen…</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Add a note. A right click on the chart changes or removes one.</source>
        <translation>Notiz hinzufügen. Ein Rechtsklick ins Diagramm ändert oder entfernt eine.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Text; drag its cross to move it</source>
        <translation>Text; zum Verschieben das Kreuz ziehen</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Move the note</source>
        <translation>Notiz verschieben</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>Hier eine Notiz hinzufügen…</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>„%1“ ändern…</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>Out of date: this is the last good result.</source>
        <translation>Veraltet: Dies ist das letzte gültige Ergebnis.</translation>
    </message>
    <message>
        <source>Gauge pressures</source>
        <translation>Überdrücke</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>First column</source>
        <translation>Erste Spalte</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Print ta&amp;ble…</source>
        <translation>Ta&amp;belle drucken…</translation>
    </message>
    <message>
        <source>&amp;Keep as case</source>
        <translation>Als &amp;Variante behalten</translation>
    </message>
    <message>
        <source>Keep this fluid and cycle, then change something and see both</source>
        <translation>Dieses Fluid und diesen Kreisprozess behalten, dann etwas ändern und beide sehen</translation>
    </message>
    <message>
        <source>The usual one for the fluid and the units</source>
        <translation>Der für Fluid und Einheiten übliche</translation>
    </message>
    <message>
        <source>&amp;User guide</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>%1 was changed by another window or program since this one read it.</source>
        <translation>%1 wurde von einem anderen Fenster oder Programm geändert, seit dieses die Datei gelesen hat.</translation>
    </message>
    <message>
        <source>&amp;Replace those changes</source>
        <translation>Diese Änderungen &amp;ersetzen</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved changes to %1?</source>
        <translation>Dewline wurde zuletzt nicht ordentlich beendet. Die ungespeicherten Änderungen an %1 wiederherstellen?</translation>
    </message>
    <message>
        <source>US trade</source>
        <translation>US-Praxis</translation>
    </message>
    <message>
        <source>°F, psig and inHg vacuum, Btu/h and tons, kW, EER, the ASHRAE zero</source>
        <translation>°F, psig und inHg Vakuum, Btu/h und Kältetonnen, kW, EER, ASHRAE-Nullpunkt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Export as code</source>
        <translation>Als Code exportieren</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Zahlentyp</translation>
    </message>
    <message>
        <source>Export as code…</source>
        <translation>Als Code exportieren…</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>Dew and bubble points</source>
        <translation>Tau- und Siedepunkte</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>Zulässiger Fehler</translation>
    </message>
    <message>
        <source>Lowest T</source>
        <translation>Niedrigstes T</translation>
    </message>
    <message>
        <source>Highest T</source>
        <translation>Höchstes T</translation>
    </message>
    <message>
        <source>Lowest p</source>
        <translation>Niedrigstes p</translation>
    </message>
    <message>
        <source>Highest p</source>
        <translation>Höchstes p</translation>
    </message>
    <message>
        <source>One value will do. Or give c0; c1; c2 … of cp0 = c0 + c1 T + c2 T² …, with T in K; a unit after one of them holds for all.</source>
        <translation>Ein Wert genügt. Oder geben Sie c0; c1; c2 … von cp0 = c0 + c1 T + c2 T² … an, mit T in K; eine Einheit hinter einem von ihnen gilt für alle.</translation>
    </message>
    <message>
        <source>Count h and s from −40 °F, unless a reference state is chosen</source>
        <translation>h und s ab −40 °F zählen, sofern kein Bezugszustand gewählt ist</translation>
    </message>
    <message>
        <source>All automatic</source>
        <translation>Alle automatisch</translation>
    </message>
    <message>
        <source>Axes (typed)…</source>
        <translation>Achsen (eingegeben)…</translation>
    </message>
    <message>
        <source>Terms of ERK and BWR</source>
        <translation>Glieder von ERK und BWR</translation>
    </message>
    <message>
        <source>Export the model as &amp;code…</source>
        <translation>Modell als &amp;Code exportieren…</translation>
    </message>
    <message>
        <source>The compact models&apos; papers</source>
        <translation>Die Veröffentlichungen der kompakten Modelle</translation>
    </message>
    <message>
        <source>States of %1</source>
        <translation>Zustände von %1</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>The fluid&apos;s usual one</source>
        <translation>Der übliche des Stoffs</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Zeit</translation>
    </message>
    <message>
        <source>Unit of the capacity</source>
        <translation>Einheit der Kälteleistung</translation>
    </message>
    <message>
        <source>Unit of the power</source>
        <translation>Einheit der Leistung</translation>
    </message>
    <message>
        <source>Unit of the mass flow</source>
        <translation>Einheit des Massenstroms</translation>
    </message>
    <message>
        <source>Unit of the temperatures</source>
        <translation>Einheit der Temperaturen</translation>
    </message>
    <message>
        <source>Rated suction state</source>
        <translation>Nenn-Saugzustand</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>Saugleitung</translation>
    </message>
    <message>
        <source>Rated liquid</source>
        <translation>Nenn-Flüssigkeit</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>Flüssigkeitsleitung</translation>
    </message>
    <message>
        <source>The file states all that a map needs.</source>
        <translation>Die Datei nennt alles, was ein Kennfeld braucht.</translation>
    </message>
    <message>
        <source>The file does not state the following. Its maker&apos;s data sheet does.</source>
        <translation>Die Datei nennt Folgendes nicht. Es steht im Datenblatt des Herstellers.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>All with the same headings</source>
        <translation>Alle mit denselben Überschriften</translation>
    </message>
    <message>
        <source>Remove the log</source>
        <translation>Protokoll entfernen</translation>
    </message>
    <message>
        <source>A cycle needs both pressures and the suction line&apos;s temperature, and this row lacks one.</source>
        <translation>Ein Kreisprozess braucht beide Drücke und die Temperatur der Saugleitung; dieser Zeile fehlt etwas davon.</translation>
    </message>
    <message>
        <source>Choose a moment</source>
        <translation>Zeitpunkt wählen</translation>
    </message>
    <message>
        <source>Click a plot or a row to draw that moment&apos;s cycle.</source>
        <translation>Klicken Sie in ein Diagramm oder auf eine Zeile, um den Kreisprozess dieses Zeitpunkts zu zeichnen.</translation>
    </message>
    <message>
        <source>This row has no liquid line&apos;s temperature, so its cycle has the one under Cycle.</source>
        <translation>Diese Zeile hat keine Temperatur der Flüssigkeitsleitung; ihr Kreisprozess hat daher die unter Kreisprozess.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Import a plant&apos;s &amp;log…</source>
        <translation>Anlagen&amp;protokoll importieren…</translation>
    </message>
    <message>
        <source>Look up a &amp;table of states…</source>
        <translation>&amp;Tabelle von Zuständen nachschlagen…</translation>
    </message>
    <message>
        <source>High pressure up to</source>
        <translation>Hochdruck bis</translation>
    </message>
    <message>
        <source>A pressure, or a percentage of the baseline&apos;s</source>
        <translation>Ein Druck oder ein Prozentsatz des Drucks der Basis</translation>
    </message>
    <message>
        <source>ODP up to</source>
        <translation>ODP bis</translation>
    </message>
    <message>
        <source>Capacity within</source>
        <translation>Leistung innerhalb</translation>
    </message>
    <message>
        <source>Discharge up to</source>
        <translation>Druckgas bis</translation>
    </message>
    <message>
        <source>Suction above atmospheric</source>
        <translation>Saugdruck über Atmosphäre</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>Anstelle von</translation>
    </message>
    <message>
        <source>What leaks</source>
        <translation>Was austritt</translation>
    </message>
    <message>
        <source>Vapour</source>
        <translation>Dampf</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>Füllstand</translation>
    </message>
    <message>
        <source>Share lost</source>
        <translation>Verlorener Anteil</translation>
    </message>
    <message>
        <source>Leaks and top-ups</source>
        <translation>Leckagen und Nachfüllungen</translation>
    </message>
    <message>
        <source>Find a blend</source>
        <translation>Gemisch suchen</translation>
    </message>
    <message>
        <source>A leak</source>
        <translation>Eine Leckage</translation>
    </message>
    <message>
        <source>By mean temperatures</source>
        <translation>Nach Mitteltemperaturen</translation>
    </message>
    <message>
        <source>Takes the cycle&apos;s temperatures as the means over evaporator and condenser, so that no glide flatters a blend</source>
        <translation>Nimmt die Temperaturen des Kreisprozesses als Mittelwerte über Verdampfer und Verflüssiger, damit kein Temperaturgleit ein Gemisch begünstigt</translation>
    </message>
    <message>
        <source>The duty is the one set under Cycle.</source>
        <translation>Es gilt der unter Kreisprozess eingestellte Betriebspunkt.</translation>
    </message>
    <message>
        <source>Click the plot or a row to load that blend into the editor.</source>
        <translation>Ein Klick auf das Diagramm oder eine Zeile lädt das Gemisch in den Editor.</translation>
    </message>
    <message>
        <source>Click a fluid for its remarks. A double click keeps it as a case on the chart.</source>
        <translation>Ein Klick auf ein Fluid zeigt seine Hinweise. Ein Doppelklick behält es als Variante im Diagramm.</translation>
    </message>
    <message>
        <source>%1 is kept as a case, and is on the chart.</source>
        <translation>%1 ist als Variante behalten und steht im Diagramm.</translation>
    </message>
    <message>
        <source>Evaporator glide up to</source>
        <translation>Gleit im Verdampfer bis</translation>
    </message>
    <message>
        <source>Its temperatures count as means here, so a blend&apos;s results differ from those there.</source>
        <translation>Seine Temperaturen gelten hier als Mittelwerte, daher weichen die Ergebnisse eines Gemischs von den dortigen ab.</translation>
    </message>
    <message>
        <source>This session has no fluids, models, points or data of its own.</source>
        <translation>Diese Sitzung hat keine eigenen Fluide, Modelle, Punkte oder Daten.</translation>
    </message>
    <message>
        <source>Click a fluid to choose it.</source>
        <translation>Ein Klick auf ein Fluid wählt es aus.</translation>
    </message>
    <message>
        <source>Choose a fluid</source>
        <translation>Fluid wählen</translation>
    </message>
    <message>
        <source>Commas: %1</source>
        <translation>Kommas: %1</translation>
    </message>
    <message>
        <source>Semicolons: %1</source>
        <translation>Semikolons: %1</translation>
    </message>
    <message>
        <source>Tabs: %1</source>
        <translation>Tabulatoren: %1</translation>
    </message>
    <message>
        <source>Capacity, power and flows are not measured: they follow from the size under Cycle.</source>
        <translation>Leistungen und Ströme sind nicht gemessen: Sie folgen aus der Größe unter Kreisprozess.</translation>
    </message>
    <message>
        <source>Contents of the session…</source>
        <translation>Inhalt der Sitzung…</translation>
    </message>
    <message>
        <source>This session has points or data of other fluids. File › Contents of the session lists them.</source>
        <translation>Diese Sitzung hat Punkte oder Daten anderer Fluide. Datei › Inhalt der Sitzung listet sie auf.</translation>
    </message>
</context>
</TS>
