<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up for the tests: the numbers are rounded model values, not measurements. -->
<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
  <Citation><sDOI>test-data</sDOI></Citation>
  <Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>difluoromethane</sCommonName></Compound>
  <Compound><RegNum><nOrgNum>2</nOrgNum></RegNum><sCommonName>ethane, pentafluoro-</sCommonName></Compound>
  <Compound><RegNum><nOrgNum>3</nOrgNum></RegNum><sCommonName>unobtainium</sCommonName></Compound>
  <PureOrMixtureData>
    <Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
    <Property><nPropNumber>1</nPropNumber><ePropName>Speed of sound, m/s</ePropName><PropPhaseID><ePropPhase>Liquid</ePropPhase></PropPhaseID></Property>
    <PhaseID><ePhase>Liquid</ePhase></PhaseID>
    <Constraint><ConstraintID><ConstraintType><ePressure>Pressure, kPa</ePressure></ConstraintType></ConstraintID><nConstraintValue>100</nConstraintValue></Constraint>
    <Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eTemperature>Temperature, K</eTemperature></VariableType></VariableID></Variable>
    <NumValues>
      <VariableValue><nVarNumber>1</nVarNumber><nVarValue>300</nVarValue></VariableValue>
      <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>242</nPropValue></PropertyValue>
    </NumValues>
  </PureOrMixtureData>
  <PureOrMixtureData>
    <Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
    <Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component>
    <Property><nPropNumber>1</nPropNumber><ePropName>Vapor or sublimation pressure, kPa</ePropName></Property>
    <Property><nPropNumber>2</nPropNumber><Property-MethodID><ePropName>Mole fraction</ePropName><RegNum><nOrgNum>2</nOrgNum></RegNum></Property-MethodID><PropPhaseID><ePropPhase>Gas</ePropPhase></PropPhaseID></Property>
    <PhaseID><ePhase>Liquid</ePhase></PhaseID>
    <PhaseID><ePhase>Gas</ePhase></PhaseID>
    <Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eTemperature>Temperature, K</eTemperature></VariableType></VariableID></Variable>
    <Variable><nVarNumber>2</nVarNumber><VariableID><VariableType><eComponentComposition>Mass fraction</eComponentComposition></VariableType><RegNum><nOrgNum>1</nOrgNum></RegNum></VariableID><VarPhaseID><eVarPhase>Liquid</eVarPhase></VarPhaseID></Variable>
    <NumValues>
      <VariableValue><nVarNumber>1</nVarNumber><nVarValue>273.15</nVarValue></VariableValue>
      <VariableValue><nVarNumber>2</nVarNumber><nVarValue>.5</nVarValue></VariableValue>
      <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>801</nPropValue></PropertyValue>
      <PropertyValue><nPropNumber>2</nPropNumber><nPropValue>0.28</nPropValue></PropertyValue>
    </NumValues>
  </PureOrMixtureData>
  <PureOrMixtureData>
    <Component><RegNum><nOrgNum>3</nOrgNum></RegNum></Component>
    <NumValues/>
  </PureOrMixtureData>
</DataReport>
