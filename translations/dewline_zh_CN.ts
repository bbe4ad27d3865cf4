<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Message</name>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>--format %1 does not match the extension of %2.</source>
        <translation>--format %1 与 %2 的扩展名不符。</translation>
    </message>
    <message>
        <source>Errors at the fitted points</source>
        <translation>拟合点处的误差</translation>
    </message>
    <message>
        <source>Errors at separate check points</source>
        <translation>独立检验点处的误差</translation>
    </message>
    <message>
        <source>%1 is not a blend that holds %2.</source>
        <translation>%1 不是含有 %2 的混合物。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>It is not a text file; save it as CSV or as .xlsx.</source>
        <translation>这不是文本文件；请另存为 CSV 或 .xlsx。</translation>
    </message>
    <message>
        <source>The shares do not make up one whole composition.</source>
        <translation>各比例不能构成完整的组成。</translation>
    </message>
    <message>
        <source>About</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Mass fraction of %1</source>
        <translation>%1 的质量分数</translation>
    </message>
    <message>
        <source>A sweep takes from 2 to %1 steps.</source>
        <translation>参数扫描的步数须为 2 到 %1。</translation>
    </message>
    <message>
        <source>%1 is not an input of this cycle, so sweeping it would change nothing.</source>
        <translation>%1 不是此循环的输入量，对其扫描不会改变结果。</translation>
    </message>
    <message>
        <source>The reference model of %1 gives no value of “%2” on this line; choose another property or range.</source>
        <translation>%1 的参考模型在这条线上给不出“%2”的值；请选择其他物性或范围。</translation>
    </message>
    <message>
        <source>This needs a blend of exactly two components, which %1 is not.</source>
        <translation>此操作需要二元混合物，而 %1 不是。</translation>
    </message>
    <message>
        <source>A line takes from 2 to %1 points.</source>
        <translation>每条线的点数须为 2 到 %1。</translation>
    </message>
    <message>
        <source>There are no measured values of this fluid and property to compare with.</source>
        <translation>没有该工质该物性的实测值可供比较。</translation>
    </message>
    <message>
        <source>This fit is for a pure fluid, and %1 is a blend.</source>
        <translation>此拟合仅适用于纯工质，而 %1 是混合物。</translation>
    </message>
    <message>
        <source>k_ij is fitted for a cubic equation and a blend of exactly two components.</source>
        <translation>拟合 k_ij 需要立方型方程和二元混合物。</translation>
    </message>
    <message>
        <source>a blend&apos;s bubble pressure</source>
        <translation>混合物的泡点压力</translation>
    </message>
    <message>
        <source>GEOS3C: C1 to C3</source>
        <translation>GEOS3C：C1 至 C3</translation>
    </message>
    <message>
        <source>ERK: K and cp0</source>
        <translation>ERK：K 和 cp0</translation>
    </message>
    <message>
        <source>BWR: K and cp0</source>
        <translation>BWR：K 和 cp0</translation>
    </message>
    <message>
        <source>HSDS: a(T) and b(T)</source>
        <translation>HSDS：a(T) 和 b(T)</translation>
    </message>
    <message>
        <source>Cubic: k_ij of a pair</source>
        <translation>立方型：组分对的 k_ij</translation>
    </message>
    <message>
        <source>The model has another phase at this temperature and pressure.</source>
        <translation>在此温度和压力下，模型处于另一相态。</translation>
    </message>
    <message>
        <source>Vapour composition</source>
        <translation>气相组成</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>液体</translation>
    </message>
    <message>
        <source>vapour</source>
        <translation>蒸气</translation>
    </message>
    <message>
        <source>The model is only extrapolated here.</source>
        <translation>模型在此处仅为外推。</translation>
    </message>
    <message>
        <source>The model does not give this property here.</source>
        <translation>模型在此处给不出该物性。</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1 in line %2.</source>
        <translation>不是有效的 JSON：第 %2 行，%1。</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>“%1”必须是%2。</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>缺少“%1”。</translation>
    </message>
    <message>
        <source>The key “%1” is unknown; the keys are: %2.</source>
        <translation>未知的键“%1”；可用的键：%2。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>大于零的数</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>介于 %1 到 %2 的整数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>布尔值 true 或 false</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>数字列表</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>含 %1 个数的列表</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1”不是以下值之一：%2。</translation>
    </message>
    <message>
        <source>The computation was cancelled.</source>
        <translation>计算已取消。</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>等温线</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>等压线</translation>
    </message>
    <message>
        <source>Isentropes</source>
        <translation>等熵线</translation>
    </message>
    <message>
        <source>Isenthalps</source>
        <translation>等焓线</translation>
    </message>
    <message>
        <source>Quality lines</source>
        <translation>等干度线</translation>
    </message>
    <message>
        <source>Isochores</source>
        <translation>等容线</translation>
    </message>
    <message>
        <source>No pressure below the critical one gives a mean condensing temperature of %1.</source>
        <translation>低于临界压力时，平均冷凝温度无法达到 %1。</translation>
    </message>
    <message>
        <source>The pressure drops use up the whole %1 between the two pressures; lower them.</source>
        <translation>压降耗尽了高低压之间 %1 的全部压差；请减小压降。</translation>
    </message>
    <message>
        <source>%1 would evaporate at %2, which is not below the high side&apos;s %3; evaporate below that.</source>
        <translation>%1 将在 %2 下蒸发，不低于高压侧的 %3；请在低于该值的条件下蒸发。</translation>
    </message>
    <message>
        <source>The suction line is below the dew point at its pressure, %1: liquid is returning, or a reading is wrong.</source>
        <translation>吸气管温度低于其压力下的露点 %1：存在回液，或读数有误。</translation>
    </message>
    <message>
        <source>%1 cannot condense at %2, above its critical point, %3; condense below that, or use a transcritical cycle with a gas cooler.</source>
        <translation>%1 无法在 %2 下冷凝，该值高于其临界点 %3；请在临界点以下冷凝，或使用带气体冷却器的跨临界循环。</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point at its pressure, %1: it holds flash gas, or a reading is wrong.</source>
        <translation>液管温度高于其压力下的泡点 %1：管内有闪发气体，或读数有误。</translation>
    </message>
    <message>
        <source>The middle pressure, %1, must be between %2 and %3.</source>
        <translation>中间压力 %1 必须介于 %2 和 %3 之间。</translation>
    </message>
    <message>
        <source>A tank would split %1, which has a glide of %2; use the economizer layout.</source>
        <translation>%1 的温度滑移为 %2，在闪发罐中会发生组分分离；请使用经济器流程。</translation>
    </message>
    <message>
        <source>The tank splits %1 slightly, which is neglected; the economizer layout is exact for blends.</source>
        <translation>%1 在闪发罐中略有组分分离，此处已忽略；经济器流程对混合物是精确的。</translation>
    </message>
    <message>
        <source>%1 outlet</source>
        <translation>%1出口</translation>
    </message>
    <message>
        <source>Vapour at the middle pressure</source>
        <translation>中间压力下的蒸气</translation>
    </message>
    <message>
        <source>The vapour, at %1, is warmer than the liquid, at %2; lower the superheat or leave out the suction-line exchanger.</source>
        <translation>蒸气（%1）比液体（%2）更热；请降低过热度，或取消回热器。</translation>
    </message>
    <message>
        <source>The fluid that reaches the valve is too warm to take up any heat; cool it further, or raise the high pressure.</source>
        <translation>阀前工质温度过高，无法吸热；请进一步冷却，或提高高压。</translation>
    </message>
    <message>
        <source>The drop in the suction line must be less than the absolute pressure, %1.</source>
        <translation>吸气管压降必须小于绝对压力 %1。</translation>
    </message>
    <message>
        <source>Compressor inlet</source>
        <translation>压缩机入口</translation>
    </message>
    <message>
        <source>A perfect compressor would discharge at %1, so the reading is too cold; check it, or allow for heat loss.</source>
        <translation>理想压缩机的排气温度为 %1，因此读数偏低；请核对读数，或计入热损失。</translation>
    </message>
    <message>
        <source>Discharge line</source>
        <translation>排气管</translation>
    </message>
    <message>
        <source>The discharge, at %1, has no heat to give off; lower the exit temperature or the heat loss.</source>
        <translation>排气（%1）没有可放出的热量；请降低出口温度或热损失。</translation>
    </message>
    <message>
        <source>Cascade condenser</source>
        <translation>复叠冷凝器</translation>
    </message>
    <message>
        <source>Condenser</source>
        <translation>冷凝器</translation>
    </message>
    <message>
        <source>Gas cooler</source>
        <translation>气体冷却器</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>液管</translation>
    </message>
    <message>
        <source>Mixed vapour</source>
        <translation>混合后的蒸气</translation>
    </message>
    <message>
        <source>Mixing point</source>
        <translation>混合点</translation>
    </message>
    <message>
        <source>Suction-line exchanger, liquid</source>
        <translation>回热器液体侧</translation>
    </message>
    <message>
        <source>Expansion valve</source>
        <translation>膨胀阀</translation>
    </message>
    <message>
        <source>Evaporator</source>
        <translation>蒸发器</translation>
    </message>
    <message>
        <source>Cascade evaporator</source>
        <translation>复叠蒸发器</translation>
    </message>
    <message>
        <source>Suction-line exchanger, vapour</source>
        <translation>回热器蒸气侧</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>吸气管</translation>
    </message>
    <message>
        <source>A dew point of %1 is outside the envelope of %2, which is %3 to %4 on that side.</source>
        <translation>露点 %1 超出 %2 的运行范围，该侧范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>The map of %1 needs ten coefficients for power, and ten for capacity or mass flow.</source>
        <translation>%1 的性能曲线需要十个功率系数，以及十个制冷量或质量流量系数。</translation>
    </message>
    <message>
        <source>The map of %1 needs its rating conditions: superheat or return gas, and subcooling or liquid temperature.</source>
        <translation>%1 的性能曲线需要额定工况：过热度或回气温度，以及过冷度或液体温度。</translation>
    </message>
    <message>
        <source>The map of %1 is for %2, not for %3.</source>
        <translation>%1 的性能曲线适用于 %2，而非 %3。</translation>
    </message>
    <message>
        <source>At dew points of %1 and %2 the map of %3 gives an efficiency of %4, which cannot be; check its units and envelope.</source>
        <translation>露点为 %1 和 %2 时，%3 的性能曲线给出的效率为 %4，这不可能；请检查其单位和运行范围。</translation>
    </message>
    <message>
        <source>The map of %1 states no envelope, so it may be extrapolated here.</source>
        <translation>%1 的性能曲线未给出运行范围，此处可能是外推。</translation>
    </message>
    <message>
        <source>No evaporator pressure gives that mean temperature.</source>
        <translation>没有任何蒸发压力对应该平均温度。</translation>
    </message>
    <message>
        <source>The best pressure, %1, is at the end of the range that was searched.</source>
        <translation>最优压力 %1 位于搜索范围的端点。</translation>
    </message>
    <message>
        <source>%1: the compression is wet; add superheat.</source>
        <translation>%1：出现湿压缩；请增加过热度。</translation>
    </message>
    <message>
        <source>%1: the discharge is at %2; above about %3 the oil is at risk.</source>
        <translation>%1：排气温度为 %2；高于约 %3 时润滑油可能劣化。</translation>
    </message>
    <message>
        <source>%1: the suction is below atmospheric pressure, so a leak lets air in.</source>
        <translation>%1：吸气压力低于大气压，泄漏时空气会进入系统。</translation>
    </message>
    <message>
        <source>A cascade needs a fluid for its upper circuit.</source>
        <translation>复叠系统需要指定高温级工质。</translation>
    </message>
    <message>
        <source>COP, cooling</source>
        <translation>制冷 COP</translation>
    </message>
    <message>
        <source>COP, heating</source>
        <translation>制热 COP</translation>
    </message>
    <message>
        <source>Cooling capacity</source>
        <translation>制冷量</translation>
    </message>
    <message>
        <source>Compressor power</source>
        <translation>压缩机功率</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>质量流量</translation>
    </message>
    <message>
        <source>Discharge temperature</source>
        <translation>排气温度</translation>
    </message>
    <message>
        <source>Pressure ratio</source>
        <translation>压比</translation>
    </message>
    <message>
        <source>Low pressure</source>
        <translation>低压</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>中间压力</translation>
    </message>
    <message>
        <source>High pressure</source>
        <translation>高压</translation>
    </message>
    <message>
        <source>Heating capacity</source>
        <translation>制热量</translation>
    </message>
    <message>
        <source>Fraction of Carnot</source>
        <translation>热力完善度</translation>
    </message>
    <message>
        <source>Volumetric capacity</source>
        <translation>单位容积制冷量</translation>
    </message>
    <message>
        <source>Refrigerating effect</source>
        <translation>单位质量制冷量</translation>
    </message>
    <message>
        <source>Suction volume flow</source>
        <translation>吸气体积流量</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>过热度</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>过冷度</translation>
    </message>
    <message>
        <source>Isentropic efficiency</source>
        <translation>等熵效率</translation>
    </message>
    <message>
        <source>Evaporator glide</source>
        <translation>蒸发器温度滑移</translation>
    </message>
    <message>
        <source>Condenser glide</source>
        <translation>冷凝器温度滑移</translation>
    </message>
    <message>
        <source>dew: both temperatures are dew points</source>
        <translation>露点：两个温度均为露点</translation>
    </message>
    <message>
        <source>bubble: condenser at its bubble point, evaporator at its dew point</source>
        <translation>泡点：冷凝器取泡点，蒸发器取露点</translation>
    </message>
    <message>
        <source>Evaporating temperature</source>
        <translation>蒸发温度</translation>
    </message>
    <message>
        <source>Condensing temperature</source>
        <translation>冷凝温度</translation>
    </message>
    <message>
        <source>Gas cooler exit</source>
        <translation>气冷器出口</translation>
    </message>
    <message>
        <source>Cascade condensing</source>
        <translation>复叠冷凝温度</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>传热温差</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>理论排气量</translation>
    </message>
    <message>
        <source>Volumetric efficiency</source>
        <translation>容积效率</translation>
    </message>
    <message>
        <source>Suction-line exchanger ε</source>
        <translation>回热器 ε</translation>
    </message>
    <message>
        <source>Non-useful superheat</source>
        <translation>无效过热度</translation>
    </message>
    <message>
        <source>Compressor heat loss</source>
        <translation>压缩机热损失</translation>
    </message>
    <message>
        <source>Δp evaporator</source>
        <translation>蒸发器 Δp</translation>
    </message>
    <message>
        <source>Δp condenser</source>
        <translation>冷凝器 Δp</translation>
    </message>
    <message>
        <source>Δp suction line</source>
        <translation>吸气管 Δp</translation>
    </message>
    <message>
        <source>Δp discharge line</source>
        <translation>排气管 Δp</translation>
    </message>
    <message>
        <source>Δp liquid line</source>
        <translation>液管 Δp</translation>
    </message>
    <message>
        <source>%1 must be above zero and finite, not %2.</source>
        <translation>%1 必须是大于零的有限值，不能是 %2。</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 必须介于 %2 和 %3 之间，不能是 %4。</translation>
    </message>
    <message>
        <source>Lower compressor</source>
        <translation>低温级压缩机</translation>
    </message>
    <message>
        <source>Upper compressor</source>
        <translation>高温级压缩机</translation>
    </message>
    <message>
        <source>The economizer cannot cool liquid of %1 to %2; lower the middle pressure, the approach or the subcooling.</source>
        <translation>经济器无法将 %1 的液体冷却到 %2；请降低中间压力、传热温差或过冷度。</translation>
    </message>
    <message>
        <source>Low stage</source>
        <translation>低压级</translation>
    </message>
    <message>
        <source>High stage</source>
        <translation>高压级</translation>
    </message>
    <message>
        <source>Side valve</source>
        <translation>支路阀</translation>
    </message>
    <message>
        <source>Economizer, side stream</source>
        <translation>经济器支路</translation>
    </message>
    <message>
        <source>Economizer, liquid</source>
        <translation>经济器液体侧</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>压缩机</translation>
    </message>
    <message>
        <source>What the first valve feeds to the tank at %1 is not a mix of liquid and vapour; change the middle pressure or the subcooling.</source>
        <translation>第一级阀在 %1 下送入罐内的不是气液两相混合物；请调整中间压力或过冷度。</translation>
    </message>
    <message>
        <source>Upper valve</source>
        <translation>上级膨胀阀</translation>
    </message>
    <message>
        <source>Flash tank</source>
        <translation>闪发罐</translation>
    </message>
    <message>
        <source>Intercooler</source>
        <translation>中间冷却器</translation>
    </message>
    <message>
        <source>Single stage</source>
        <translation>单级</translation>
    </message>
    <message>
        <source>Two-stage, flash tank</source>
        <translation>双级，闪发罐</translation>
    </message>
    <message>
        <source>Two-stage, open intercooler</source>
        <translation>双级，开式中间冷却器</translation>
    </message>
    <message>
        <source>Two-stage, economizer</source>
        <translation>双级，经济器</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>复叠</translation>
    </message>
    <message>
        <source>Running plant, from readings</source>
        <translation>运行中的系统（按读数）</translation>
    </message>
    <message>
        <source>vapour pressure or saturated liquid density</source>
        <translation>蒸气压或饱和液体密度</translation>
    </message>
    <message>
        <source>Saturation points must lie below the critical temperature, %1.</source>
        <translation>饱和点必须低于临界温度 %1。</translation>
    </message>
    <message>
        <source>This model finds no saturation curve for %1; check its constants.</source>
        <translation>此模型找不到 %1 的饱和曲线；请检查其常数。</translation>
    </message>
    <message>
        <source>liquid density with T and p</source>
        <translation>带 T 和 p 的液体密度</translation>
    </message>
    <message>
        <source>density with T and p</source>
        <translation>带 T 和 p 的密度</translation>
    </message>
    <message>
        <source>This fit needs at least %1 values of %2, at %3 or more temperatures; there are %4, at %5.</source>
        <translation>此拟合至少需要 %1 个值（%2），且涵盖至少 %3 个温度；现有 %4 个值，涵盖 %5 个温度。</translation>
    </message>
    <message>
        <source>These points do not determine all the coefficients; spread them over more temperatures and pressures, check their units, or fit fewer terms.</source>
        <translation>这些点不足以确定全部系数；请使其覆盖更多温度和压力、检查单位，或减少拟合项数。</translation>
    </message>
    <message>
        <source>The number of terms must be from 1 to %1.</source>
        <translation>项数须为 1 到 %1。</translation>
    </message>
    <message>
        <source>This fit needs the critical constants of %1.</source>
        <translation>此拟合需要 %1 的临界参数。</translation>
    </message>
    <message>
        <source>vapour density with T and p</source>
        <translation>带 T 和 p 的蒸气密度</translation>
    </message>
    <message>
        <source>A fluid needs a name, without a colon or a comma in it.</source>
        <translation>工质需要名称，且名称中不能有冒号或逗号。</translation>
    </message>
    <message>
        <source>The name “%1” is taken by %2; choose another.</source>
        <translation>名称“%1”已被 %2 使用；请另选一个。</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; “dewline fluids” lists them all.</source>
        <translation>未知工质“%1”；“dewline fluids”可列出全部工质。</translation>
    </message>
    <message>
        <source>The fluid “%1” is unknown; did you mean %2?</source>
        <translation>未知工质“%1”；是否指 %2？</translation>
    </message>
    <message>
        <source>%1 is a blend; name its components instead: %2.</source>
        <translation>%1 是混合物；请改为写出其组分：%2。</translation>
    </message>
    <message>
        <source>“%1” is not a component with its share; write a blend like this: R32:68.9,R1234yf:31.1.</source>
        <translation>“%1”不是带比例的组分；混合物应这样写：R32:68.9,R1234yf:31.1。</translation>
    </message>
    <message>
        <source>EU F-gas list</source>
        <translation>欧盟含氟气体清单</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>at least %1 (no value for %2)</source>
        <translation>至少 %1（缺少 %2 的值）</translation>
    </message>
    <message>
        <source>A blend can have up to %1 components, not %2.</source>
        <translation>混合物最多可有 %1 个组分，不能是 %2 个。</translation>
    </message>
    <message>
        <source>%1 is in the blend twice; give each component once.</source>
        <translation>%1 在混合物中出现了两次；每个组分只能写一次。</translation>
    </message>
    <message>
        <source>The share of %1 must be between 0 and 100 %.</source>
        <translation>%1 的比例必须介于 0 和 100 % 之间。</translation>
    </message>
    <message>
        <source>The shares add up to %1; they must add up to 100 (percent) or 1 (fractions).</source>
        <translation>各比例之和为 %1；总和必须为 100（百分数）或 1（分数）。</translation>
    </message>
    <message>
        <source>%1, %2 % by mass</source>
        <translation>%1，%2 %（质量）</translation>
    </message>
    <message>
        <source>%1, %2 % by mole</source>
        <translation>%1，%2 %（摩尔）</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 = %2 is not plausible; it must be from %3 to %4.</source>
        <translation>%1 = %2 不合理；必须介于 %3 和 %4 之间。</translation>
    </message>
    <message>
        <source>%1 of %2 is estimated as %3, from a rule for halocarbons.</source>
        <translation>%2 的 %1 按卤代烃经验规则估算为 %3。</translation>
    </message>
    <message>
        <source>ω of %1 is estimated as %2, from its boiling point.</source>
        <translation>%1 的 ω 由其沸点估算为 %2。</translation>
    </message>
    <message>
        <source>ω of %1 is taken as %2, the value typical of halocarbons.</source>
        <translation>%1 的 ω 取卤代烃的典型值 %2。</translation>
    </message>
    <message>
        <source>Critical temperature</source>
        <translation>临界温度</translation>
    </message>
    <message>
        <source>Critical pressure</source>
        <translation>临界压力</translation>
    </message>
    <message>
        <source>Critical density</source>
        <translation>临界密度</translation>
    </message>
    <message>
        <source>Acentric factor</source>
        <translation>偏心因子</translation>
    </message>
    <message>
        <source>Normal boiling point</source>
        <translation>标准沸点</translation>
    </message>
    <message>
        <source>Liquid density there</source>
        <translation>沸点下液体密度</translation>
    </message>
    <message>
        <source>Latent heat there</source>
        <translation>沸点下汽化潜热</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>最低温度</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>最高温度</translation>
    </message>
    <message>
        <source>Highest pressure</source>
        <translation>最高压力</translation>
    </message>
    <message>
        <source>GEOS3C takes three coefficients, C1 to C3.</source>
        <translation>GEOS3C 需要三个系数，即 C1 至 C3。</translation>
    </message>
    <message>
        <source>“%1” is not a pair of inputs, such as T,p.</source>
        <translation>“%1”不是 T,p 这样的输入对。</translation>
    </message>
    <message>
        <source>It has no “fluid” column; add one, or name the fluid with --fluid.</source>
        <translation>没有“fluid”列；请添加该列，或用 --fluid 指定工质。</translation>
    </message>
    <message>
        <source>Column “%1” holds the same quantity as an earlier one; keep one of them.</source>
        <translation>“%1”列与前面某列是同一物理量；请只保留一列。</translation>
    </message>
    <message>
        <source>It needs two state columns with their units, such as “T [°C]” and “p [bar]”; its headings are: %1.</source>
        <translation>需要两个带单位的状态列，如“T [°C]”和“p [bar]”；现有列标题为：%1。</translation>
    </message>
    <message>
        <source>The fluid is not named.</source>
        <translation>未指定工质。</translation>
    </message>
    <message>
        <source>Row %1 fills %2 of the state columns; fill two, or name the two to use with --given.</source>
        <translation>第 %1 行填写了 %2 个状态列；请填写两个，或用 --given 指定要用的两列。</translation>
    </message>
    <message>
        <source>There is no measured value with two inputs that fix its state.</source>
        <translation>没有任何实测值带有可确定其状态的两个输入量。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Its “format” is not “%1”.</source>
        <translation>其“format”不是“%1”。</translation>
    </message>
    <message>
        <source>It is of format version %1, from a newer Dewline; this one reads up to version %2.</source>
        <translation>其格式版本为 %1，来自较新的 Dewline；本程序最高支持版本 %2。</translation>
    </message>
    <message>
        <source>one input with its value</source>
        <translation>一个输入量及其数值</translation>
    </message>
    <message>
        <source>whole points, each with a known source</source>
        <translation>完整的数据点，且每点来源已知</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB, the most that can be read; split it.</source>
        <translation>%1 超过了 %2 MB 的读取上限；请将其拆分。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>Column “%1” does not say whether it is by mole or by mass; add [mol/mol] or [kg/kg] to its heading.</source>
        <translation>“%1”列未注明是摩尔分数还是质量分数；请在列标题中加上 [mol/mol] 或 [kg/kg]。</translation>
    </message>
    <message>
        <source>Column “%1” has no unit; add one of these to its heading, in brackets: %2.</source>
        <translation>“%1”列没有单位；请在列标题中用方括号加上以下单位之一：%2。</translation>
    </message>
    <message>
        <source>Column “%1” has a unit that does not fit it; use one of: %2.</source>
        <translation>“%1”列的单位不适用；请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>It holds no compressor map.</source>
        <translation>其中没有压缩机性能曲线。</translation>
    </message>
    <message>
        <source>%1: the unit must be one of: %2.</source>
        <translation>%1：单位必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>There is no temperature.</source>
        <translation>缺少温度。</translation>
    </message>
    <message>
        <source>It holds no measurement that can be used.</source>
        <translation>其中没有可用的实测数据。</translation>
    </message>
    <message>
        <source>Skipped as well: %1 more.</source>
        <translation>另有 %1 项被跳过。</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the most that can be read; split it.</source>
        <translation>行数超过了 %1 行的读取上限；请将其拆分。</translation>
    </message>
    <message>
        <source>It has no row of column headings, such as “T [°C]” and “p [bar]”.</source>
        <translation>没有列标题行，如“T [°C]”和“p [bar]”。</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the most that can be read.</source>
        <translation>列数超过了 %1 列的读取上限。</translation>
    </message>
    <message>
        <source>Row %1 has %2 cells for %3 headings, so it is not clear which is which.</source>
        <translation>第 %1 行有 %2 个单元格，而列标题有 %3 个，无法对应。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”</source>
        <translation>第 %1 行，“%2”列</translation>
    </message>
    <message>
        <source>%1: “%2” is not a finite number.</source>
        <translation>%1：“%2”不是有限数值。</translation>
    </message>
    <message>
        <source>Gauge pressures count from %1</source>
        <translation>表压以 %1 为基准</translation>
    </message>
    <message>
        <source>It is XML, but not ThermoML.</source>
        <translation>这是 XML，但不是 ThermoML。</translation>
    </message>
    <message>
        <source>“%1” is not a known fluid.</source>
        <translation>“%1”不是已知的工质。</translation>
    </message>
    <message>
        <source>Only pure fluids and binaries are read.</source>
        <translation>仅读取纯工质和二元混合物。</translation>
    </message>
    <message>
        <source>The phase “%1” is not modelled.</source>
        <translation>模型不包含“%1”相。</translation>
    </message>
    <message>
        <source>“%1” is not a quantity that is read.</source>
        <translation>“%1”不是可读取的物理量。</translation>
    </message>
    <message>
        <source>Data set %1, %2 points: %3</source>
        <translation>数据集 %1，%2 个点：%3</translation>
    </message>
    <message>
        <source>It is not an .xlsx workbook, or it is damaged.</source>
        <translation>这不是 .xlsx 工作簿，或文件已损坏。</translation>
    </message>
    <message>
        <source>Unpacked, the workbook has more than %1 MB or %2 rows, the most that can be read.</source>
        <translation>工作簿解压后超过了 %1 MB 或 %2 行的读取上限。</translation>
    </message>
    <message>
        <source>It declares a document type or entities, which are not read; remove its DOCTYPE.</source>
        <translation>其中声明了文档类型或实体，本程序不予读取；请删除其 DOCTYPE。</translation>
    </message>
    <message>
        <source>It is not valid XML in line %1: %2</source>
        <translation>第 %1 行不是有效的 XML：%2</translation>
    </message>
    <message>
        <source>%1 was fitted from %2 to %3, and is extrapolated elsewhere.</source>
        <translation>%1 的拟合范围为 %2 至 %3，范围之外为外推。</translation>
    </message>
    <message>
        <source>This model needs C1 to C3 of %1; fit them to three or more saturation points.</source>
        <translation>此模型需要 %1 的 C1 至 C3；请用至少三个饱和点拟合。</translation>
    </message>
    <message>
        <source>A user-defined cubic comes from a model file, which gives its Ω values and temperature function.</source>
        <translation>自定义立方型方程来自模型文件，由该文件给出 Ω 值和温度函数。</translation>
    </message>
    <message>
        <source>omega_a and omega_b must be positive, and the attraction term must stay finite for every volume above b.</source>
        <translation>omega_a 和 omega_b 必须为正，且体积大于 b 时引力项必须始终有限。</translation>
    </message>
    <message>
        <source>all properties, in every phase</source>
        <translation>所有相态的全部物性</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>参考方程</translation>
    </message>
    <message>
        <source>User-defined cubic</source>
        <translation>自定义立方型方程</translation>
    </message>
    <message>
        <source>%1 was fitted to %2, not to %3.</source>
        <translation>%1 是针对 %2 拟合的，而非 %3。</translation>
    </message>
    <message>
        <source>“%1” is not an interaction parameter; write it like this: pr+k:R32/R125=0.01.</source>
        <translation>“%1”不是交互作用参数；应这样写：pr+k:R32/R125=0.01。</translation>
    </message>
    <message>
        <source>Only srk, pr and sw take options such as “%1”.</source>
        <translation>只有 srk、pr 和 sw 接受“%1”这类选项。</translation>
    </message>
    <message>
        <source>three-parameter α</source>
        <translation>三参数 α</translation>
    </message>
    <message>
        <source>translated</source>
        <translation>体积平移</translation>
    </message>
    <message>
        <source>the paper&apos;s constants</source>
        <translation>原文献的常数</translation>
    </message>
    <message>
        <source>This model needs from %1 to %2 numbers under the constant “%3”.</source>
        <translation>此模型的常数“%3”需要 %1 到 %2 个数。</translation>
    </message>
    <message>
        <source>k and l belong to two different components, and must be from −0.5 to 0.5.</source>
        <translation>k 和 l 须对应两个不同的组分，且必须介于 −0.5 和 0.5 之间。</translation>
    </message>
    <message>
        <source>%1 is for pure fluids, and %2 is a blend.</source>
        <translation>%1 仅适用于纯工质，而 %2 是混合物。</translation>
    </message>
    <message>
        <source>A fitted model must state its range.</source>
        <translation>拟合模型必须注明适用范围。</translation>
    </message>
    <message>
        <source>%1 is not among the seven fluids that ISM was tested on; such fluids can be 25 % off in density.</source>
        <translation>%1 不属于 ISM 验证过的七种工质；此类工质的密度偏差可达 25 %。</translation>
    </message>
    <message>
        <source>%1 must first be fitted to vapour densities of %2.</source>
        <translation>%1 须先用 %2 的蒸气密度拟合。</translation>
    </message>
    <message>
        <source>A cubic equation needs Tc, pc and ω, which are not all known for %1.</source>
        <translation>立方型方程需要 Tc、pc 和 ω，而 %1 的这些参数不全。</translation>
    </message>
    <message>
        <source>HSDS needs two of Tc, pc and ρc, which are not known for %1.</source>
        <translation>HSDS 需要 Tc、pc 和 ρc 中的两个，而 %1 的这些参数未知。</translation>
    </message>
    <message>
        <source>This model needs the ideal-gas heat capacity cp0, which is not known for %1.</source>
        <translation>此模型需要理想气体比热容 cp0，而 %1 的该值未知。</translation>
    </message>
    <message>
        <source>No λ lets the ISM equation meet these boiling-point data; check the latent heat.</source>
        <translation>没有任何 λ 能使 ISM 方程符合这些沸点数据；请检查汽化潜热。</translation>
    </message>
    <message>
        <source>%1 has no reference equation; choose a compact model.</source>
        <translation>%1 没有参考方程；请选择简化模型。</translation>
    </message>
    <message>
        <source>HSDS is only for fluids that hold both carbon and a halogen, which %1 does not.</source>
        <translation>HSDS 仅适用于同时含碳和卤素的工质，而 %1 不是。</translation>
    </message>
    <message>
        <source>%1 is not among the halocarbons that HSDS was tested on; such fluids can be 14 % off in density.</source>
        <translation>%1 不属于 HSDS 验证过的卤代烃；此类工质的密度偏差可达 14 %。</translation>
    </message>
    <message>
        <source>The vapour pressure of a blend is rough: it is the Padé form with pseudo-critical constants.</source>
        <translation>混合物的蒸气压较粗略：采用的是 Padé 形式和虚拟临界参数。</translation>
    </message>
    <message>
        <source>liquid density and vapour pressure</source>
        <translation>液体密度和蒸气压</translation>
    </message>
    <message>
        <source>HSDS is less accurate outside %1 to %2.</source>
        <translation>HSDS 在 %1 至 %2 之外精度较低。</translation>
    </message>
    <message>
        <source>HSDS is extrapolated above %1.</source>
        <translation>HSDS 在 %1 以上为外推。</translation>
    </message>
    <message>
        <source>ISM needs the normal boiling point with its liquid density and latent heat, which are not known for %1.</source>
        <translation>ISM 需要标准沸点及该点的液体密度和汽化潜热，而 %1 的这些数据未知。</translation>
    </message>
    <message>
        <source>ISM needs a normal boiling point, and %1 has none in its range.</source>
        <translation>ISM 需要标准沸点，而 %1 在其范围内没有标准沸点。</translation>
    </message>
    <message>
        <source>liquid and gas density</source>
        <translation>液体和气体密度</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no liquid at %2 and %3; try a lower temperature.</source>
        <translation>%1 的 ISM 方程在 %2、%3 下没有液相解；请尝试更低的温度。</translation>
    </message>
    <message>
        <source>The ISM equation of %1 has no gas at %2 and %3; try a lower pressure.</source>
        <translation>%1 的 ISM 方程在 %2、%3 下没有气相解；请尝试更低的压力。</translation>
    </message>
    <message>
        <source>Above %1, ISM can be 15 % off in density, or more.</source>
        <translation>高于 %1 时，ISM 的密度偏差可达 15 % 或更大。</translation>
    </message>
    <message>
        <source>The vapour pressure that tells liquid from gas is only an estimate.</source>
        <translation>用于区分液体和气体的蒸气压仅为估算值。</translation>
    </message>
    <message>
        <source>%1 has no answer for these inputs; it covers %2.</source>
        <translation>%1 对这些输入无解；其涵盖%2。</translation>
    </message>
    <message>
        <source>%1 to %2, up to %3</source>
        <translation>%1 至 %2，最高 %3</translation>
    </message>
    <message>
        <source>The state is outside the range of %1 for %2: %3.</source>
        <translation>该状态超出 %1 对 %2 的适用范围：%3。</translation>
    </message>
    <message>
        <source>%1 is extrapolated beyond its range: %2.</source>
        <translation>%1 已外推到其适用范围之外：%2。</translation>
    </message>
    <message>
        <source>T and p lie on the saturation line; give one of them with a quality q.</source>
        <translation>T 和 p 位于饱和线上；请给出其中之一和干度 q。</translation>
    </message>
    <message>
        <source>%1 has no saturated state of %2 at %3.</source>
        <translation>%1 在 %3 下没有 %2 的饱和状态。</translation>
    </message>
    <message>
        <source>volume, enthalpy and entropy of vapour</source>
        <translation>蒸气的比容、焓和熵</translation>
    </message>
    <message>
        <source>These coefficients give no vapour at %1 and %2.</source>
        <translation>这些系数在 %1、%2 下给不出蒸气解。</translation>
    </message>
    <message>
        <source>Fit the equation to the range that you need.</source>
        <translation>请在所需范围内拟合该方程。</translation>
    </message>
    <message>
        <source>The dew line of %1 is only estimated, so this state may not be vapour.</source>
        <translation>%1 的露点线仅为估算，此状态可能不是蒸气。</translation>
    </message>
    <message>
        <source>%1 has no bubble point that could serve as its reference state.</source>
        <translation>%1 没有可作为参考状态的泡点。</translation>
    </message>
    <message>
        <source>The %1 reference state lies outside the range of %2; it has: %3.</source>
        <translation>%1 参考状态超出 %2 的范围；可用的有：%3。</translation>
    </message>
    <message>
        <source>The equation of %1 is extrapolated above %2.</source>
        <translation>%1 的方程在 %2 以上为外推。</translation>
    </message>
    <message>
        <source>The equations would part this liquid into two liquids, which is not modelled; this is the answer for one liquid, and others may fit.</source>
        <translation>按方程该液体会分成两个液相，而模型不考虑这种情况；此结果按单一液相给出，可能还有其他解。</translation>
    </message>
    <message>
        <source>Here the equation of %1 has two different liquids, so its values jump and are uncertain.</source>
        <translation>%1 的方程在此处有两个不同的液相解，因此数值有跳变且不可靠。</translation>
    </message>
    <message>
        <source>Another state fits these inputs too; this is the one at the lower pressure or temperature.</source>
        <translation>另有一个状态也符合这些输入；此处给出的是压力或温度较低的那个。</translation>
    </message>
    <message>
        <source>T and p are within 0.05 % of saturation, so rounding them could change the phase; for a saturated state give a quality q.</source>
        <translation>T 和 p 与饱和状态相差不到 0.05 %，舍入即可能改变相态；若需饱和状态，请给出干度 q。</translation>
    </message>
    <message>
        <source>A two-phase state has no viscosity or conductivity; ask for q = 0 or q = 1.</source>
        <translation>两相状态没有黏度和导热系数；请取 q = 0 或 q = 1。</translation>
    </message>
    <message>
        <source>%1 must be a finite number.</source>
        <translation>%1 必须是有限数值。</translation>
    </message>
    <message>
        <source>The quality q must be between 0 and 1, not %1.</source>
        <translation>干度 q 必须介于 0 和 1 之间，不能是 %1。</translation>
    </message>
    <message>
        <source>%1 must be above %2, not %3.</source>
        <translation>%1 必须大于 %2，不能是 %3。</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>压力</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Specific volume</source>
        <translation>比容</translation>
    </message>
    <message>
        <source>Enthalpy</source>
        <translation>焓</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>熵</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>干度</translation>
    </message>
    <message>
        <source>Internal energy</source>
        <translation>内能</translation>
    </message>
    <message>
        <source>Heat capacity cp</source>
        <translation>比热容 cp</translation>
    </message>
    <message>
        <source>Heat capacity cv</source>
        <translation>比热容 cv</translation>
    </message>
    <message>
        <source>Heat capacity ratio</source>
        <translation>比热比</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>声速</translation>
    </message>
    <message>
        <source>Compressibility factor</source>
        <translation>压缩因子</translation>
    </message>
    <message>
        <source>Fugacity coefficient</source>
        <translation>逸度系数</translation>
    </message>
    <message>
        <source>Joule–Thomson coefficient</source>
        <translation>焦耳–汤姆孙系数</translation>
    </message>
    <message>
        <source>Latent heat</source>
        <translation>汽化潜热</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>黏度</translation>
    </message>
    <message>
        <source>Thermal conductivity</source>
        <translation>导热系数</translation>
    </message>
    <message>
        <source>Prandtl number</source>
        <translation>普朗特数</translation>
    </message>
    <message>
        <source>Surface tension</source>
        <translation>表面张力</translation>
    </message>
    <message>
        <source>triple point</source>
        <translation>三相点</translation>
    </message>
    <message>
        <source>h = 200 kJ/kg and s = 1 kJ/(kg K) for saturated liquid at 0 °C</source>
        <translation>0 °C 饱和液体的 h = 200 kJ/kg，s = 1 kJ/(kg K)</translation>
    </message>
    <message>
        <source>h = s = 0 for saturated liquid at −40 °C</source>
        <translation>−40 °C 饱和液体的 h = s = 0</translation>
    </message>
    <message>
        <source>h = s = 0 for liquid boiling at 101.325 kPa</source>
        <translation>101.325 kPa 下沸腾液体的 h = s = 0</translation>
    </message>
    <message>
        <source>u = s = 0 for saturated liquid at the lowest temperature</source>
        <translation>最低温度下饱和液体的 u = s = 0</translation>
    </message>
    <message>
        <source>saturated liquid</source>
        <translation>饱和液体</translation>
    </message>
    <message>
        <source>saturated vapour</source>
        <translation>饱和蒸气</translation>
    </message>
    <message>
        <source>two-phase</source>
        <translation>两相</translation>
    </message>
    <message>
        <source>supercritical</source>
        <translation>超临界</translation>
    </message>
    <message>
        <source>Fluid: %1</source>
        <translation>工质：%1</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>模型：%1</translation>
    </message>
    <message>
        <source>Reference state: %1 (%2)</source>
        <translation>参考状态：%1（%2）</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 has no liquid and vapour together at %2; they coexist from %3 to %4.</source>
        <translation>%1 在 %2 下不存在气液共存；共存范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>%1 lies below the lowest temperature of %2, %3; at this quality the pressure must be from %4 to %5.</source>
        <translation>%1 低于 %2 的最低温度 %3；在此干度下，压力必须介于 %4 和 %5 之间。</translation>
    </message>
    <message>
        <source>%1 is too cold for %2, whose range is %3 to %4.</source>
        <translation>%1 对 %2 而言温度过低，其范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>%1 is too hot for %2, whose range is %3 to %4, or to %5 by extrapolation.</source>
        <translation>%1 对 %2 而言温度过高，其范围为 %3 至 %4，外推可至 %5。</translation>
    </message>
    <message>
        <source>%1 needs too high a pressure for %2, whose range ends at %3, or at %4 by extrapolation.</source>
        <translation>%1 所需压力对 %2 而言过高，其上限为 %3，外推可至 %4。</translation>
    </message>
    <message>
        <source>%1 is all but a vacuum; the absolute pressure must be above 1e-20 Pa.</source>
        <translation>%1 几乎是真空；绝对压力必须大于 1e-20 Pa。</translation>
    </message>
    <message>
        <source>%1 does not reach a quality of %2 at %3, which is beyond its critical point, %4 and %5.</source>
        <translation>%1 在 %3 下达不到干度 %2，该条件已超过其临界点（%4，%5）。</translation>
    </message>
    <message>
        <source>%1 lies on the saturation line of %2, where T and p do not fix the state; give one of them with a quality q from 0 to 1.</source>
        <translation>%1 位于 %2 的饱和线上，此时 T 和 p 不能确定状态；请给出其中之一和 0 到 1 之间的干度 q。</translation>
    </message>
    <message>
        <source>At %1 the equation of %2 is not stable; the fluid is probably solid there.</source>
        <translation>在 %1 下，%2 的方程不稳定；工质在此处很可能是固态。</translation>
    </message>
    <message>
        <source>No state of %1 was found that reproduces %2.</source>
        <translation>未找到符合 %2 的 %1 状态。</translation>
    </message>
    <message>
        <source>Saturation table of %1</source>
        <translation>%1 饱和性质表</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>压力–温度对照表</translation>
    </message>
    <message>
        <source>Isobars of %1</source>
        <translation>%1 的等压线</translation>
    </message>
    <message>
        <source>Isotherms of %1</source>
        <translation>%1 的等温线</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相态</translation>
    </message>
    <message>
        <source>Superheated vapour of %1</source>
        <translation>%1 的过热蒸气</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>在 %1 下</translation>
    </message>
    <message>
        <source>Dew point at %1: %2</source>
        <translation>%1 下的露点：%2</translation>
    </message>
    <message>
        <source>saturated</source>
        <translation>饱和</translation>
    </message>
    <message>
        <source>bubble</source>
        <translation>泡点</translation>
    </message>
    <message>
        <source>dew</source>
        <translation>露点</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 (est.)</source>
        <translation>%1（估算）</translation>
    </message>
    <message>
        <source>The step must be above zero.</source>
        <translation>步长必须大于零。</translation>
    </message>
    <message>
        <source>This table needs at least one pressure or temperature to follow.</source>
        <translation>此表至少需要一个给定的压力或温度。</translation>
    </message>
    <message>
        <source>That would be %1 rows; a table can have %2 rows and %3 cells. Take a larger step or fewer columns.</source>
        <translation>这将产生 %1 行；表格最多 %2 行、%3 个单元格。请增大步长或减少列数。</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3; write one of those.</source>
        <translation>“%1”可能是 %2 或 %3；请写明其中之一。</translation>
    </message>
    <message>
        <source>“%1” is not a finite number; write it like this: %2.</source>
        <translation>“%1”不是有限数值；应这样写：%2。</translation>
    </message>
    <message>
        <source>“%1” has no unit; write it like this: %2.</source>
        <translation>“%1”没有单位；应这样写：%2。</translation>
    </message>
    <message>
        <source>The unit “%1” does not fit here; use one of: %2.</source>
        <translation>单位“%1”在此不适用；请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>“%1”过大。</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>分数</translation>
    </message>
    <message>
        <source>Percentage</source>
        <translation>百分数</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>温差</translation>
    </message>
    <message>
        <source>Pressure difference</source>
        <translation>压差</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Volume flow</source>
        <translation>体积流量</translation>
    </message>
    <message>
        <source>Molar mass</source>
        <translation>摩尔质量</translation>
    </message>
    <message>
        <source>The unit %1 is molar, and needs one known fluid.</source>
        <translation>%1 是摩尔单位，需要指定一种已知工质。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number above zero.</source>
        <translation>--%1 需要大于零的整数。</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <translation>应这样写：%1</translation>
    </message>
    <message>
        <source>--%1 is needed here.</source>
        <translation>此处需要 --%1。</translation>
    </message>
    <message>
        <source>--%1 has no effect with the other options given; leave it out.</source>
        <translation>--%1 与所给的其他选项同用时不起作用；请去掉。</translation>
    </message>
    <message>
        <source>%1 names a pair that is not in %2.</source>
        <translation>%1 所指的组分对不在 %2 中。</translation>
    </message>
    <message>
        <source>States</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Molar units need one fluid for all rows; use --fluid in place of a fluid column.</source>
        <translation>摩尔单位要求所有行为同一工质；请用 --fluid 代替 fluid 列。</translation>
    </message>
    <message>
        <source>Give a .dewline file by itself, or one of these commands: %1.</source>
        <translation>请单独给出一个 .dewline 文件，或使用以下命令之一：%1。</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 gives no enthalpy or entropy; choose the p–v or p–T chart.</source>
        <translation>%1 不提供焓和熵；请选择 p–v 图或 p–T 图。</translation>
    </message>
    <message>
        <source>Name one of the file&apos;s compressors with --compressor: %1.</source>
        <translation>请用 --compressor 指定文件中的一台压缩机：%1。</translation>
    </message>
    <message>
        <source>Models that can serve it: %1</source>
        <translation>可用的模型：%1</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>“%1” is not an input; write it like this: T=5C.</source>
        <translation>“%1”不是输入量；应这样写：T=5C。</translation>
    </message>
    <message>
        <source>%1 values are for %2, not for %3.</source>
        <translation>有 %1 个值属于 %2，而非 %3。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: %2 values of “%3”</source>
        <translation>%1：%2 个“%3”值</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2：%3</translation>
    </message>
    <message>
        <source>A fluid needs at least a name and its molar mass.</source>
        <translation>工质至少需要名称和摩尔质量。</translation>
    </message>
    <message>
        <source>The atmospheric pressure must be from 10 kPa to 1 MPa, absolute.</source>
        <translation>大气压必须介于 10 kPa 和 1 MPa 之间（绝对压力）。</translation>
    </message>
    <message>
        <source>A picture must have from %1 to %2 pixels on each side, written like 1920x1080.</source>
        <translation>图片每边须为 %1 到 %2 像素，写法如 1920x1080。</translation>
    </message>
    <message>
        <source>A blend needs two components or more, whose shares add up to 100 %.</source>
        <translation>混合物至少需要两个组分，且比例之和为 100 %。</translation>
    </message>
    <message>
        <source>The shares add up to %1, not 100 %.</source>
        <translation>各比例之和为 %1，不是 100 %。</translation>
    </message>
    <message>
        <source>Covers %1.</source>
        <translation>涵盖%1。</translation>
    </message>
    <message>
        <source>“dewline info” lists each fluid&apos;s sources.</source>
        <translation>“dewline info”可列出各工质的数据来源。</translation>
    </message>
    <message>
        <source>The page could not be drawn.</source>
        <translation>无法绘制页面。</translation>
    </message>
    <message>
        <source>An export lists %1 more warnings.</source>
        <translation>导出的文件中另列有 %1 条警告。</translation>
    </message>
    <message>
        <source>Mole fraction of %1</source>
        <translation>%1 的摩尔分数</translation>
    </message>
    <message>
        <source>%1/%2  ·  %3 at %4</source>
        <translation>%1/%2  ·  %4 下的 %3</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>温度滑移</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Bubble point</source>
        <translation>泡点</translation>
    </message>
    <message>
        <source>Dew point</source>
        <translation>露点</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Azeotrope: %1, %2</source>
        <translation>共沸点：%1，%2</translation>
    </message>
    <message>
        <source>reference state %1</source>
        <translation>参考状态 %1</translation>
    </message>
    <message>
        <source>dotted lines are extrapolated</source>
        <translation>点线为外推</translation>
    </message>
    <message>
        <source>Of %1, one point in %2 is drawn.</source>
        <translation>%1 中每 %2 个点只绘制一个。</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>外推</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>符合</translation>
    </message>
    <message>
        <source>class or GWP not known</source>
        <translation>安全分类或 GWP 未知</translation>
    </message>
    <message>
        <source>cannot run</source>
        <translation>无法运行</translation>
    </message>
    <message>
        <source>GWP: %1</source>
        <translation>GWP：%1</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Refrigerants against %1</source>
        <translation>制冷剂与 %1 的对比</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>工质</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>分类</translation>
    </message>
    <message>
        <source>COP, rel.</source>
        <translation>相对 COP</translation>
    </message>
    <message>
        <source>Vol. capacity</source>
        <translation>容积制冷量</translation>
    </message>
    <message>
        <source>Capacity, rel.</source>
        <translation>相对制冷量</translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation>排气温度</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 随 %2 的变化</translation>
    </message>
    <message>
        <source>The cycle of %1 under each model</source>
        <translation>各模型下 %1 的循环</translation>
    </message>
    <message>
        <source>Δ capacity</source>
        <translation>Δ 制冷量</translation>
    </message>
    <message>
        <source>Δ discharge</source>
        <translation>Δ 排气温度</translation>
    </message>
    <message>
        <source>Capacities are at the reference&apos;s suction volume flow</source>
        <translation>制冷量按参考模型的吸气体积流量计</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>状态点</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>参考状态</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>流程</translation>
    </message>
    <message>
        <source>%1, transcritical</source>
        <translation>%1，跨临界</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>压缩机性能曲线</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>高温级工质</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Heat in</source>
        <translation>吸热量</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>实测值</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Deviations from measured data</source>
        <translation>与实测数据的偏差</translation>
    </message>
    <message>
        <source>Deviations from the reference equation</source>
        <translation>与参考方程的偏差</translation>
    </message>
    <message>
        <source>Each model is on the fluid&apos;s default reference state</source>
        <translation>各模型均采用该工质的默认参考状态</translation>
    </message>
    <message>
        <source>Reduced temperature T/Tc</source>
        <translation>对比温度 T/Tc</translation>
    </message>
    <message>
        <source>model − %1</source>
        <translation>模型值 − %1</translation>
    </message>
    <message>
        <source>100 (model − %1)/%1</source>
        <translation>100 (模型值 − %1)/%1</translation>
    </message>
    <message>
        <source>Base: %1</source>
        <translation>基准：%1</translation>
    </message>
    <message>
        <source>Deviation: %1</source>
        <translation>偏差：%1</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>平均偏差</translation>
    </message>
    <message>
        <source>AAD</source>
        <translation>AAD</translation>
    </message>
    <message>
        <source>Average absolute deviation</source>
        <translation>平均绝对偏差</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Choose at least one model</source>
        <translation>请至少选择一个模型</translation>
    </message>
    <message>
        <source>%1 deviates in another unit, and is only in the table.</source>
        <translation>%1 的偏差单位不同，仅列于表中。</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>物性</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>范围外</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>数据点</translation>
    </message>
    <message>
        <source>Base, SI</source>
        <translation>基准值，SI</translation>
    </message>
    <message>
        <source>Model, SI</source>
        <translation>模型值，SI</translation>
    </message>
    <message>
        <source>Deviation, % or SI</source>
        <translation>偏差，% 或 SI</translation>
    </message>
    <message>
        <source>Deviation from the reference equation at the same T and p, or in the dome at the same T and q; blank where the model gives none</source>
        <translation>相同 T 和 p 下（两相区内为相同 T 和 q）与参考方程的偏差；模型无值处留空</translation>
    </message>
    <message>
        <source>%1 fitted for %2</source>
        <translation>针对 %2 拟合的 %1</translation>
    </message>
    <message>
        <source>Fitted to the reference equation</source>
        <translation>按参考方程拟合</translation>
    </message>
    <message>
        <source>Fitted to measured data</source>
        <translation>按实测数据拟合</translation>
    </message>
    <message>
        <source>Valid from %1 to %2, up to %3</source>
        <translation>适用于 %1 至 %2，最高 %3</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>RMS error against the number of terms</source>
        <translation>RMS 误差随项数的变化</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>项数</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>拟合点</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>检验点</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Safety class</source>
        <translation>安全分类</translation>
    </message>
    <message>
        <source>Boiling point</source>
        <translation>沸点</translation>
    </message>
    <message>
        <source>Glide at 1 atm</source>
        <translation>1 atm 下温度滑移</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>化学式</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>按摩尔</translation>
    </message>
    <message>
        <source>Dew point at 1 atm</source>
        <translation>1 atm 下露点</translation>
    </message>
    <message>
        <source>Cricondentherm</source>
        <translation>临界凝析温度</translation>
    </message>
    <message>
        <source>Cricondenbar</source>
        <translation>临界凝析压力</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>组成</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>按质量</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>工质</translation>
    </message>
    <message>
        <source>Liquid, by mass</source>
        <translation>液相，按质量</translation>
    </message>
    <message>
        <source>Liquid, by mole</source>
        <translation>液相，按摩尔</translation>
    </message>
    <message>
        <source>Vapour, by mass</source>
        <translation>气相，按质量</translation>
    </message>
    <message>
        <source>Vapour, by mole</source>
        <translation>气相，按摩尔</translation>
    </message>
    <message>
        <source>An R290 heat pump</source>
        <translation>R290 热泵</translation>
    </message>
    <message>
        <source>R410A against R454B and R32</source>
        <translation>R410A 与 R454B、R32 的对比</translation>
    </message>
    <message>
        <source>Transcritical CO2 with the best high pressure</source>
        <translation>最优高压下的 CO2 跨临界循环</translation>
    </message>
    <message>
        <source>CO2 and ammonia in cascade</source>
        <translation>CO2 与氨复叠</translation>
    </message>
    <message>
        <source>Replacing R404A: GWP up to 150</source>
        <translation>替代 R404A：GWP 不超过 150</translation>
    </message>
    <message>
        <source>R134a: GEOS3C and SRK over the reference</source>
        <translation>R134a：GEOS3C 和 SRK 与参考方程叠加</translation>
    </message>
    <message>
        <source>R407C: bubble curve with six isotherms</source>
        <translation>R407C：泡点线与六条等温线</translation>
    </message>
    <message>
        <source>Four cubics on R32&apos;s saturation line</source>
        <translation>四种立方型方程在 R32 饱和线上的表现</translation>
    </message>
    <message>
        <source>Four cubics: R407C&apos;s liquid and gas density on an isotherm</source>
        <translation>四种立方型方程：R407C 等温线上的液体和气体密度</translation>
    </message>
    <message>
        <source>HSDS: liquid density of the halocarbons</source>
        <translation>HSDS：卤代烃的液体密度</translation>
    </message>
    <message>
        <source>HSDS: Padé vapour pressure of the halocarbons</source>
        <translation>HSDS：卤代烃的 Padé 蒸气压</translation>
    </message>
    <message>
        <source>ISM: saturated liquid density of its seven fluids</source>
        <translation>ISM：七种工质的饱和液体密度</translation>
    </message>
    <message>
        <source>ERK: errors over R22&apos;s p–h chart</source>
        <translation>ERK：R22 p–h 图上的误差</translation>
    </message>
    <message>
        <source>Shown with %1 instead.</source>
        <translation>已改用 %1 显示。</translation>
    </message>
    <message>
        <source>The model needs a name that no other model has.</source>
        <translation>模型需要一个不与其他模型重复的名称。</translation>
    </message>
    <message>
        <source>a known unit</source>
        <translation>已知的单位</translation>
    </message>
    <message>
        <source>a view with rising ranges</source>
        <translation>范围递增的视图</translation>
    </message>
    <message>
        <source>a list of two inputs</source>
        <translation>含两个输入量的列表</translation>
    </message>
    <message>
        <source>The session is larger than %1 MB, and could not be opened again; remove some measured data.</source>
        <translation>会话超过 %1 MB，保存后将无法再打开；请移除部分实测数据。</translation>
    </message>
    <message>
        <source>A range is two values with a semicolon between them.</source>
        <translation>范围是用分号隔开的两个值。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number above zero.</source>
        <translation>“%1”不是大于零的整数。</translation>
    </message>
    <message>
        <source>This tab shows no plot.</source>
        <translation>此选项卡中没有图形。</translation>
    </message>
    <message>
        <source>The share %1 is not between 0 and 1.</source>
        <translation>份额 %1 不在 0 到 1 之间。</translation>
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
        <translation>不小于 T_min</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1/%2. Most refrigerants do not mix with water, and a second liquid phase is not modelled.</source>
        <translation>%1/%2 没有已知的混合参数。多数制冷剂与水不互溶，而模型不包含第二液相。</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are Dewline&apos;s own fit to one source, and are only known to hold in its range.</source>
        <translation>%1 的混合参数由 Dewline 根据单一来源拟合，仅在该来源的范围内得到验证。</translation>
    </message>
    <message>
        <source>The published mixing constants of %1 are disputed, so boiling points may be several kelvin off.</source>
        <translation>%1 已发表的混合参数存在争议，沸点偏差可能达数开尔文。</translation>
    </message>
    <message>
        <source>No mixing constants are known for %1, and none can be estimated. The error is unknown, and can be tens of kelvin in boiling points.</source>
        <translation>%1 没有已知的混合参数，也无法估算。误差未知，沸点偏差可能达数十开尔文。</translation>
    </message>
    <message>
        <source>At some of these compositions a solid may form; solids are not modelled.</source>
        <translation>其中某些组成下可能形成固体；模型不包含固相。</translation>
    </message>
    <message>
        <source>Below %1 a solid may form in %2; solids are not modelled.</source>
        <translation>低于 %1 时，%2 中可能形成固体；模型不包含固相。</translation>
    </message>
    <message>
        <source>%1 and %2 are not an input pair; the pairs are: %3.</source>
        <translation>%1 和 %2 不是输入对；可用的输入对为：%3。</translation>
    </message>
    <message>
        <source>Here the enthalpy hardly changes with pressure, so T and h fix the pressure and the density only roughly.</source>
        <translation>此处焓几乎不随压力变化，因此 T 和 h 只能粗略确定压力和密度。</translation>
    </message>
    <message>
        <source>%1 cannot be an input; use two of T, p, rho, v, h, s, u and q.</source>
        <translation>%1 不能作为输入；请在 T、p、rho、v、h、s、u 和 q 中选用两个。</translation>
    </message>
    <message>
        <source>No state of %1 has %2; at this temperature the enthalpy runs from %3 to %4.</source>
        <translation>%1 不存在满足 %2 的状态；在此温度下，焓的范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>Viscosity and conductivity are only given with the reference model.</source>
        <translation>只有使用参考模型时才给出黏度和导热系数。</translation>
    </message>
    <message>
        <source>%1, method</source>
        <translation>%1，方法</translation>
    </message>
    <message>
        <source>%1: correlation of %2; in places NIST&apos;s values differ by about %3.</source>
        <translation>%1：%2 的关联式；部分区域与 NIST 的数值相差约 %3。</translation>
    </message>
    <message>
        <source>%1: correlation of %2.</source>
        <translation>%1：%2 的关联式。</translation>
    </message>
    <message>
        <source>correlation</source>
        <translation>关联式</translation>
    </message>
    <message>
        <source>blend rule</source>
        <translation>混合规则</translation>
    </message>
    <message>
        <source>entropy scaling</source>
        <translation>熵标度法</translation>
    </message>
    <message>
        <source>%1 (blend rule)</source>
        <translation>%1（混合规则）</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked. It was not checked with an HFO, CO2, ammonia or water.</source>
        <translation>%1：按 Dewline 的混合规则计算，在已验证的情形下偏差通常在 5 % 以内。未对含 HFO、CO2、氨或水的混合物验证。</translation>
    </message>
    <message>
        <source>there are no constants for %1 at this state.</source>
        <translation>此状态下没有 %1 的常数。</translation>
    </message>
    <message>
        <source>the constants of %1 do not reach this temperature.</source>
        <translation>%1 的常数不适用于此温度。</translation>
    </message>
    <message>
        <source>there are no constants for %1.</source>
        <translation>没有 %1 的常数。</translation>
    </message>
    <message>
        <source>the blend rule needs a critical point, and this liquid has none.</source>
        <translation>混合规则需要临界点，而该液体没有临界点。</translation>
    </message>
    <message>
        <source>the model has no finite, positive value at this state.</source>
        <translation>模型在此状态下没有有限的正值。</translation>
    </message>
    <message>
        <source>Another state fits these inputs too: the fluid compressed to %1. This is the one at the lower pressure.</source>
        <translation>还有一个状态满足这些输入：压缩至 %1 的流体。此处给出的是压力较低的状态。</translation>
    </message>
    <message>
        <source>The mixing constants of %1 are estimated, but matter little: about %2 in the boiling points of %3.</source>
        <translation>%1 的混合参数为估算值，但影响很小：%3 的沸点约相差 %2。</translation>
    </message>
    <message>
        <source>No mixing constants are published for %1, so they are estimated; the likely error is %2 in the boiling points of %3.</source>
        <translation>%1 没有已发表的混合参数，所用为估算值；%3 的沸点可能误差为 %2。</translation>
    </message>
    <message>
        <source>That is below the triple point, %1, where a solid forms at all but low pressures; the equation covers neither that solid nor the gas.</source>
        <translation>该状态低于三相点 %1，除低压外都会形成固体；方程不涵盖该区域的固体和气体。</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, usually within 5 % where it was checked on blends like this.</source>
        <translation>%1：按 Dewline 的混合规则计算，在同类混合物上验证的偏差通常在 5 % 以内。</translation>
    </message>
    <message>
        <source>%1: by Dewline&apos;s blend rule, which was never checked on a blend that holds %2. For HFC blends it is usually within 5 %.</source>
        <translation>%1：按 Dewline 的混合规则计算，该规则从未在含 %2 的混合物上验证。对 HFC 混合物，偏差通常在 5 % 以内。</translation>
    </message>
    <message>
        <source>%1: estimated by entropy scaling (Martinek et al., 2025; Li et al., 2024); usually within 10 %, at times 20 % off or more.</source>
        <translation>%1：由熵标度法估算（Martinek 等，2025；Li 等，2024）；偏差通常在 10 % 以内，有时达 20 % 或更大。</translation>
    </message>
    <message>
        <source>Bubble point at 1 atm</source>
        <translation>1 atm 下的泡点</translation>
    </message>
    <message>
        <source>%1 (a solid may form)</source>
        <translation>%1（可能形成固体）</translation>
    </message>
    <message>
        <source>It is not valid JSON: %1.</source>
        <translation>这不是有效的 JSON：%1。</translation>
    </message>
    <message>
        <source>There is not enough memory for this; ask for less at a time.</source>
        <translation>内存不足，无法完成；请减少单次请求的量。</translation>
    </message>
    <message>
        <source>This could not be done because of a fault in Dewline (%1); please report it.</source>
        <translation>由于 Dewline 的程序错误（%1），无法完成此操作；请报告此问题。</translation>
    </message>
    <message>
        <source>There is an azeotrope near a mole fraction of %1, which could not be located.</source>
        <translation>在摩尔分数 %1 附近存在共沸点，但未能精确定位。</translation>
    </message>
    <message>
        <source>The curves have gaps at compositions whose phase envelope could not be traced.</source>
        <translation>在无法追踪相包络线的组成处，曲线存在空缺。</translation>
    </message>
    <message>
        <source>The phase boundary has too many loops here to tell the phases apart.</source>
        <translation>此处相边界的回环过多，无法区分各相。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The fit did not converge; check the points and their units, and that they are of the phase which this equation describes.</source>
        <translation>拟合未收敛；请检查数据点及其单位，并确认它们属于该方程所描述的相。</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the phase boundary could not be followed that far.</source>
        <translation>范围本应从 %1 开始，但相边界未能追踪到该温度。</translation>
    </message>
    <message>
        <source>The range would begin at %1, but the equation has no stable liquid that cold.</source>
        <translation>范围本应从 %1 开始，但方程在如此低的温度下没有稳定液相。</translation>
    </message>
    <message>
        <source>the estimate breaks down at this state.</source>
        <translation>估算在此状态下失效。</translation>
    </message>
    <message>
        <source>Some lines have gaps, where no state was found.</source>
        <translation>部分曲线在未找到状态之处存在空缺。</translation>
    </message>
    <message>
        <source>Schmidt and Wenzel&apos;s equation has no constants for ω = %1.</source>
        <translation>Schmidt–Wenzel 方程在 ω = %1 时没有可用的常数。</translation>
    </message>
    <message>
        <source>The baseline cannot run this duty, so it gives no temperatures for the others.</source>
        <translation>基准工质无法运行此工况，因此不能为其他工质提供温度。</translation>
    </message>
    <message>
        <source>The baseline cools gas above its critical pressure, so its readings give no condensing temperature for %1; set the duty by its sink.</source>
        <translation>基准工质在临界压力以上冷却气体，其读数不能给出 %1 的冷凝温度；请按热汇设定工况。</translation>
    </message>
    <message>
        <source>Without its discharge temperature, a running plant has no COP to compare.</source>
        <translation>没有排气温度，运行中的装置就没有可比较的 COP。</translation>
    </message>
    <message>
        <source>Only gas would reach the receiver; cool the high side further, or raise its pressure.</source>
        <translation>只有气体会到达储液器；请进一步冷却高压侧或提高其压力。</translation>
    </message>
    <message>
        <source>The low level must evaporate below the medium level&apos;s %1.</source>
        <translation>低温级的蒸发温度必须低于中温级的 %1。</translation>
    </message>
    <message>
        <source>Low-level valve</source>
        <translation>低温级膨胀阀</translation>
    </message>
    <message>
        <source>Low-level evaporator</source>
        <translation>低温级蒸发器</translation>
    </message>
    <message>
        <source>Low compressor</source>
        <translation>低温级压缩机</translation>
    </message>
    <message>
        <source>Main compressor inlet</source>
        <translation>主压缩机入口</translation>
    </message>
    <message>
        <source>Flash gas</source>
        <translation>闪发气体</translation>
    </message>
    <message>
        <source>Main compressor</source>
        <translation>主压缩机</translation>
    </message>
    <message>
        <source>Parallel compressor</source>
        <translation>并行压缩机</translation>
    </message>
    <message>
        <source>Ejector</source>
        <translation>喷射器</translation>
    </message>
    <message>
        <source>High-pressure valve</source>
        <translation>高压阀</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>储液器</translation>
    </message>
    <message>
        <source>Flash-gas valve</source>
        <translation>闪发气旁通阀</translation>
    </message>
    <message>
        <source>Cascade exchanger</source>
        <translation>复叠换热器</translation>
    </message>
    <message>
        <source>raise the approach, or lower the subcooling and superheat</source>
        <translation>请增大换热温差，或减小过冷度和过热度</translation>
    </message>
    <message>
        <source>Mixed discharge</source>
        <translation>混合排气</translation>
    </message>
    <message>
        <source>Discharge manifold</source>
        <translation>排气集管</translation>
    </message>
    <message>
        <source>Desuperheater</source>
        <translation>减温器</translation>
    </message>
    <message>
        <source>A flooded evaporator would split %1, which has a glide of %2; leave out the circulation ratio.</source>
        <translation>满液式蒸发器会使温度滑移为 %2 的 %1 发生分馏；请去掉循环倍率。</translation>
    </message>
    <message>
        <source>%1, liquid</source>
        <translation>%1，液体</translation>
    </message>
    <message>
        <source>Drum vapour</source>
        <translation>低压循环桶蒸气</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>低压循环桶</translation>
    </message>
    <message>
        <source>Suction-line exchanger</source>
        <translation>回热器</translation>
    </message>
    <message>
        <source>Upper suction-line exchanger</source>
        <translation>高温级回热器</translation>
    </message>
    <message>
        <source>lower its effectiveness</source>
        <translation>请降低其效能</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>气液分离器</translation>
    </message>
    <message>
        <source>Middle valve</source>
        <translation>中压膨胀阀</translation>
    </message>
    <message>
        <source>Middle evaporator</source>
        <translation>中压蒸发器</translation>
    </message>
    <message>
        <source>Economizer</source>
        <translation>经济器</translation>
    </message>
    <message>
        <source>raise the approach</source>
        <translation>请增大换热温差</translation>
    </message>
    <message>
        <source>Booster</source>
        <translation>增压系统</translation>
    </message>
    <message>
        <source>Booster, parallel compression</source>
        <translation>增压系统，并行压缩</translation>
    </message>
    <message>
        <source>Booster, ejector</source>
        <translation>增压系统，喷射器</translation>
    </message>
    <message>
        <source>Ejector cycle</source>
        <translation>喷射循环</translation>
    </message>
    <message>
        <source>%1: it has nothing to pump, and stands still.</source>
        <translation>%1：没有气体可压缩，处于停机状态。</translation>
    </message>
    <message>
        <source>The desuperheater would condense the gas; keep its exit above the dew point, %1.</source>
        <translation>减温器会使气体冷凝；请使其出口温度高于露点 %1。</translation>
    </message>
    <message>
        <source>The gas comes to the desuperheater at only %1, so it gives no heat there.</source>
        <translation>气体到达减温器时只有 %1，因此不在那里放热。</translation>
    </message>
    <message>
        <source>The ejector draws all of the evaporator&apos;s vapour, and so works at an efficiency of only %1.</source>
        <translation>喷射器已引射蒸发器的全部蒸气，因此效率仅为 %1。</translation>
    </message>
    <message>
        <source>%1: what enters is still subcooled, so nothing flashes.</source>
        <translation>%1：进入的液体仍然过冷，因此没有闪发。</translation>
    </message>
    <message>
        <source>The suction line is below the dew point, %1; raise it, or evaporate colder.</source>
        <translation>吸气管温度低于露点 %1；请提高它或降低蒸发温度。</translation>
    </message>
    <message>
        <source>The liquid line is above the bubble point, %1; lower it, or condense warmer.</source>
        <translation>液管温度高于泡点 %1；请降低它或提高冷凝温度。</translation>
    </message>
    <message>
        <source>The source is warm enough to heat the sink with no compressor; lower its temperatures, or raise the sink&apos;s.</source>
        <translation>热源温度足够高，无需压缩机即可加热热汇；请降低热源温度或提高热汇温度。</translation>
    </message>
    <message>
        <source>The receiver&apos;s pressure, %1, must be between %2 and %3.</source>
        <translation>储液器压力 %1 必须在 %2 与 %3 之间。</translation>
    </message>
    <message>
        <source>%1: it would destroy entropy, against the second law; lower its efficiency, or check the temperatures around it.</source>
        <translation>%1：熵会减少，违反热力学第二定律；请降低其效率或检查周围的温度。</translation>
    </message>
    <message>
        <source>The plant&apos;s pressures do not settle; change its temperatures a little.</source>
        <translation>装置的压力不收敛；请略微改变温度。</translation>
    </message>
    <message>
        <source>No flows balance this plant; change its pressures.</source>
        <translation>没有能使此装置平衡的流量；请改变其压力。</translation>
    </message>
    <message>
        <source>%1: the temperatures cross by %2, at %3 of the duty from the cold end; %4.</source>
        <translation>%1：温度在距冷端 %3 换热量处交叉 %2；%4。</translation>
    </message>
    <message>
        <source>%1: the refrigerant would have to flow backwards; cool the high side further, or raise its pressure.</source>
        <translation>%1：制冷剂将不得不倒流；请进一步冷却高压侧或提高其压力。</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>热源</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>热汇</translation>
    </message>
    <message>
        <source>With its pinch, the source can warm the vapour to %1 at most; lower the suction temperature.</source>
        <translation>按其夹点温差，热源最多能把蒸气加热到 %1；请降低吸气温度。</translation>
    </message>
    <message>
        <source>No evaporator pressure keeps the source&apos;s pinch; lower the pinch or the pressure drop.</source>
        <translation>没有蒸发压力能保持热源的夹点温差；请减小夹点温差或压降。</translation>
    </message>
    <message>
        <source>With its pinch, the sink can cool the liquid to %1 at most; raise the liquid&apos;s temperature.</source>
        <translation>按其夹点温差，热汇最多能把液体冷却到 %1；请提高液体温度。</translation>
    </message>
    <message>
        <source>%1 cannot heat this sink while it condenses, since its critical point is at %2; use a transcritical cycle with a gas cooler.</source>
        <translation>%1 的临界点为 %2，无法靠冷凝加热此热汇；请使用带气体冷却器的跨临界循环。</translation>
    </message>
    <message>
        <source>The discharge is colder than the sink&apos;s outlet plus the pinch, %1; raise the high pressure or the superheat.</source>
        <translation>排气温度低于热汇出口温度加夹点温差（%1）；请提高高压或过热度。</translation>
    </message>
    <message>
        <source>At no pressure in the separator does the ejector carry the evaporator&apos;s flow; cool the high side further, or raise its pressure.</source>
        <translation>在任何分离器压力下，喷射器都无法引射蒸发器的流量；请进一步冷却高压侧或提高其压力。</translation>
    </message>
    <message>
        <source>The liquid, at %1, is colder than the evaporator, at %2. That needs a cold source which this plant does not have, and which the COP does not pay for.</source>
        <translation>液体（%1）比蒸发器（%2）更冷。这需要本装置所没有的冷源，COP 也未计入其代价。</translation>
    </message>
    <message>
        <source>At some pressures no solution was found, so a better one may have been missed.</source>
        <translation>在某些压力下未找到解，因此可能错过了更好的压力。</translation>
    </message>
    <message>
        <source>%1 must be finite and not below zero, not %2.</source>
        <translation>%1必须是有限的非负数，而不是 %2。</translation>
    </message>
    <message>
        <source>Source inlet</source>
        <translation>热源入口</translation>
    </message>
    <message>
        <source>Source outlet</source>
        <translation>热源出口</translation>
    </message>
    <message>
        <source>Source pinch</source>
        <translation>热源夹点温差</translation>
    </message>
    <message>
        <source>Sink inlet</source>
        <translation>热汇入口</translation>
    </message>
    <message>
        <source>Sink outlet</source>
        <translation>热汇出口</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>热汇夹点温差</translation>
    </message>
    <message>
        <source>Receiver pressure</source>
        <translation>储液器压力</translation>
    </message>
    <message>
        <source>Ejector efficiency</source>
        <translation>喷射器效率</translation>
    </message>
    <message>
        <source>Low-level load</source>
        <translation>低温级负荷</translation>
    </message>
    <message>
        <source>Low-level evaporating</source>
        <translation>低温级蒸发温度</translation>
    </message>
    <message>
        <source>Middle-pressure load</source>
        <translation>中压负荷</translation>
    </message>
    <message>
        <source>Efficiency, low stage</source>
        <translation>低压级效率</translation>
    </message>
    <message>
        <source>Efficiency, high stage</source>
        <translation>高压级效率</translation>
    </message>
    <message>
        <source>Efficiency, parallel</source>
        <translation>并行压缩机效率</translation>
    </message>
    <message>
        <source>Circulation ratio</source>
        <translation>循环倍率</translation>
    </message>
    <message>
        <source>Desuperheater exit</source>
        <translation>减温器出口</translation>
    </message>
    <message>
        <source>Ambient, for exergy</source>
        <translation>环境温度（用于㶲）</translation>
    </message>
    <message>
        <source>The source gives heat, so it cannot leave warmer than it enters.</source>
        <translation>热源放出热量，出口温度不能高于入口温度。</translation>
    </message>
    <message>
        <source>The sink takes heat, so it cannot leave colder than it enters.</source>
        <translation>热汇吸收热量，出口温度不能低于入口温度。</translation>
    </message>
    <message>
        <source>A heating capacity needs the discharge temperature.</source>
        <translation>制热量需要排气温度。</translation>
    </message>
    <message>
        <source>Evaporating, dew point</source>
        <translation>蒸发露点</translation>
    </message>
    <message>
        <source>Condensing, dew point</source>
        <translation>冷凝露点</translation>
    </message>
    <message>
        <source>Condensing, bubble point</source>
        <translation>冷凝泡点</translation>
    </message>
    <message>
        <source>Entrainment ratio</source>
        <translation>引射比</translation>
    </message>
    <message>
        <source>Desuperheater heat</source>
        <translation>减温器热量</translation>
    </message>
    <message>
        <source>Fraction of Lorenz</source>
        <translation>洛伦兹效率</translation>
    </message>
    <message>
        <source>Conductance, UA</source>
        <translation>热导 UA</translation>
    </message>
    <message>
        <source>Dead state: %1</source>
        <translation>环境基准态：%1</translation>
    </message>
    <message>
        <source>--%1 takes the inlet and the outlet temperature, such as 10C,4C.</source>
        <translation>--%1 需要入口和出口温度，例如 10C,4C。</translation>
    </message>
    <message>
        <source>--subcool auto needs a condenser that is set by its --sink.</source>
        <translation>--subcool auto 需要由 --sink 设定的冷凝器。</translation>
    </message>
    <message>
        <source>With no load at the low level, --%1 has no effect.</source>
        <translation>低温级没有负荷时，--%1 不起作用。</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for the first fluid. The others run at its saturation temperatures (%1) and efficiency.</source>
        <translation>压力、读数和性能图仅适用于第一种工质。其他工质按其饱和温度（%1）和效率运行。</translation>
    </message>
    <message>
        <source>Each fluid runs the lower circuit, under %1. Pressures, flows and the discharge are those of that circuit.</source>
        <translation>各工质均用于低温级回路，高温级为 %1。压力、流量和排气温度均属于低温级回路。</translation>
    </message>
    <message>
        <source>best COP</source>
        <translation>最佳 COP</translation>
    </message>
    <message>
        <source>geometric mean</source>
        <translation>几何平均</translation>
    </message>
    <message>
        <source>as cold as the pinch allows</source>
        <translation>夹点允许的最低温度</translation>
    </message>
    <message>
        <source>Lower circuit</source>
        <translation>低温级回路</translation>
    </message>
    <message>
        <source>Upper circuit</source>
        <translation>高温级回路</translation>
    </message>
    <message>
        <source>Only the refrigerant&apos;s side is known</source>
        <translation>仅知制冷剂一侧</translation>
    </message>
    <message>
        <source>Heat, from the cold end</source>
        <translation>自冷端起的换热量</translation>
    </message>
    <message>
        <source>pinch %1</source>
        <translation>夹点温差 %1</translation>
    </message>
    <message>
        <source>%1, UA %2</source>
        <translation>%1，UA %2</translation>
    </message>
    <message>
        <source>Exergy losses need the discharge temperature.</source>
        <translation>㶲损失需要排气温度。</translation>
    </message>
    <message>
        <source>Exergy losses</source>
        <translation>㶲损失</translation>
    </message>
    <message>
        <source>Exergy loss</source>
        <translation>㶲损失</translation>
    </message>
    <message>
        <source>Compressors</source>
        <translation>压缩机</translation>
    </message>
    <message>
        <source>Suction</source>
        <translation>吸气</translation>
    </message>
    <message>
        <source>Suction volume</source>
        <translation>吸气容积流量</translation>
    </message>
    <message>
        <source>Heat exchangers</source>
        <translation>换热器</translation>
    </message>
    <message>
        <source>Exchanger</source>
        <translation>换热器</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>换热量</translation>
    </message>
    <message>
        <source>Pinch</source>
        <translation>夹点温差</translation>
    </message>
    <message>
        <source>Pinch at</source>
        <translation>夹点位置</translation>
    </message>
    <message>
        <source>The share of the heat between the cold end and the pinch</source>
        <translation>冷端与夹点之间的换热量所占比例</translation>
    </message>
    <message>
        <source>Of the power</source>
        <translation>占功率比例</translation>
    </message>
    <message>
        <source>Warm side</source>
        <translation>热侧</translation>
    </message>
    <message>
        <source>Cold side</source>
        <translation>冷侧</translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation>流程图</translation>
    </message>
    <message>
        <source>T–Q plots</source>
        <translation>T–Q 图</translation>
    </message>
    <message>
        <source>R455A heats water: source, sink and pinch</source>
        <translation>R455A 加热水：热源、热汇与夹点</translation>
    </message>
    <message>
        <source>A supermarket&apos;s CO2 booster with an ejector</source>
        <translation>带喷射器的超市 CO2 增压系统</translation>
    </message>
    <message>
        <source>Main evaporator&apos;s load</source>
        <translation>主蒸发器负荷</translation>
    </message>
    <message>
        <source>Only gas would reach the separator; cool the high side further, or raise its pressure.</source>
        <translation>只有气体会到达分离器；请进一步冷却高压侧或提高其压力。</translation>
    </message>
    <message>
        <source>At %1 this sink cannot condense all of the gas; raise the high pressure, or use a condenser.</source>
        <translation>在 %1 下，此热汇不能使气体全部冷凝；请提高高压或使用冷凝器。</translation>
    </message>
    <message>
        <source>A plant with two loads is sized by those; choose to size it by cooling.</source>
        <translation>有两个负荷的装置按负荷确定规模；请选择按制冷量确定规模。</translation>
    </message>
    <message>
        <source>EU list, gaps from IPCC</source>
        <translation>欧盟清单，缺项取 IPCC</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>“%1” was read as an absolute pressure, which is %2. For a gauge&apos;s reading, write %3.</source>
        <translation>“%1”按绝对压力读取，即 %2。若是压力表读数，请写 %3。</translation>
    </message>
    <message>
        <source>Power (work)</source>
        <translation>功率（功）</translation>
    </message>
    <message>
        <source>Heat and capacity</source>
        <translation>热量与制冷量</translation>
    </message>
    <message>
        <source>Of %1 only the fluid is used; the model is %2.</source>
        <translation>仅使用 %1 中的工质；模型为 %2。</translation>
    </message>
    <message>
        <source>Pressures, readings and a map hold for one fluid only; “dewline compare” carries them over to others.</source>
        <translation>压力、读数和性能图只适用于一种工质；“dewline compare”可将其换算到其他工质。</translation>
    </message>
    <message>
        <source>--%1 takes two values with a comma between them.</source>
        <translation>--%1 需要两个以逗号分隔的值。</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--note &quot;300kJ/kg; 20bar; Receiver&quot;</comment>
        <translation>应这样写：%1</translation>
    </message>
    <message>
        <source>The note “%1” lies outside the chart.</source>
        <translation>注释“%1”位于图外。</translation>
    </message>
    <message>
        <source>These options describe a new cycle; the session&apos;s own is not used.</source>
        <translation>这些选项描述的是新循环；不使用会话中的循环。</translation>
    </message>
    <message>
        <source>This command draws no picture; use text, csv, json, xlsx or pdf.</source>
        <translation>此命令不绘图；请使用 text、csv、json、xlsx 或 pdf。</translation>
    </message>
    <message>
        <source>The card does not fit this paper; choose a larger one, or fewer fluids.</source>
        <translation>此纸张放不下对照卡；请选用更大的纸张或减少工质。</translation>
    </message>
    <message>
        <source>* Inches of mercury below the atmosphere.</source>
        <translation>* 低于大气压的英寸汞柱数。</translation>
    </message>
    <message>
        <source>– No saturated state within the model&apos;s range.</source>
        <translation>– 模型范围内没有饱和状态。</translation>
    </message>
    <message>
        <source>Use the dew point for superheat, and the bubble point for subcooling.</source>
        <translation>过热度用露点，过冷度用泡点。</translation>
    </message>
    <message>
        <source>That would be %1 cells on paper; up to %2 can be printed. Write CSV or a workbook instead.</source>
        <translation>这将打印 %1 个单元格；最多可打印 %2 个。请改为写出 CSV 或工作簿。</translation>
    </message>
    <message>
        <source>See the warnings at the end</source>
        <translation>见文末警告</translation>
    </message>
    <message>
        <source>%1 cannot run this cycle. %2</source>
        <translation>%1 无法运行此循环。%2</translation>
    </message>
    <message>
        <source>%1 (now)</source>
        <translation>%1（当前）</translation>
    </message>
    <message>
        <source>Case “%1”: %2</source>
        <translation>方案“%1”：%2</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 减 %2</translation>
    </message>
    <message>
        <source>Triple point</source>
        <translation>三相点</translation>
    </message>
    <message>
        <source>Triple line: %1, %2</source>
        <translation>三相线：%1，%2</translation>
    </message>
    <message>
        <source>the isolines are those of %1</source>
        <translation>等值线属于 %1</translation>
    </message>
    <message>
        <source>EER, Btu/(W h)</source>
        <translation>EER，Btu/(W h)</translation>
    </message>
    <message>
        <source>kW per ton</source>
        <translation>每冷吨 kW</translation>
    </message>
    <message>
        <source>Cooling, Btu/h</source>
        <translation>制冷量，Btu/h</translation>
    </message>
    <message>
        <source>Cooling, tons</source>
        <translation>制冷量，冷吨</translation>
    </message>
    <message>
        <source>Pinned points</source>
        <translation>标记点</translation>
    </message>
    <message>
        <source>none; it sublimes</source>
        <translation>无；直接升华</translation>
    </message>
    <message>
        <source>Saturation temperature</source>
        <translation>饱和温度</translation>
    </message>
    <message>
        <source>%1  ·  %2 against %3</source>
        <translation>%1  ·  %2 随 %3 的变化</translation>
    </message>
    <message>
        <source>On these lines, %1 gives no state of %2 that has both %3 and %4.</source>
        <translation>在这些线上，%1 给不出同时具有 %3 和 %4 的 %2 状态。</translation>
    </message>
    <message>
        <source>%1 states have a warning, which the plot&apos;s data gives; the first is: %2</source>
        <translation>%1 个状态带有警告，详见图的数据；第一条是：%2</translation>
    </message>
    <message>
        <source>The grey cycle is out of date; the Cycle panel says why.</source>
        <translation>灰色循环已过时；原因见“循环”面板。</translation>
    </message>
    <message>
        <source>A logarithmic axis must begin above %1.</source>
        <translation>对数坐标轴的起点必须大于 %1。</translation>
    </message>
    <message>
        <source>An axis cannot run from %1 to %2.</source>
        <translation>坐标轴不能从 %1 到 %2。</translation>
    </message>
    <message>
        <source>A propane heat pump that gives 8 kW at 55 °C from air, with a suction-line exchanger. Drag the cycle’s lines to change it.</source>
        <translation>带回热器的丙烷空气源热泵，在 55 °C 下供热 8 kW。拖动循环的线即可修改。</translation>
    </message>
    <message>
        <source>The blend’s glide follows the brine and the water. Each plot marks where the two sides come closest.</source>
        <translation>混合工质的温度滑移与盐水和水相匹配。每幅图都标出两侧最接近之处。</translation>
    </message>
    <message>
        <source>Chilled and frozen loads on a 35 °C day. Keep it as a case and choose another booster to see what the ejector saves.</source>
        <translation>35 °C 天气下的冷藏与冷冻负荷。将其保留为方案，再选另一种增压系统，即可看到引射器的节能量。</translation>
    </message>
    <message>
        <source>An air conditioner with R410A and its two successors, as cases: each has its own dome and cycle, and the table gives the differences.</source>
        <translation>使用 R410A 及其两种替代品的空调，各为一个方案：各有自己的饱和线和循环，表中给出差值。</translation>
    </message>
    <message>
        <source>Above the critical point the high pressure is free to choose; here it is the one that gives the best COP.</source>
        <translation>在临界点以上，高压可自由选择；此处取 COP 最高的压力。</translation>
    </message>
    <message>
        <source>CO2&apos;s heat capacity along isobars</source>
        <translation>CO2 沿等压线的比热容</translation>
    </message>
    <message>
        <source>Above the critical pressure cp has a peak, which is why a gas cooler’s pinch can lie in its middle.</source>
        <translation>在临界压力以上 cp 有一个峰值，因此气体冷却器的夹点可能位于其中部。</translation>
    </message>
    <message>
        <source>A freezer plant at −40 °C. CO2 condenses into the ammonia’s evaporator, and each circuit has its own chart.</source>
        <translation>−40 °C 的冷冻装置。CO2 在氨的蒸发器中冷凝，每个回路各有一张图。</translation>
    </message>
    <message>
        <source>Every fluid of the catalogue under that limit runs R404A’s duty. Those near it on the plot need about the same compressor.</source>
        <translation>目录中低于该限值的每种工质都在 R404A 的工况下运行。图中靠近它的工质所需压缩机大致相同。</translation>
    </message>
    <message>
        <source>Two cubic equations over the reference equation. They differ most on the liquid side, at the left.</source>
        <translation>两个立方型方程叠加在参考方程之上。左侧液相区差别最大。</translation>
    </message>
    <message>
        <source>A blend’s isotherms slope across the dome. The dashed lines are two cubic equations.</source>
        <translation>混合工质的等温线在两相区内是倾斜的。虚线为两个立方型方程。</translation>
    </message>
    <message>
        <source>How far each cubic misses the vapour pressure and the liquid’s volume, up to the critical point.</source>
        <translation>各立方型方程在蒸气压和液体比容上的偏差，直至临界点。</translation>
    </message>
    <message>
        <source>The cubics’ error in density at 50 °C, on both sides of the dome.</source>
        <translation>立方型方程在 50 °C 时两相区两侧的密度误差。</translation>
    </message>
    <message>
        <source>One equation for eleven fluids: its error in the saturated liquid’s density, against reduced temperature.</source>
        <translation>一个方程用于十一种工质：饱和液体密度误差随对比温度的变化。</translation>
    </message>
    <message>
        <source>The error of the vapour-pressure formula that goes with HSDS, for eleven fluids.</source>
        <translation>与 HSDS 配套的蒸气压公式对十一种工质的误差。</translation>
    </message>
    <message>
        <source>The error of an equation that needs only constants at the boiling point.</source>
        <translation>仅需沸点常数的方程的误差。</translation>
    </message>
    <message>
        <source>Where the four-term vapour equation can be trusted: colour shows its error in volume.</source>
        <translation>四项蒸气方程的可信区域：颜色表示其比容误差。</translation>
    </message>
    <message>
        <source>Another case has that name.</source>
        <translation>已有方案使用该名称。</translation>
    </message>
    <message>
        <source>Out of date, until this input is mended: %1</source>
        <translation>在更正此输入之前，结果已过时：%1</translation>
    </message>
    <message>
        <source>There is no result for the present inputs. %1</source>
        <translation>当前输入没有结果。%1</translation>
    </message>
    <message>
        <source>The table is empty. %1</source>
        <translation>表格为空。%1</translation>
    </message>
    <message>
        <source>A cubic shares the ideal gas&apos;s heat capacity with the reference equation.</source>
        <translation>立方型方程与参考方程共用理想气体热容。</translation>
    </message>
    <message>
        <source>The fit has settled, but misses “%1” by %2 on average; check the points and their units.</source>
        <translation>拟合已收敛，但“%1”平均偏差 %2；请检查数据点及其单位。</translation>
    </message>
    <message>
        <source>%1 has no vapour pressure of its own; it borrows one to tell liquid from vapour.</source>
        <translation>%1 没有自己的蒸气压；它借用一个来区分液体和蒸气。</translation>
    </message>
    <message>
        <source>%1 has no surface tension of its own.</source>
        <translation>%1 没有自己的表面张力。</translation>
    </message>
    <message>
        <source>The model was made to have this very value here.</source>
        <translation>模型在此处被设定为该值。</translation>
    </message>
    <message>
        <source>The reference equation does not leave as code; choose a compact model, or fit one.</source>
        <translation>参考方程不能导出为代码；请选择或拟合一个紧凑模型。</translation>
    </message>
    <message>
        <source>No polynomial of up to %1 terms keeps within %2; the best is off by %3. Allow more, or narrow the range.</source>
        <translation>不超过 %1 项的多项式都达不到 %2；最好的偏差为 %3。请放宽误差或缩小范围。</translation>
    </message>
    <message>
        <source>Give each end of the range as a temperature or as a pressure, not as both.</source>
        <translation>范围的每一端请用温度或压力给出，不要同时给出。</translation>
    </message>
    <message>
        <source>A range must rise, and %1 to %2 does not.</source>
        <translation>范围必须递增，而 %1 至 %2 不是。</translation>
    </message>
    <message>
        <source>The allowed error must be above zero.</source>
        <translation>允许误差必须大于零。</translation>
    </message>
    <message>
        <source>By this equation the dew and bubble curves of %1 do not meet in a critical point. Its liquid may split in two, and a second liquid phase is not modelled.</source>
        <translation>按此方程，%1 的露点线与泡点线不交于临界点。其液体可能分层，而第二液相未建模。</translation>
    </message>
    <message>
        <source>they are outside the range</source>
        <translation>它们超出范围</translation>
    </message>
    <message>
        <source>this equation is not fitted to such values</source>
        <translation>此方程不对这类数值拟合</translation>
    </message>
    <message>
        <source>they have no temperature</source>
        <translation>它们没有温度</translation>
    </message>
    <message>
        <source>%1 of the %2 points were left out of the fit, since %3: %4.</source>
        <translation>%2 个点中有 %1 个未参与拟合，因为%3：%4。</translation>
    </message>
    <message>
        <source>the model has no value there</source>
        <translation>模型在该处没有值</translation>
    </message>
    <message>
        <source>Column “%1” is the share of a component, but %2 is no blend that holds it; name all the components, such as R32,R1234yf.</source>
        <translation>列“%1”是某组分的份额，但 %2 不是含有它的混合物；请写出所有组分，如 R32,R1234yf。</translation>
    </message>
    <message>
        <source>A cubic leaves as code for a pure fluid only. For %1, fit its saturation lines.</source>
        <translation>立方型方程只能为纯工质导出代码。对于 %1，请拟合其饱和线。</translation>
    </message>
    <message>
        <source>%1 was fitted to the reference equation of %2.</source>
        <translation>%1 是按 %2 的参考方程拟合的。</translation>
    </message>
    <message>
        <source>%1 is tied to the saturated liquid&apos;s volume at 0.7 Tc.</source>
        <translation>%1 被固定在 0.7 Tc 时的饱和液体比容上。</translation>
    </message>
    <message>
        <source>they are not below the critical temperature</source>
        <translation>它们不低于临界温度</translation>
    </message>
    <message>
        <source>they cannot be saturation points</source>
        <translation>它们不可能是饱和点</translation>
    </message>
    <message>
        <source>k_ij does not act on a pure fluid</source>
        <translation>k_ij 对纯工质不起作用</translation>
    </message>
    <message>
        <source>they are liquid, or as dense, and this equation is for vapour</source>
        <translation>它们是液体或同样稠密，而此方程用于蒸气</translation>
    </message>
    <message>
        <source>no gas is so thin, so a unit may be wrong</source>
        <translation>没有这么稀薄的气体，单位可能有误</translation>
    </message>
    <message>
        <source>they are vapour, and this equation is for liquid</source>
        <translation>它们是蒸气，而此方程用于液体</translation>
    </message>
    <message>
        <source>%1 is tied to the liquid&apos;s density at the normal boiling point.</source>
        <translation>%1 被固定在标准沸点的液体密度上。</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>dewline export R290 --model pr -o r290.h (or .py, or .xlsx)</comment>
        <translation>应这样写：%1</translation>
    </message>
    <message>
        <source>The functions&apos; names begin with %1_.</source>
        <translation>函数名以 %1_ 开头。</translation>
    </message>
    <message>
        <source>Only “dewline export” and the fits of one fluid&apos;s equation write code.</source>
        <translation>只有“dewline export”和单一工质方程的拟合会写出代码。</translation>
    </message>
    <message>
        <source>Drag a rectangle to set the ranges</source>
        <translation>拖出矩形以设定范围</translation>
    </message>
    <message>
        <source>The table has shares. Under Fluid, name all the components, such as R32,R1234yf.</source>
        <translation>表中有份额。请在“工质”中写出所有组分，如 R32,R1234yf。</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无值</translation>
    </message>
    <message>
        <source>Inputs that differ:</source>
        <translation>不同的输入：</translation>
    </message>
    <message>
        <source>off the scale: %1 to %2</source>
        <translation>超出色标：%1 至 %2</translation>
    </message>
    <message>
        <source>no value to compare: %1</source>
        <translation>无可比较的值：%1</translation>
    </message>
    <message>
        <source>Points outside the model&apos;s range, or at which it has no value of its own; they are not averaged in</source>
        <translation>超出模型范围或模型没有自己数值的点；不计入平均</translation>
    </message>
    <message>
        <source>Cells on view</source>
        <translation>可见单元格</translation>
    </message>
    <message>
        <source>Points left out</source>
        <translation>未用的点</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>%1 in colour, over the reference equation in grey; where the chart is shaded, %1 does not apply</source>
        <translation>%1 为彩色，参考方程为灰色；图中阴影处 %1 不适用</translation>
    </message>
    <message>
        <source>%1 has no h or s, so the lines are the reference equation&apos;s; where the chart is shaded, %1 does not apply</source>
        <translation>%1 没有 h 和 s，故曲线来自参考方程；图中阴影处 %1 不适用</translation>
    </message>
    <message>
        <source>Dew and bubble points of %1</source>
        <translation>%1 的露点和泡点</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>从 %1 到 %2</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>A pressure&apos;s error is that of the temperature which belongs to it</source>
        <translation>压力的误差按其对应温度的误差计</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>There is no cycle for these inputs; the Cycle panel says why.</source>
        <translation>这些输入没有对应的循环；“循环”面板说明了原因。</translation>
    </message>
    <message>
        <source>GEOS3C: gas density of R32/R125 at five compositions</source>
        <translation>GEOS3C：五种组成下 R32/R125 的气体密度</translation>
    </message>
    <message>
        <source>The error on the 332.9 K isotherm, up to the dew point, with no interaction parameter.</source>
        <translation>332.9 K 等温线上直到露点的误差，不用相互作用参数。</translation>
    </message>
    <message>
        <source>HSDS: binary and ternary liquids</source>
        <translation>HSDS：二元和三元液体</translation>
    </message>
    <message>
        <source>The paper&apos;s four pairs and its ternary, in equal masses, from the pure fluids&apos; constants alone.</source>
        <translation>论文中的四个二元对和一个三元物系，等质量，仅用纯工质常数。</translation>
    </message>
    <message>
        <source>HSDS: R141b up to 380 MPa</source>
        <translation>HSDS：R141b 直到 380 MPa</translation>
    </message>
    <message>
        <source>The equation was made from data up to 20 MPa. This is how it holds at nineteen times that.</source>
        <translation>该方程由 20 MPa 以下的数据得出。这是它在十九倍压力下的表现。</translation>
    </message>
    <message>
        <source>ERK and BWR: error against the number of terms</source>
        <translation>ERK 和 BWR：误差与项数的关系</translation>
    </message>
    <message>
        <source>For the paper&apos;s three fluids. ERK gains little beyond four terms, and BWR beyond five.</source>
        <translation>针对论文中的三种工质。ERK 超过四项、BWR 超过五项后改善很小。</translation>
    </message>
    <message>
        <source>%1 itself is up to %2 off the reference equation here.</source>
        <translation>%1 本身在此处与参考方程最多相差 %2。</translation>
    </message>
    <message>
        <source>T and p just miss the phase that the row names, so this is the saturated state at its T.</source>
        <translation>T 和 p 略微偏离该行所写的相态，因此给出其温度下的饱和状态。</translation>
    </message>
    <message>
        <source>The row names another phase than its T and p have.</source>
        <translation>该行所写的相态与其 T 和 p 不符。</translation>
    </message>
    <message>
        <source>Column %1 sets nothing here, and is carried as a label.</source>
        <translation>列 %1 在此不起设定作用，作为标签保留。</translation>
    </message>
    <message>
        <source>Columns of earlier results, which were computed anew: %1.</source>
        <translation>以前的结果列，已重新计算：%1。</translation>
    </message>
    <message>
        <source>Columns that are no known quantity, and were left out: %1.</source>
        <translation>不是已知物理量而被略去的列：%1。</translation>
    </message>
    <message>
        <source>XML has no sheets, and names its own encoding.</source>
        <translation>XML 没有工作表，且自带编码说明。</translation>
    </message>
    <message>
        <source>Column %1 cannot be two readings.</source>
        <translation>列 %1 不能同时是两个读数。</translation>
    </message>
    <message>
        <source>Say which columns hold the readings, at least the low pressure (--evap-pressure) and the suction line (--suction-temp). Its headings are: %1.</source>
        <translation>请指明哪些列是读数，至少需要低压（--evap-pressure）和吸气管（--suction-temp）。其表头为：%1。</translation>
    </message>
    <message>
        <source>Readings without a column, whose results are left empty: %1.</source>
        <translation>没有对应列的读数，其结果留空：%1。</translation>
    </message>
    <message>
        <source>Columns that are no reading, and were left out: %1.</source>
        <translation>不是读数而被略去的列：%1。</translation>
    </message>
    <message>
        <source>Rows whose time could not be read, and which the plots leave out: %1.</source>
        <translation>时间无法读取、图中未画出的行数：%1。</translation>
    </message>
    <message>
        <source>It has no times that can be read, so the plots count its rows.</source>
        <translation>没有可读取的时间，因此图中按行计数。</translation>
    </message>
    <message>
        <source>It has no rows below its headings.</source>
        <translation>表头下没有数据行。</translation>
    </message>
    <message>
        <source>The map has two different values for %1.</source>
        <translation>性能图中%1有两个不同的值。</translation>
    </message>
    <message>
        <source>the unit of its temperatures (--map-temperatures C or F)</source>
        <translation>温度单位（--map-temperatures C 或 F）</translation>
    </message>
    <message>
        <source>the rated suction state (--rated-superheat or --rated-return-gas)</source>
        <translation>额定吸气状态（--rated-superheat 或 --rated-return-gas）</translation>
    </message>
    <message>
        <source>the rated liquid (--rated-subcool or --rated-liquid)</source>
        <translation>额定液体状态（--rated-subcool 或 --rated-liquid）</translation>
    </message>
    <message>
        <source>its refrigerant</source>
        <translation>制冷剂</translation>
    </message>
    <message>
        <source>a unit (--map-units %1=…)</source>
        <translation>单位（--map-units %1=…）</translation>
    </message>
    <message>
        <source>The map of %1 does not state: %2.</source>
        <translation>%1 的性能图未给出：%2。</translation>
    </message>
    <message>
        <source>There are %1 coefficients, and a map has ten, numbered from 0 or from 1.</source>
        <translation>共有 %1 个系数，而性能图应有十个，从 0 或 1 开始编号。</translation>
    </message>
    <message>
        <source>Columns that a map has no use for: %1.</source>
        <translation>性能图用不到的列：%1。</translation>
    </message>
    <message>
        <source>Rows that a map has no use for: %1.</source>
        <translation>性能图用不到的行：%1。</translation>
    </message>
    <message>
        <source>From above the headings it took “%1”.</source>
        <translation>从表头上方取得“%1”。</translation>
    </message>
    <message>
        <source>Column “%1” does not fit the order of a map&apos;s terms: 1, S, D, S², SD, D², S³, S²D, SD², D³.</source>
        <translation>列“%1”不符合性能图各项的顺序：1, S, D, S², SD, D², S³, S²D, SD², D³。</translation>
    </message>
    <message>
        <source>“%1” in column %2 is no number with a unit.</source>
        <translation>列 %2 中的“%1”不是带单位的数。</translation>
    </message>
    <message>
        <source>It gives a second set of coefficients for %1.</source>
        <translation>它给出了 %1 的第二组系数。</translation>
    </message>
    <message>
        <source>It gives another envelope for %1 than an earlier row does.</source>
        <translation>它给出的 %1 运行范围与前面的行不同。</translation>
    </message>
    <message>
        <source>Values of “%1” were left out where their row does not fix the state; add the pressure, or say which phase they are of.</source>
        <translation>所在行不能确定状态的“%1”值已被略去；请补充压力或注明相态。</translation>
    </message>
    <message>
        <source>A saturation point that names no line was taken for a bubble point; a heading such as “p dew” names the other.</source>
        <translation>未注明是哪条线的饱和点按泡点处理；“p dew”之类的表头表示露点。</translation>
    </message>
    <message>
        <source>Where only the other phase&apos;s composition is given, a value&apos;s own is that in equilibrium with it by the reference equation.</source>
        <translation>只给出另一相组成时，数值所属相的组成按参考方程取与之平衡的组成。</translation>
    </message>
    <message>
        <source>Some values name a phase that is far from their T and p; there, T and p decided.</source>
        <translation>有些数值所写的相态与其 T 和 p 相差很远；这些地方以 T 和 p 为准。</translation>
    </message>
    <message>
        <source>Its h and s were taken to count from the fluid&apos;s usual zero; --reference names another.</source>
        <translation>其 h 和 s 按该工质的常用零点计；--reference 可指定其他零点。</translation>
    </message>
    <message>
        <source>Line %1 is not as a REFPROP .MIX file has it.</source>
        <translation>第 %1 行不符合 REFPROP .MIX 文件的格式。</translation>
    </message>
    <message>
        <source>Its data on reactions is not read.</source>
        <translation>其中的反应数据不予读取。</translation>
    </message>
    <message>
        <source>A limit of “%1” is no measurement.</source>
        <translation>“%1”的界限值不是测量值。</translation>
    </message>
    <message>
        <source>“%1” is no part of the state, and was passed over.</source>
        <translation>“%1”不属于状态，已忽略。</translation>
    </message>
    <message>
        <source>a value for each time</source>
        <translation>每个时间一个值</translation>
    </message>
    <message>
        <source>%1 of sheet “%2”</source>
        <translation>%1（工作表“%2”）</translation>
    </message>
    <message>
        <source>Rows that were left out as well: %1.</source>
        <translation>同样被略去的行：%1。</translation>
    </message>
    <message>
        <source>Rows used: %1; left out: %2.</source>
        <translation>已用行数：%1；略去：%2。</translation>
    </message>
    <message>
        <source>A quotation mark joins the lines %1 to %2 into one row.</source>
        <translation>一个引号把第 %1 至 %2 行连成了一行。</translation>
    </message>
    <message>
        <source>Rows above the headings, which are no data: %1.</source>
        <translation>表头上方不属于数据的行：%1。</translation>
    </message>
    <message>
        <source>Rows that are comments: %1.</source>
        <translation>注释行：%1。</translation>
    </message>
    <message>
        <source>Rows under other headings, which were not read: %1. Give them a file or a sheet of their own.</source>
        <translation>其他表头下未读取的行：%1。请把它们放到单独的文件或工作表中。</translation>
    </message>
    <message>
        <source>A workbook needs no --encoding.</source>
        <translation>工作簿不需要 --encoding。</translation>
    </message>
    <message>
        <source>It is no workbook, and so has no sheets.</source>
        <translation>它不是工作簿，因此没有工作表。</translation>
    </message>
    <message>
        <source>It was read as Windows-1252; if letters look wrong, name its encoding with --encoding.</source>
        <translation>已按 Windows-1252 读取；如有乱码，请用 --encoding 指定编码。</translation>
    </message>
    <message>
        <source>Sheets with the same headings, read as one table: %1.</source>
        <translation>表头相同、合为一表读取的工作表：%1。</translation>
    </message>
    <message>
        <source>Sheets without these headings, which were not read: %1. --sheet names the one to read.</source>
        <translation>没有这些表头而未读取的工作表：%1。--sheet 可指定要读的工作表。</translation>
    </message>
    <message>
        <source>%1 is a formula with no stored value; open the workbook in a spreadsheet program, and save it.</source>
        <translation>%1 是没有存储值的公式；请用电子表格程序打开并保存该工作簿。</translation>
    </message>
    <message>
        <source>“%1” is neither an input, such as T or p, nor a column with the unit of one. Its headings are: %2.</source>
        <translation>“%1”既不是 T、p 之类的输入量，也不是带有其单位的列。其表头为：%2。</translation>
    </message>
    <message>
        <source>Column %1 was taken for “%2”.</source>
        <translation>列 %1 被当作“%2”。</translation>
    </message>
    <message>
        <source>Several columns could be “%1”: %2. Name the two to use with --given.</source>
        <translation>有多列可能是“%1”：%2。请用 --given 指定要用的两列。</translation>
    </message>
    <message>
        <source>It is neither UTF-8 nor Western European text; name its encoding with --encoding, such as gbk, big5, shift_jis or windows-1251.</source>
        <translation>它既不是 UTF-8 也不是西欧文本；请用 --encoding 指定编码，如 gbk、big5、shift_jis 或 windows-1251。</translation>
    </message>
    <message>
        <source>The encoding “%1” is unknown.</source>
        <translation>未知的编码“%1”。</translation>
    </message>
    <message>
        <source>It is not text in the encoding %1.</source>
        <translation>它不是 %1 编码的文本。</translation>
    </message>
    <message>
        <source>The sheet “%1” is hidden, and was not read.</source>
        <translation>工作表“%1”已隐藏，未读取。</translation>
    </message>
    <message>
        <source>The workbook could not be made; the temporary folder may be full.</source>
        <translation>无法生成工作簿；临时文件夹可能已满。</translation>
    </message>
    <message>
        <source>The workbook would hold more than %1 MB, and could not be read again; write CSV instead.</source>
        <translation>工作簿将超过 %1 MB，无法再读回；请改写 CSV。</translation>
    </message>
    <message>
        <source>“%1” is too long for a workbook&apos;s cell; write CSV instead.</source>
        <translation>“%1”太长，工作簿的单元格放不下；请改写 CSV。</translation>
    </message>
    <message>
        <source>A workbook can take %1 rows and %2 cells, and this has %3 rows of %4; write CSV instead.</source>
        <translation>工作簿最多容纳 %1 行、%2 个单元格，而这里有 %3 行、每行 %4 格；请改写 CSV。</translation>
    </message>
    <message>
        <source>The constants of %1 come from a fit, and not from its paper.</source>
        <translation>%1 的常数来自拟合，而非其论文。</translation>
    </message>
    <message>
        <source>%1 is a partial model; cycles, comparisons and phase diagrams need the reference equation or a cubic.</source>
        <translation>%1 是局部模型；循环、比较和相图需要参考方程或立方型方程。</translation>
    </message>
    <message>
        <source>That makes %1 rows, and a table can have %2; take a part of it.</source>
        <translation>这将有 %1 行，而表格最多 %2 行；请只取一部分。</translation>
    </message>
    <message>
        <source>A PDF takes a size of paper, such as a4, and no pixels.</source>
        <translation>PDF 需要纸张尺寸（如 a4），而不是像素。</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--map-units capacity=Btu/h,power=W,mass_flow=lb/h</comment>
        <translation>应这样写：%1</translation>
    </message>
    <message>
        <source>It names no refrigerant, and was taken to be for %1.</source>
        <translation>它未注明制冷剂，按 %1 处理。</translation>
    </message>
    <message>
        <source>A log holds readings, so its layout is “plant”.</source>
        <translation>运行记录含有读数，因此其布置为“plant”。</translation>
    </message>
    <message>
        <source>%1 rows have the time “%2”; write it as the log does, such as “%3”.</source>
        <translation>有 %1 行的时间为“%2”；请按记录中的写法，如“%3”。</translation>
    </message>
    <message>
        <source>That is more than %1 cells, too many for the window; “dewline batch” takes them.</source>
        <translation>超过 %1 个单元格，窗口容纳不下；可用“dewline batch”。</translation>
    </message>
    <message>
        <source>Rows computed: %1.</source>
        <translation>已计算行数：%1。</translation>
    </message>
    <message>
        <source>Choose both columns, or neither.</source>
        <translation>请同时选择两列，或都不选。</translation>
    </message>
    <message>
        <source>%1 rows of %2, from %3 to %4.</source>
        <translation>%2 的 %1 行，从 %3 到 %4。</translation>
    </message>
    <message>
        <source>This map is for %1, which will be the fluid on show.</source>
        <translation>此性能图用于 %1，它将成为当前工质。</translation>
    </message>
    <message>
        <source>Maps in the file: %1.</source>
        <translation>文件中的性能图数：%1。</translation>
    </message>
    <message>
        <source>Reference state: %1</source>
        <translation>参考状态：%1</translation>
    </message>
    <message>
        <source>Data: %1 sources</source>
        <translation>数据：%1 个来源</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>数据：%1</translation>
    </message>
    <message>
        <source>Log %1</source>
        <translation>运行记录 %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Superheat and subcooling</source>
        <translation>过热度和过冷度</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>A search takes two to four components.</source>
        <translation>搜索需要二至四个组分。</translation>
    </message>
    <message>
        <source>That step is too coarse, or makes more than %1 blends.</source>
        <translation>该步长过大，或会产生超过 %1 种混合物。</translation>
    </message>
    <message>
        <source>A leak takes from 1 to %1 rounds.</source>
        <translation>泄漏次数为 1 至 %1 次。</translation>
    </message>
    <message>
        <source>%1 is a pure fluid, so no leak changes what it is; choose a blend.</source>
        <translation>%1 是纯工质，泄漏不会改变其成分；请选择混合物。</translation>
    </message>
    <message>
        <source>%1 is %2, above %3.</source>
        <translation>%1 为 %2，高于 %3。</translation>
    </message>
    <message>
        <source>The capacity is %1 of the baseline&apos;s, and not within %2 of it.</source>
        <translation>制冷量为基准的 %1，偏差超过 %2。</translation>
    </message>
    <message>
        <source>The suction is in vacuum, at %1.</source>
        <translation>吸气侧处于真空，为 %1。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>制冷量</translation>
    </message>
    <message>
        <source>A limit cannot be below zero.</source>
        <translation>限值不能小于零。</translation>
    </message>
    <message>
        <source>This limit must be above zero.</source>
        <translation>该限值必须大于零。</translation>
    </message>
    <message>
        <source>Its class is %1.</source>
        <translation>其安全分类为 %1。</translation>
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
        <translation>无真空</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>有争议</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>估算</translation>
    </message>
    <message>
        <source>Write it like this: %1</source>
        <comment>--capacity-within 15%</comment>
        <translation>应这样写：%1</translation>
    </message>
    <message>
        <source>Left out for their class or GWP: %1. --left-out lists them.</source>
        <translation>因安全分类或 GWP 而略去：%1。--left-out 可将其列出。</translation>
    </message>
    <message>
        <source>The step must go into 100 % a whole number of times, such as 2% or 0.5%.</source>
        <translation>步长必须能整除 100 %，例如 2% 或 0.5%。</translation>
    </message>
    <message>
        <source>On dew points, its glide of %1 flatters it; compare by mean temperatures, or by source and sink.</source>
        <translation>按露点比较时，其 %1 的温度滑移使结果偏好；请按平均温度或按热源与热汇比较。</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>液体充注率</translation>
    </message>
    <message>
        <source>%1 leaks as vapour</source>
        <translation>%1 以蒸气形式泄漏</translation>
    </message>
    <message>
        <source>%1 leaks as liquid</source>
        <translation>%1 以液体形式泄漏</translation>
    </message>
    <message>
        <source>At %1, with %2 of the volume liquid, %3 and is topped up; rounds: %4</source>
        <translation>在 %1、液体占容积 %2 时，%3 并补充；次数：%4</translation>
    </message>
    <message>
        <source>A leak of %1</source>
        <translation>%1 的泄漏</translation>
    </message>
    <message>
        <source>Lost in all, of the first charge</source>
        <translation>累计损失（占初始充注量）</translation>
    </message>
    <message>
        <source>Share by mass</source>
        <translation>质量占比</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>标称</translation>
    </message>
    <message>
        <source>What the drift does</source>
        <translation>成分漂移的影响</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容物</translation>
    </message>
    <message>
        <source>The superheat that the nominal blend&apos;s card gives, less the true one</source>
        <translation>按标称混合物对照表读出的过热度减去真实值</translation>
    </message>
    <message>
        <source>Superheat is read at %1. A positive error means that the card gives more than there is.</source>
        <translation>过热度在 %1 下读取。误差为正表示对照表给出的值大于实际值。</translation>
    </message>
    <message>
        <source>after the leak</source>
        <translation>泄漏后</translation>
    </message>
    <message>
        <source>topped up</source>
        <translation>补充后</translation>
    </message>
    <message>
        <source>misses: %1</source>
        <translation>未满足：%1</translation>
    </message>
    <message>
        <source>Mixing constants</source>
        <translation>混合常数</translation>
    </message>
    <message>
        <source>misses a limit</source>
        <translation>未满足某项限值</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>限值：%1</translation>
    </message>
    <message>
        <source>* Its mixing constants are estimated or disputed</source>
        <translation>* 其混合常数为估算值或有争议</translation>
    </message>
    <message>
        <source>Dew points flatter a blend with a wide glide</source>
        <translation>按露点比较对温度滑移大的混合物有利</translation>
    </message>
    <message>
        <source>keeps the limits</source>
        <translation>满足限值</translation>
    </message>
    <message>
        <source>in the catalogue</source>
        <translation>目录中的混合物</translation>
    </message>
    <message>
        <source>Listed as</source>
        <translation>入选原因</translation>
    </message>
    <message>
        <source>best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>trade-off</source>
        <translation>折中</translation>
    </message>
    <message>
        <source>nearest</source>
        <translation>最接近</translation>
    </message>
    <message>
        <source>COP against GWP</source>
        <translation>COP 与 GWP</translation>
    </message>
    <message>
        <source>Blends of %1 against %2</source>
        <translation>%1 的混合物与 %2 对比</translation>
    </message>
    <message>
        <source>Flammability and toxicity are not judged.</source>
        <translation>未评估可燃性和毒性。</translation>
    </message>
    <message>
        <source>Blends tried: %1, in steps of %2 by mass. Of those, %3 cannot run the duty.</source>
        <translation>已试混合物：%1 种，质量步长 %2。其中 %3 种无法运行该工况。</translation>
    </message>
    <message>
        <source>Blank: cannot run the duty.</source>
        <translation>空白：无法运行该工况。</translation>
    </message>
    <message>
        <source>No blend of these is known to keep the limits.</source>
        <translation>未发现这些组分的混合物能满足限值。</translation>
    </message>
    <message>
        <source>Blends</source>
        <translation>混合物</translation>
    </message>
    <message>
        <source>A new blend in place of R404A</source>
        <translation>替代 R404A 的新混合物</translation>
    </message>
    <message>
        <source>Every mixture of R744, R32 and R1234yf on one duty. The outline holds those that keep the limits; click one to edit it.</source>
        <translation>R744、R32 和 R1234yf 的所有配比在同一工况下的表现。轮廓内的配比满足限值；单击即可编辑。</translation>
    </message>
    <message>
        <source>A leak of R407C</source>
        <translation>R407C 的泄漏</translation>
    </message>
    <message>
        <source>Vapour leaks from a plant at rest, three times, and takes more than its share of R32 and R125 with it.</source>
        <translation>停机的装置三次泄漏蒸气，带走的 R32 和 R125 多于其所占比例。</translation>
    </message>
    <message>
        <source>A first look; the finer one is being computed.</source>
        <translation>初步结果；正在计算更精细的结果。</translation>
    </message>
    <message>
        <source>The fill and the loss must lie between 0 and 1, such as 0.3 or 30 %.</source>
        <translation>液位和损失必须在 0 与 1 之间，例如 0.3 或 30 %。</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range of %3.</source>
        <translation>%1：%2 超出 %3 的范围。</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2” in this plant.</source>
        <translation>在此系统中，--%1 不能为“%2”。</translation>
    </message>
    <message>
        <source>mean: both temperatures are the means of their glides</source>
        <translation>平均：两个温度均为滑移区间的平均值</translation>
    </message>
    <message>
        <source>Rows that are totals or averages: %1.</source>
        <translation>合计或平均值所在行：%1。</translation>
    </message>
    <message>
        <source>Rows labelled as a minimum or maximum, which were read as data: %1.</source>
        <translation>标为最小值或最大值、已按数据读取的行：%1。</translation>
    </message>
    <message>
        <source>Rows that failed: %1 in all. The first: %2</source>
        <translation>失败的行：共 %1 行。第一行：%2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Superheat reads high by</source>
        <translation>过热度读数偏高</translation>
    </message>
    <message>
        <source>The table shows the last leak and its top-up.</source>
        <translation>表中为最后一次泄漏及其补液。</translation>
    </message>
    <message>
        <source>Bubble pressure</source>
        <translation>泡点压力</translation>
    </message>
    <message>
        <source>The suction line is colder than the dew point of %1: liquid is returning, or that is not the plant&apos;s refrigerant.</source>
        <translation>吸气管温度低于 %1 的露点：有液体回流，或者这不是该系统的制冷剂。</translation>
    </message>
    <message>
        <source>k = %1</source>
        <translation>k = %1</translation>
    </message>
    <message>
        <source>k = %1, l = %2</source>
        <translation>k = %1，l = %2</translation>
    </message>
    <message>
        <source>Contents of the session</source>
        <translation>会话内容</translation>
    </message>
    <message>
        <source>Main suction pressure</source>
        <translation>主吸气压力</translation>
    </message>
    <message>
        <source>Evaporators&apos; flow</source>
        <translation>蒸发器总流量</translation>
    </message>
    <message>
        <source>Suction volume, in all</source>
        <translation>总吸气体积流量</translation>
    </message>
    <message>
        <source>Of Carnot, cooling</source>
        <translation>卡诺效率比（制冷）</translation>
    </message>
    <message>
        <source>Of Lorenz, heating</source>
        <translation>洛伦兹效率比（制热）</translation>
    </message>
    <message>
        <source>Cooling per volume</source>
        <translation>单位容积制冷量</translation>
    </message>
    <message>
        <source>Low-level pressure</source>
        <translation>低温级压力</translation>
    </message>
    <message>
        <source>Mole fraction of %1 in the liquid</source>
        <translation>液相中 %1 的摩尔分数</translation>
    </message>
    <message>
        <source>shaded: ±%1</source>
        <translation>阴影：±%1</translation>
    </message>
    <message>
        <source>%1 has no reference equation, so only measured data can judge its models.</source>
        <translation>%1 没有参考方程，只能用实测数据评判其模型。</translation>
    </message>
    <message>
        <source>%1: mean %2, from %3 to %4</source>
        <translation>%1：平均 %2，从 %3 到 %4</translation>
    </message>
    <message>
        <source>Rows at rest: %1</source>
        <translation>停机行数：%1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>实测数据</translation>
    </message>
    <message>
        <source>%1 values of %2</source>
        <translation>%2 的 %1 个数值</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>At rest: the pressures have equalised.</source>
        <translation>停机：高低压已平衡。</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Fit a model to %1</source>
        <translation>为 %1 拟合模型</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>数据点</translation>
    </message>
    <message>
        <source>Number of terms</source>
        <translation>项数</translation>
    </message>
    <message>
        <source>Reference equation</source>
        <translation>参考方程</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>实测数据</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>项数</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Export plot…</source>
        <translation>导出图形…</translation>
    </message>
    <message>
        <source>Save as file…</source>
        <translation>另存为文件…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>保存并使用</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Save as file</source>
        <translation>另存为文件</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Save a fitted model</source>
        <translation>保存拟合模型</translation>
    </message>
    <message>
        <source>%1, saturated</source>
        <translation>%1（饱和）</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>%1 的比例</translation>
    </message>
    <message>
        <source>Share of %1 in the vapour</source>
        <translation>气相中 %1 的比例</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>工质</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>For a binary whose shares are in the table, name its components: R32,R1234yf</source>
        <translation>若二元混合物的比例在表中，请写出其组分：R32,R1234yf</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>根据数字判断</translation>
    </message>
    <message>
        <source>Decimal sign</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>What will be imported</source>
        <translation>将导入的内容</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>New fluid</source>
        <translation>新建工质</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>化学式</translation>
    </message>
    <message>
        <source>Ideal-gas cp0</source>
        <translation>理想气体 cp0</translation>
    </message>
    <message>
        <source>Enter a name, the molar mass and whatever else is known. Tc, pc and cp0 are enough for a cycle.</source>
        <translation>请输入名称、摩尔质量及其他已知数据。有 Tc、pc 和 cp0 即可计算循环。</translation>
    </message>
    <message>
        <source>Fluids</source>
        <translation>工质</translation>
    </message>
    <message>
        <source>Atmospheric pressure</source>
        <translation>大气压</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Interaction parameters</source>
        <translation>交互作用参数</translation>
    </message>
    <message>
        <source>Compressor map</source>
        <translation>压缩机性能曲线</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>压缩机</translation>
    </message>
    <message>
        <source>Scale to 100 %</source>
        <translation>归一到 100 %</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>By mass</source>
        <translation>按质量</translation>
    </message>
    <message>
        <source>By mole</source>
        <translation>按摩尔</translation>
    </message>
    <message>
        <source>Add a component</source>
        <translation>添加组分</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Change the blend</source>
        <translation>修改混合物</translation>
    </message>
    <message>
        <source>Save the blend</source>
        <translation>保存混合物</translation>
    </message>
    <message>
        <source>%1 mol %</source>
        <translation>%1 摩尔 %</translation>
    </message>
    <message>
        <source>%1 mass %</source>
        <translation>%1 质量 %</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>Schematic of the cycle</source>
        <translation>循环示意图</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>流程</translation>
    </message>
    <message>
        <source>Upper fluid</source>
        <translation>高温级工质</translation>
    </message>
    <message>
        <source>Transcritical</source>
        <translation>跨临界</translation>
    </message>
    <message>
        <source>Best high pressure</source>
        <translation>最优高压</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>几何平均</translation>
    </message>
    <message>
        <source>Best COP</source>
        <translation>最佳 COP</translation>
    </message>
    <message>
        <source>Given value</source>
        <translation>给定值</translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation>中间压力</translation>
    </message>
    <message>
        <source>Dew points</source>
        <translation>露点</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Bubble, dew</source>
        <translation>泡点、露点</translation>
    </message>
    <message>
        <source>Temperatures are</source>
        <translation>温度取为</translation>
    </message>
    <message>
        <source>Draw the cycle</source>
        <translation>绘制循环</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>压力</translation>
    </message>
    <message>
        <source>Evaporator by</source>
        <translation>蒸发器按</translation>
    </message>
    <message>
        <source>Condenser by</source>
        <translation>冷凝器按</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>制冷量</translation>
    </message>
    <message>
        <source>Heating</source>
        <translation>制热量</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>质量流量</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>理论排气量</translation>
    </message>
    <message>
        <source>Size by</source>
        <translation>容量依据</translation>
    </message>
    <message>
        <source>Use a compressor map…</source>
        <translation>使用压缩机性能曲线…</translation>
    </message>
    <message>
        <source>Losses and options</source>
        <translation>损失与选项</translation>
    </message>
    <message>
        <source>Search: R410A, ammonia…</source>
        <translation>搜索：R410A、R717…</translation>
    </message>
    <message>
        <source>Find a fluid</source>
        <translation>查找工质</translation>
    </message>
    <message>
        <source>Choose %1</source>
        <translation>选择 %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Three-parameter α</source>
        <translation>三参数 α</translation>
    </message>
    <message>
        <source>Volume translation</source>
        <translation>体积平移</translation>
    </message>
    <message>
        <source>Interaction parameters…</source>
        <translation>交互作用参数…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>已知</translation>
    </message>
    <message>
        <source>Pin on the chart</source>
        <translation>标记到图上</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>等值线</translation>
    </message>
    <message>
        <source>Round values, or your own between semicolons</source>
        <translation>自动取整值，或自行输入并用分号隔开</translation>
    </message>
    <message>
        <source>Kind of chart</source>
        <translation>图的类型</translation>
    </message>
    <message>
        <source>Isolines…</source>
        <translation>等值线…</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>重置缩放</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>状态图</translation>
    </message>
    <message>
        <source>Drag the cycle</source>
        <translation>拖动循环</translation>
    </message>
    <message>
        <source>GWP up to</source>
        <translation>GWP 上限</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>GWP scale</source>
        <translation>GWP 依据</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Refrigerants</source>
        <translation>制冷剂</translation>
    </message>
    <message>
        <source>A sweep</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>Whole catalogue</source>
        <translation>全部工质</translation>
    </message>
    <message>
        <source>More fluids</source>
        <translation>更多工质</translation>
    </message>
    <message>
        <source>The fluid chosen on the left is the baseline. The duty is the one set under Cycle.</source>
        <translation>以左侧所选工质为基准。工况取“循环”中的设置。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>All, or: from; to</source>
        <translation>全部，或：起点; 终点</translation>
    </message>
    <message>
        <source>%1: %2 values of %3</source>
        <translation>%1：%3 的 %2 个值</translation>
    </message>
    <message>
        <source>To add measured data, drop a file on the window, paste cells with Ctrl+Shift+V, or use File ▸ Import.</source>
        <translation>要添加实测数据，可将文件拖入窗口、用 Ctrl+Shift+V 粘贴单元格，或使用 文件 ▸ 导入。</translation>
    </message>
    <message>
        <source>Remove this fluid&apos;s data</source>
        <translation>移除此工质的数据</translation>
    </message>
    <message>
        <source>Deviation plot</source>
        <translation>偏差图</translation>
    </message>
    <message>
        <source>Error map on p–h</source>
        <translation>p–h 误差分布图</translation>
    </message>
    <message>
        <source>Effect on the cycle</source>
        <translation>对循环的影响</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>物性</translation>
    </message>
    <message>
        <source>Saturation line</source>
        <translation>饱和线</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>等温线</translation>
    </message>
    <message>
        <source>Isobars</source>
        <translation>等压线</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>组成</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>沿</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>物性</translation>
    </message>
    <message>
        <source>At</source>
        <translation>给定值</translation>
    </message>
    <message>
        <source>One value, or several between semicolons</source>
        <translation>一个值，或用分号隔开的多个值</translation>
    </message>
    <message>
        <source>Band ±</source>
        <translation>偏差带 ±</translation>
    </message>
    <message>
        <source>Pin a point</source>
        <translation>标记点</translation>
    </message>
    <message>
        <source>State points</source>
        <translation>状态点</translation>
    </message>
    <message>
        <source>Rename point…</source>
        <translation>重命名点…</translation>
    </message>
    <message>
        <source>Rename point</source>
        <translation>重命名点</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>移除点</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>饱和</translation>
    </message>
    <message>
        <source>Superheat grid</source>
        <translation>过热蒸气表</translation>
    </message>
    <message>
        <source>Pressure–temperature card</source>
        <translation>压力–温度对照表</translation>
    </message>
    <message>
        <source>Rows by</source>
        <translation>行变量</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>已选 %1 项</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>纸张大小</translation>
    </message>
    <message>
        <source>Separator and decimal sign</source>
        <translation>分隔符和小数点符号</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>导出图形</translation>
    </message>
    <message>
        <source>Size in pixels</source>
        <translation>像素尺寸</translation>
    </message>
    <message>
        <source>Cycle report</source>
        <translation>循环报告</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合物</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Left panel</source>
        <translation>左侧面板</translation>
    </message>
    <message>
        <source>Right panel</source>
        <translation>右侧面板</translation>
    </message>
    <message>
        <source>Own units</source>
        <translation>自定义单位</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>公制</translation>
    </message>
    <message>
        <source>Inch-pound</source>
        <translation>英制</translation>
    </message>
    <message>
        <source>Units…</source>
        <translation>单位…</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>表压</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>pasted data</source>
        <translation>粘贴的数据</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New session</source>
        <translation>新建会话(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>会话</translation>
    </message>
    <message>
        <source>Fluid and model files</source>
        <translation>工质和模型文件</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Import measured data…</source>
        <translation>导入实测数据(&amp;I)…</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>导出图形(&amp;E)…</translation>
    </message>
    <message>
        <source>Export the plot&apos;s &amp;data…</source>
        <translation>导出图形数据(&amp;D)…</translation>
    </message>
    <message>
        <source>Export &amp;table…</source>
        <translation>导出表格(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Cycle report…</source>
        <translation>循环报告(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>复制图形(&amp;P)</translation>
    </message>
    <message>
        <source>Copy &amp;table</source>
        <translation>复制表格(&amp;T)</translation>
    </message>
    <message>
        <source>Paste &amp;measured data…</source>
        <translation>粘贴实测数据(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Find a fluid</source>
        <translation>查找工质(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Look up a state</source>
        <translation>查询状态(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Molar basis</source>
        <translation>摩尔基准</translation>
    </message>
    <message>
        <source>Reference state</source>
        <translation>参考状态</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>Edit the &amp;blend</source>
        <translation>编辑混合物(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;New fluid…</source>
        <translation>新建工质(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Fit a model…</source>
        <translation>拟合模型(&amp;F)…</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>鼠标和按键(&amp;M)</translation>
    </message>
    <message>
        <source>On a plot, the wheel zooms and a drag pans. On a chart, a click pins a point, and the cycle&apos;s two pressure levels, its superheat and its subcooling can be dragged.

From the keyboard: arrows move the cross-hair, Enter pins, Shift+arrows pan, + and − zoom, and Home resets.

A field takes any unit, such as 50 psig or 14 F, and the up and down keys step it. In the table of points, F2 renames and Delete removes.</source>
        <translation>在图形上，滚轮缩放，拖动平移。在状态图上，单击可标记一个点，循环的高低压、过热度和过冷度均可拖动。

键盘操作：方向键移动十字光标，Enter 标记，Shift+方向键平移，+ 和 − 缩放，Home 重置。

输入框接受任意单位，如 50 psig 或 14 F，上下方向键可逐步增减。在状态点表中，F2 重命名，Delete 移除。</translation>
    </message>
    <message>
        <source>&amp;About Dewline</source>
        <translation>关于 Dewline(&amp;A)</translation>
    </message>
    <message>
        <source>A refrigerant property explorer. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.

The constants of the reference equations were read in CoolProp&apos;s collection. The translations are model-translated.</source>
        <translation>制冷剂物性查询与分析工具。本程序是自由软件，遵循 GNU General Public License 第 3 版或更高版本，不提供任何担保。

参考方程的常数取自 CoolProp 的数据集。译文由语言模型翻译。</translation>
    </message>
    <message>
        <source>Save the changes to this session?</source>
        <translation>是否保存对此会话的更改？</translation>
    </message>
    <message>
        <source>Save the session</source>
        <translation>保存会话</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>方程</translation>
    </message>
    <message>
        <source>Fit to</source>
        <translation>拟合对象</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved session?</source>
        <translation>Dewline 上次未正常关闭。要恢复未保存的会话吗？</translation>
    </message>
    <message>
        <source>Safety classes</source>
        <translation>安全分类</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>Not flooded</source>
        <translation>非满液式</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>同上</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>储液器</translation>
    </message>
    <message>
        <source>Subcooling</source>
        <translation>过冷度</translation>
    </message>
    <message>
        <source>Sink pinch</source>
        <translation>热汇夹点温差</translation>
    </message>
    <message>
        <source>Set by source and sink</source>
        <translation>按热源和热汇设定</translation>
    </message>
    <message>
        <source>Subcool as far as the pinch allows</source>
        <translation>过冷至夹点允许的程度</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>热源</translation>
    </message>
    <message>
        <source>Heat sink</source>
        <translation>热汇</translation>
    </message>
    <message>
        <source>Gas cooler by</source>
        <translation>气体冷却器依据</translation>
    </message>
    <message>
        <source>Suction by</source>
        <translation>吸气依据</translation>
    </message>
    <message>
        <source>Superheat</source>
        <translation>过热度</translation>
    </message>
    <message>
        <source>Liquid by</source>
        <translation>液体依据</translation>
    </message>
    <message>
        <source>Chart of the upper circuit</source>
        <translation>高温级回路图</translation>
    </message>
    <message>
        <source>View of the plant</source>
        <translation>装置视图</translation>
    </message>
    <message>
        <source>For the other sides, their pinch and UA, tick “Set by source and sink” under Cycle.</source>
        <translation>要查看另一侧及其夹点温差和 UA，请在“循环”中勾选“按热源和热汇设定”。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>装置</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>用户指南</translation>
    </message>
    <message>
        <source>Find in this page, which is in English</source>
        <translation>在本页（英文）中查找</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 已存在。要替换吗？</translation>
    </message>
    <message>
        <source>Below 0 psig, inches of mercury vacuum</source>
        <translation>低于 0 psig 时以英寸汞柱真空度表示</translation>
    </message>
    <message>
        <source>Use a duty that fits</source>
        <translation>改用可行的工况</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>分类</translation>
    </message>
    <message>
        <source>Boils</source>
        <translation>沸点</translation>
    </message>
    <message>
        <source>The boiling point at 1 atm; of a blend, the bubble point</source>
        <translation>1 atm 下的沸点；混合工质为泡点</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>常用</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>任意等级</translation>
    </message>
    <message>
        <source>Any GWP</source>
        <translation>任意 GWP</translation>
    </message>
    <message>
        <source>Rename the case</source>
        <translation>重命名方案</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Draw on the chart</source>
        <translation>在图上绘制</translation>
    </message>
    <message>
        <source>Go back to this case</source>
        <translation>回到此方案</translation>
    </message>
    <message>
        <source>Count differences from this case</source>
        <translation>以此方案为差值基准</translation>
    </message>
    <message>
        <source>Remove the case</source>
        <translation>删除方案</translation>
    </message>
    <message>
        <source>Keep as case</source>
        <translation>保留为方案</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Logarithmic across</source>
        <translation>横轴取对数</translation>
    </message>
    <message>
        <source>Logarithmic upwards</source>
        <translation>纵轴取对数</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Any property against any other</source>
        <translation>任意两个物性的关系</translation>
    </message>
    <message>
        <source>Axes…</source>
        <translation>坐标轴…</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>注释…</translation>
    </message>
    <message>
        <source>Add a note. A right click on the chart changes or removes one.</source>
        <translation>添加注释。在图上右键单击可修改或删除。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Text; drag its cross to move it</source>
        <translation>文字；拖动其十字可移动</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加注释</translation>
    </message>
    <message>
        <source>Move the note</source>
        <translation>移动注释</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>在此添加注释…</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>修改“%1”…</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>删除“%1”</translation>
    </message>
    <message>
        <source>Out of date: this is the last good result.</source>
        <translation>已过时：这是上一次有效的结果。</translation>
    </message>
    <message>
        <source>Gauge pressures</source>
        <translation>表压</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>全部复制</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>First column</source>
        <translation>第一列</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Print ta&amp;ble…</source>
        <translation>打印表格(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Keep as case</source>
        <translation>保留为方案(&amp;K)</translation>
    </message>
    <message>
        <source>Keep this fluid and cycle, then change something and see both</source>
        <translation>保留当前工质和循环，修改后即可同时查看两者</translation>
    </message>
    <message>
        <source>The usual one for the fluid and the units</source>
        <translation>该工质和单位制的常用基准</translation>
    </message>
    <message>
        <source>&amp;User guide</source>
        <translation>用户指南(&amp;U)</translation>
    </message>
    <message>
        <source>%1 was changed by another window or program since this one read it.</source>
        <translation>自本窗口读取以来，%1 已被其他窗口或程序修改。</translation>
    </message>
    <message>
        <source>&amp;Replace those changes</source>
        <translation>覆盖那些修改(&amp;R)</translation>
    </message>
    <message>
        <source>Dewline did not close properly last time. Recover the unsaved changes to %1?</source>
        <translation>Dewline 上次未正常关闭。要恢复对 %1 的未保存修改吗？</translation>
    </message>
    <message>
        <source>US trade</source>
        <translation>美制（行业）</translation>
    </message>
    <message>
        <source>°F, psig and inHg vacuum, Btu/h and tons, kW, EER, the ASHRAE zero</source>
        <translation>°F、psig 和 inHg 真空度、Btu/h 和冷吨、kW、EER、ASHRAE 零点</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Export as code</source>
        <translation>导出为代码</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>数值类型</translation>
    </message>
    <message>
        <source>Export as code…</source>
        <translation>导出为代码…</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>Dew and bubble points</source>
        <translation>露点和泡点</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>允许误差</translation>
    </message>
    <message>
        <source>Lowest T</source>
        <translation>最低 T</translation>
    </message>
    <message>
        <source>Highest T</source>
        <translation>最高 T</translation>
    </message>
    <message>
        <source>Lowest p</source>
        <translation>最低 p</translation>
    </message>
    <message>
        <source>Highest p</source>
        <translation>最高 p</translation>
    </message>
    <message>
        <source>One value will do. Or give c0; c1; c2 … of cp0 = c0 + c1 T + c2 T² …, with T in K; a unit after one of them holds for all.</source>
        <translation>一个值即可。也可给出 cp0 = c0 + c1 T + c2 T² … 的 c0; c1; c2 …，T 以 K 计；任一数后的单位适用于全部。</translation>
    </message>
    <message>
        <source>Count h and s from −40 °F, unless a reference state is chosen</source>
        <translation>未选参考状态时，h 和 s 从 −40 °F 起算</translation>
    </message>
    <message>
        <source>All automatic</source>
        <translation>全部自动</translation>
    </message>
    <message>
        <source>Axes (typed)…</source>
        <translation>坐标轴（已输入）…</translation>
    </message>
    <message>
        <source>Terms of ERK and BWR</source>
        <translation>ERK 和 BWR 的项数</translation>
    </message>
    <message>
        <source>Export the model as &amp;code…</source>
        <translation>将模型导出为代码(&amp;C)…</translation>
    </message>
    <message>
        <source>The compact models&apos; papers</source>
        <translation>紧凑模型的论文</translation>
    </message>
    <message>
        <source>States of %1</source>
        <translation>%1 的状态</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>导出表格…</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相态</translation>
    </message>
    <message>
        <source>The fluid&apos;s usual one</source>
        <translation>该工质的常用状态</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日期和时间</translation>
    </message>
    <message>
        <source>Unit of the capacity</source>
        <translation>制冷量的单位</translation>
    </message>
    <message>
        <source>Unit of the power</source>
        <translation>功率的单位</translation>
    </message>
    <message>
        <source>Unit of the mass flow</source>
        <translation>质量流量的单位</translation>
    </message>
    <message>
        <source>Unit of the temperatures</source>
        <translation>温度的单位</translation>
    </message>
    <message>
        <source>Rated suction state</source>
        <translation>额定吸气状态</translation>
    </message>
    <message>
        <source>Suction line</source>
        <translation>吸气管</translation>
    </message>
    <message>
        <source>Rated liquid</source>
        <translation>额定液体状态</translation>
    </message>
    <message>
        <source>Liquid line</source>
        <translation>液管</translation>
    </message>
    <message>
        <source>The file states all that a map needs.</source>
        <translation>文件给出了性能图所需的全部信息。</translation>
    </message>
    <message>
        <source>The file does not state the following. Its maker&apos;s data sheet does.</source>
        <translation>文件未给出以下内容，可在厂家的数据表中查到。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>All with the same headings</source>
        <translation>所有表头相同的</translation>
    </message>
    <message>
        <source>Remove the log</source>
        <translation>移除运行记录</translation>
    </message>
    <message>
        <source>A cycle needs both pressures and the suction line&apos;s temperature, and this row lacks one.</source>
        <translation>循环需要两个压力和吸气管温度，而此行缺少其中之一。</translation>
    </message>
    <message>
        <source>Choose a moment</source>
        <translation>选择时刻</translation>
    </message>
    <message>
        <source>Click a plot or a row to draw that moment&apos;s cycle.</source>
        <translation>点击图或某一行，即可画出该时刻的循环。</translation>
    </message>
    <message>
        <source>This row has no liquid line&apos;s temperature, so its cycle has the one under Cycle.</source>
        <translation>此行没有液管温度，因此其循环采用“循环”中的值。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>Import a plant&apos;s &amp;log…</source>
        <translation>导入运行记录(&amp;L)…</translation>
    </message>
    <message>
        <source>Look up a &amp;table of states…</source>
        <translation>查询状态表(&amp;T)…</translation>
    </message>
    <message>
        <source>High pressure up to</source>
        <translation>高压上限</translation>
    </message>
    <message>
        <source>A pressure, or a percentage of the baseline&apos;s</source>
        <translation>压力值，或基准压力的百分比</translation>
    </message>
    <message>
        <source>ODP up to</source>
        <translation>ODP 上限</translation>
    </message>
    <message>
        <source>Capacity within</source>
        <translation>制冷量偏差</translation>
    </message>
    <message>
        <source>Discharge up to</source>
        <translation>排气温度上限</translation>
    </message>
    <message>
        <source>Suction above atmospheric</source>
        <translation>吸气压力高于大气压</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>替代</translation>
    </message>
    <message>
        <source>What leaks</source>
        <translation>泄漏相态</translation>
    </message>
    <message>
        <source>Vapour</source>
        <translation>蒸气</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>液体</translation>
    </message>
    <message>
        <source>Liquid fill</source>
        <translation>液体充注率</translation>
    </message>
    <message>
        <source>Share lost</source>
        <translation>损失比例</translation>
    </message>
    <message>
        <source>Leaks and top-ups</source>
        <translation>泄漏与补充次数</translation>
    </message>
    <message>
        <source>Find a blend</source>
        <translation>查找混合物</translation>
    </message>
    <message>
        <source>A leak</source>
        <translation>泄漏</translation>
    </message>
    <message>
        <source>By mean temperatures</source>
        <translation>按平均温度</translation>
    </message>
    <message>
        <source>Takes the cycle&apos;s temperatures as the means over evaporator and condenser, so that no glide flatters a blend</source>
        <translation>将循环温度视为蒸发器和冷凝器的平均温度，使温度滑移不会偏向混合物</translation>
    </message>
    <message>
        <source>The duty is the one set under Cycle.</source>
        <translation>工况取“循环”中的设置。</translation>
    </message>
    <message>
        <source>Click the plot or a row to load that blend into the editor.</source>
        <translation>单击图或某一行，可将该混合物载入编辑器。</translation>
    </message>
    <message>
        <source>Click a fluid for its remarks. A double click keeps it as a case on the chart.</source>
        <translation>单击工质可查看其备注。双击可将其作为方案保留在图上。</translation>
    </message>
    <message>
        <source>%1 is kept as a case, and is on the chart.</source>
        <translation>%1 已保留为方案，并显示在图上。</translation>
    </message>
    <message>
        <source>Evaporator glide up to</source>
        <translation>蒸发器滑移上限</translation>
    </message>
    <message>
        <source>Its temperatures count as means here, so a blend&apos;s results differ from those there.</source>
        <translation>此处其温度按平均值计，因此混合物的结果与那里不同。</translation>
    </message>
    <message>
        <source>This session has no fluids, models, points or data of its own.</source>
        <translation>此会话没有自己的工质、模型、状态点或数据。</translation>
    </message>
    <message>
        <source>Click a fluid to choose it.</source>
        <translation>单击工质即可选用。</translation>
    </message>
    <message>
        <source>Choose a fluid</source>
        <translation>选择工质</translation>
    </message>
    <message>
        <source>Commas: %1</source>
        <translation>逗号：%1</translation>
    </message>
    <message>
        <source>Semicolons: %1</source>
        <translation>分号：%1</translation>
    </message>
    <message>
        <source>Tabs: %1</source>
        <translation>制表符：%1</translation>
    </message>
    <message>
        <source>Capacity, power and flows are not measured: they follow from the size under Cycle.</source>
        <translation>制冷量、功率和流量并非实测值，而是由“循环”中的规模推算。</translation>
    </message>
    <message>
        <source>Contents of the session…</source>
        <translation>会话内容…</translation>
    </message>
    <message>
        <source>This session has points or data of other fluids. File › Contents of the session lists them.</source>
        <translation>此会话含有其他工质的状态点或数据，可在“文件 › 会话内容”中查看。</translation>
    </message>
</context>
</TS>
