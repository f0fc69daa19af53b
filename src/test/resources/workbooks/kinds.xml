<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="hours"><NumberFormat ss:Format="[h]:mm"/></Style>
  <Style ss:ID="minutes"><NumberFormat ss:Format="[mm]:ss"/></Style>
  <Style ss:ID="padded"><NumberFormat ss:Format="00000"/></Style>
  <Style ss:ID="km"><NumberFormat ss:Format="0\ &quot;km&quot;"/></Style>
  <Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style>
  <Style ss:ID="fixed"><NumberFormat ss:Format="Fixed"/></Style>
  <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style>
 </Styles>
 <Worksheet ss:Name="Cover"><Table><Row><Cell><Data ss:Type="String">Generated for the tests</Data></Cell></Row></Table></Worksheet>
 <Worksheet ss:Name="Old">
  <Table>
   <Row><Cell><Data ss:Type="String">time</Data></Cell></Row>
   <Row><Cell><Data ss:Type="Number">9</Data></Cell></Row>
  </Table>
  <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
 </Worksheet>
 <Worksheet ss:Name="Data">
  <Table>
   <Row><Cell ss:MergeAcross="4"><Data ss:Type="String">Pumps</Data></Cell></Row>
   <Row>
    <Cell><Data ss:Type="String">name</Data></Cell><Cell><Data ss:Type="String">time</Data></Cell>
    <Cell><Data ss:Type="String">cost</Data></Cell><Cell><Data ss:Type="String">when</Data></Cell>
    <Cell><Data ss:Type="String">flag</Data></Cell>
   </Row>
   <Row>
    <Cell><ss:Data ss:Type="String"><B>Pümpe</B>  δ</ss:Data><Comment><Data>a remark</Data></Comment></Cell>
    <Cell ss:StyleID="hours"><Data ss:Type="DateTime">1900-03-15T00:00:00.000</Data></Cell>
    <Cell ss:MergeDown="2"><Data ss:Type="Number">500</Data></Cell>
    <Cell ss:StyleID="day"><Data ss:Type="DateTime">2021-04-03T00:00:00.000</Data></Cell>
    <Cell><Data ss:Type="Boolean">1</Data></Cell>
   </Row>
   <Row>
    <Cell ss:StyleID="padded"><Data ss:Type="Number">42</Data></Cell>
    <Cell ss:StyleID="minutes"><Data ss:Type="DateTime">1900-01-01T06:00:00.000</Data></Cell>
    <Cell ss:Index="4"><Data ss:Type="DateTime">2021-04-03T14:30:00.000</Data></Cell>
    <Cell><Data ss:Type="Boolean">0</Data></Cell>
   </Row>
   <Row>
    <Cell><Data ss:Type="String">00042</Data></Cell>
    <Cell ss:StyleID="km"><Data ss:Type="Number">1800</Data></Cell>
    <Cell ss:Index="5" ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell>
   </Row>
   <Row>
    <Cell><Data ss:Type="String">two&#10;lines</Data></Cell>
    <Cell ss:Formula="=2*21"><Data ss:Type="Number">42</Data></Cell>
    <Cell ss:StyleID="fixed"><Data ss:Type="Number">1.1</Data></Cell>
    <Cell ss:StyleID="share"><Data ss:Type="Number">0.05</Data></Cell>
    <Cell><Data ss:Type="String">ab</Data></Cell>
   </Row>
   <Row ss:Index="7">
    <Cell><Data ss:Type="String"> padded </Data></Cell>
    <Cell><Data ss:Type="Number">1234.5678</Data></Cell>
    <Cell ss:Formula="=1-1"><Data ss:Type="Number">0</Data></Cell>
    <Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell>
   </Row>
  </Table>
 </Worksheet>
</Workbook>
