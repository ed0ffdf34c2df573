# Model-labelled from the converted text. No entry has been compared with the original.

formatVersion: 1
corrections:
  - capacity: ABR90:beam-beam:4+6:1x:CNA4.0x40:F4:P
    printed: 'e<37,5: <u>30,6</u> 37,5-е e≤ 37: 2,2 37 <e≤ 101:<="" td=""><td>42<e≤ 109:<="" td=""><td>3,3</td><td>4,2</td></e≤></td></e≤> 81 е . 101 e>101: <u>28,9</u> e-05'
    reading: cases(e < 37.5, 30.6/(37.5 - e), e <= 37, 2.2, and(e > 37, e <= 101), 81/e, e > 101, 28.9/(e - 65))
    reason: The last denominator is read as e-05, with the top of its 6 lost.
    evidence: The text alone. Every other cell of R4 in tables D1-2 to D1-6 ends in e-65. At e = 101, 28,9/(e - 65) and the piece before it both give 0,80.
  - capacity: ABR90:beam-beam:4+6:1x:CNA4.0x60:F4:P
    printed: 'e<37,5: <u>50,9</u> 37,5-е e≤ 42: 2,83 42 <e≤ 109:<="" td=""><td>3,3</td><td>4,2</td></e≤> 119,8 е . 100 e>109: <u>48</u> e-05'
    reading: cases(e < 37.5, 50.9/(37.5 - e), e <= 42, 2.83, and(e > 42, e <= 109), 119.8/e, e > 109, 48/(e - 65))
    reason: The last denominator is read as e-05, with the top of its 6 lost.
    evidence: The text alone. Every other cell of R4 in tables D1-2 to D1-6 ends in e-65. At e = 109, 48/(e - 65) gives 1,09 and the piece before it 1,10.
  - capacity: ABR170:beam-rigid:8+2:2x:CNA4.0x50:F1
    printed: $\min\left\{\frac{39,8}{\frac{25,2}{k_{\text{mod}}}}\right.$
    reading: min(39.8, 25.2/kmod)
    reason: The two terms of the list are set as a fraction.
    evidence: Both figures are legible. The cell beside it has the same form, and table D27-4 prints half of each for one bracket.
  - capacity: ABR170:beam-rigid:12+2:1x:CNA4.0x60:F1
    printed: $\frac{12}{k_{\text{mod}}}$, 6
    reading: 12.6/kmod
    reason: The decimal is torn off the numerator and stands after the fraction.
    evidence: The two cells beside it have the steel term 12,6/k_mod, and table D27-3 prints twice that for two brackets.
  - capacity: ABR90:beam-beam:4+6:1x:CNA4.0x40:F1:P
    printed: "64.40 t≤ 40: <u>78</u> f+60 f>40: 21.1 <u>51,1</u> f"
    reading: cases(f <= 40, 78/(f + 60), f > 40, 31.1/f)
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 21.1 and 51,1 are those of 31,1. The other durations have 36,3, 41,4 and 46,6, and the pieces meet at f = 40.
  - capacity: ABR90:beam-beam:8+10:1x:CNA4.0x60:F4:M
    printed: "e<37,5: <u>83,6</u> 37,5-e e≤22: 7,55 22 <e≤92: <u>169,6</u> e</e≤92: 92 <e≤111: <u>109,5</u></e≤111: e-32,5 e>111: <u>6</u> 4 e-65"
    reading: cases(e < 37.5, 83.6/(37.5 - e), e <= 22, 7.55, and(e > 22, e <= 92), 169.6/e, and(e > 92, e <= 111), 109.5/(e - 32.5), e > 111, 64/(e - 65))
    reason: A numerator is garbled.
    evidence: The text alone. The digits 6 and 4 stand apart. The other durations have 48, 56, 72 and 87,9.
  - capacity: ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:S
    printed: 'e≤55: <u>69</u> 68-е 55 <e≤1,28·b+14:< td=""><td>53<e≤1,08·b+18:< td=""></e≤1,08·b+18:<></td></e≤1,28·b+14:<> 5,4 e>1,28.b+14: 7 ().h-292 e-68'
    reading: cases(e <= 55, 69/(68 - e), and(e > 55, e <= 1.28*b + 14), 5.4, e > 1.28*b + 14, (7*b - 292)/(e - 68))
    reason: The b of the numerator is misread.
    evidence: The text alone. R4/5 of two brackets has 7,0·b. The constants of the other durations are 247, 262, 277 and 322.
  - capacity: AB90:beam-beam:4+4:1x:CNA4.0x40:F1:P
    printed: "f≤ 93: <u>26,6</u> f+43 f>93: <u>20</u> f+'"
    reading: cases(f <= 93, 26.6/(f + 43), f > 93, 20.8/(f + 13))
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The halves show 20, f+ and 13. The decimal is in the same merged term at the other durations, 20,8/(f + 13), and the pieces meet at f = 93.
  - capacity: AB90:beam-beam:4+4:1x:CNA4.0x60:F1:P
    printed: "f≤ 14: <u>44,3</u> f+43 f>14: <u>44,3</u> f>14: <u>44,3</u> f>14: 13"
    reading: cases(f <= 14, 44.3/(f + 43), f > 14, 20.8/(f + 13))
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The halves show 20, f+ and 13. The decimal is in the same merged term at the other durations, 20,8/(f + 13), and the pieces meet at f = 14.
  - capacity: AB105:beam-beam:4+5:1x:CNA4.0x40:F1:L
    printed: "f≤48: <u>68</u> f+58 f>48: <u>4(</u> f+1 f≤10: <u>114</u> f+58 f>10: <u>2</u> 4"
    reading: cases(f <= 48, 68/(f + 58), f > 48, 40/(f + 14))
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The left half shows 4 and the start of a 0. P, M and S have 40/(f + 14), and the pieces meet at f = 48.
  - capacity: AB105:beam-beam:4+5:1x:CNA4.0x60:F1:L
    printed: "f≤48: <u>68</u> f+58 f>48: <u>4(</u> f+1 f≤10: <u>114</u> f+58 f>10: <u>2</u> 4"
    reading: cases(f <= 10, 114/(f + 58), f > 10, 40/(f + 14))
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The half of the 0 is read as 2. P, M and S have 40/(f + 14), and the pieces meet at f = 10.
  - capacity: AB105:beam-beam:4+5:1x:CNA4.0x40:F1:I
    printed: "f≤ 12: <u>107</u> f+58 f>12: <u>40</u> f+1"
    reading: cases(f <= 12, 107/(f + 58), f > 12, 40/(f + 14))
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The left half shows 40 over f+1. P, M and S have 40/(f + 14), and the pieces meet at f = 12.
  - capacity: AB105:beam-beam:4+5:1x:CNA4.0x60:F1:I
    printed: "f>0: <u>0</u>"
    reading: 40/(f + 14)
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The range is f>0, and the cell to the left shows 40 over f+1. P, M and S have 40/(f + 14).
  - capacity: AB105:beam-beam:8+11:1x:CNA4.0x40:F1:M
    printed: <u>39</u> f+1 .9 14
    reading: 39.9/(f + 14)
    reason: The cell spans two columns, and the converter has cut it in two.
    evidence: The text alone. The halves join to 39.9 over f+14. Minimum nailing has 40/(f + 14), and R4/5 of this table has 39,9 too.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x40:F1:L
    printed: "f<28. 1320. <u>175</u> 1+60 f>28: <u>54</u>"
    reading: cases(f <= 28, 175/(f + 60), f > 28, 54/f)
    reason: The denominator is lost or garbled.
    evidence: The text alone. The other durations have 47, 62, 70 and 85 over f, and the pieces meet at f = 28.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x60:F1:L
    printed: "f<30. 1209. <u>237</u> t+60 f>39: <u>90</u> I"
    reading: cases(f <= 39, 237/(f + 60), f > 39, 90/f)
    reason: The denominator is lost or garbled.
    evidence: The text alone. The other durations have 77, 103, 116 and 142 over f, and the pieces meet at f = 39.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x40:F4:L
    printed: 'e<37,5: <u>61</u> 37 5-е 57,5-6 e≤68: 2,6 68 <e<132< td=""><td>72<e<142.< td=""><td>5,8</td><td>7,4</td></e<142.<></td></e<132<> 175 <u>175</u> e Ū. 132 <e≤500:< td=""><td>142<e≤500:< td=""><td><u>10,6·b-466</u></td><td><u>12,0·b-558</u></td></e≤500:<></td></e≤500:<> <u>54</u> e-85'
    reading: cases(e < 37.5, 61/(37.5 - e), e <= 68, 2.6, and(e > 68, e <= 132), 175/e, and(e > 132, e <= 500), 54/(e - 85))
    reason: The denominator is lost or garbled.
    evidence: The text alone. The other durations have 52, 70, 78 and 96 over 37,5 - e.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x60:F4:M
    printed: 'e<37,5: <u>116</u> 37.5-0 57,5-6 e≤69: 3,8 69 <e<146.< td=""><td>6,1</td><td>8,0</td></e<146.<> 00 °C⊒ 140. 250 <u>239</u> e - 146 <e≤500: <u>103</u> e-85</e≤500:'
    reading: cases(e < 37.5, 116/(37.5 - e), e <= 69, 3.8, and(e > 69, e <= 146), 259/e, and(e > 146, e <= 500), 103/(e - 85))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 250 and 239. R1 of the same row has 259, and the other durations 215, 237, 281 and 325.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:M
    printed: "e≤72: <u>103</u> 85-6 72<0<1 57-b+11: 72×e≤1,57°0+11. 8,0 e>1,57.b+11: <u>12,5·b-591</u> e-85"
    reading: cases(e <= 72, 103/(85 - e), and(e > 72, e <= 1.57*b + 11), 8, e > 1.57*b + 11, (12.5*b - 591)/(e - 85))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 8,0. The other durations have 6,8, 7,4, 8,5 and 9,7.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F1:P
    printed: "fc 10. I <u>≤</u> 40. <u>188</u> f+60 f>40: 70 <u>/3</u> f"
    reading: cases(f <= 40, 188/(f + 60), f > 40, 73/f)
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 70 and /3. L, S and I have 85, 110 and 134, and the pieces meet at f = 40.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F1:M
    printed: "f≤48: 224 f+60 f>48: 07 <u>57</u> f"
    reading: cases(f <= 48, 224/(f + 60), f > 48, 97/f)
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 07 and 57. L, S and I have 85, 110 and 134, and the pieces meet at f = 48.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F4:P
    printed: '0 127 E e<37,5. <u>92</u> 37,5-6 e≤ 29: 6,6 29 <e≤ 166<sup="">.</e≤> 100 <u>190</u> J J 400 166 <e≤500:< td=""><td>e>187:</td><td>0.00</td><td>0.00</td></e≤500:<> <u>82</u> e-85'
    reading: cases(e < 37.5, 92/(37.5 - e), e <= 29, 6.6, and(e > 29, e <= 166), 190/e, and(e > 166, e <= 500), 82/(e - 85))
    reason: The denominator is lost or garbled.
    evidence: The text alone. The other durations have 208, 226, 244 and 280 over e, and 190/e meets the piece before it at e = 29.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F4:L
    printed: 'e<37,5: 107 37,5-e e<27·77 6-27.7,7 27 <e≤175:< td=""><td>29<e≤136:< td=""><td>6,7</td><td>8,9</td></e≤136:<></td></e≤175:<> <u>208</u> е 175 <e≤500:< td=""><td>e>245:</td><td>e-85</td><td>e-85</td></e≤500:<> 96 e-85'
    reading: cases(e < 37.5, 107/(37.5 - e), e <= 27, 7.7, and(e > 27, e <= 175), 208/e, and(e > 175, e <= 500), 96/(e - 85))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 77 and 7,7. The other durations have 6,6, 8,8, 9,9 and 12,1.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F4:M
    printed: "e<37,5: <u>123</u> 37,5-е e≤26: 8,8 26 <e≤183: <u>226</u></e≤183: е 1834045000 <u>110</u> e-85"
    reading: cases(e < 37.5, 123/(37.5 - e), e <= 26, 8.8, and(e > 26, e <= 183), 226/e, and(e > 183, e <= 500), 110/(e - 85))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The last range is read as 1834045000. It ends at e = 500 at the four other durations.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F4:S
    printed: "e<37,5: <u>138</u> 37,5-e e≤25: 9,9 25 <e≤179: <u>244</u> e</e≤179: 195 <e≤300: <u>245</u> e-32,5 300<e≤500: 123</e≤500: </e≤300: <u>123</u> e-85"
    reading: cases(e < 37.5, 138/(37.5 - e), e <= 25, 9.9, and(e > 25, e <= 179), 244/e, and(e > 179, e <= 300), null, and(e > 300, e <= 500), 123/(e - 85))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The last piece follows 82, 96, 110 and 151 at the other durations. The piece before it meets neither neighbour, and stays withheld.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x60:F4:L
    printed: 'e<37,5: 179 37,5-e 0 0 0 €⊒29. 9,9 29 <e≤136:< td=""><td>6,7</td><td>8,9</td></e≤136:<> <u>291</u> e 13b <e≤245: 245</e≤245: e-32,5 e>245: 159 e-85'
    reading: cases(e < 37.5, 179/(37.5 - e), e <= 29, 9.9, and(e > 29, e <= 136), 291/e, and(e > 136, e <= 245), null, e > 245, 159/(e - 85))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 9,9 and 291, between 8,5 and 11,3, and 261 and 321. The third piece is withheld, as it lies well above the one before it.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x60:F4:M
    printed: "e<37,5: <u>204</u> 37,5-е e≤28: 11,3 28 <e≤104: <u>321</u></e≤104: е 101<0<500. <u>245</u> e-32,5"
    reading: cases(e < 37.5, 204/(37.5 - e), e <= 28, 11.3, and(e > 28, e <= 104), 321/e, and(e > 104, e <= 235), 245/(e - 32.5), e > 235, null)
    reason: A term that the longer durations have is left out. The cell is served only where that term does not govern.
    evidence: The text alone. P and L have 137 and 159 over e - 85. Continued to M, that term is the lower from e = 237.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x60:F4:S
    printed: "e<37,5: <u>230</u> 37,5-e e≤27: 12,9 27 <e≤87: <u>351</u> e</e≤87: 87 <e≤500: <u>245</u> e-32,5</e≤500:"
    reading: cases(e < 37.5, 230/(37.5 - e), e <= 27, 12.9, and(e > 27, e <= 87), 351/e, and(e > 87, e <= 350), 245/(e - 32.5), e > 350, null)
    reason: A term that the longer durations have is left out. The cell is served only where that term does not govern.
    evidence: The text alone. P and L have 137 and 159 over e - 85. Continued to S, that term is the lower from e = 354.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:P
    printed: 'e≤ 72. <u>82</u> 85 o /2 <e≤ 1,="" 8·b+2:<="" td=""><td>68<e≤ 1,59·b+6:<="" td=""></e≤></td></e≤> 6,2 e>1,78·b+2: <u>11,0-0-513</u> e-85 0.00'
    reading: cases(e <= 72, 82/(85 - e), and(e > 72, e <= 1.78*b + 2), 6.2, e > 1.78*b + 2, (11*b - 513)/(e - 85))
    reason: The denominator is lost or garbled.
    evidence: The text alone. The cell shows 82 over "85 o", and 6,2. The other durations have 96 to 151, and 6,7 to 8,6.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:M
    printed: 'e≤70: <u>110</u> 85-e 70 <e≤1,67·b+4:< td=""><td>66<e≤1,48·b+8:< td=""></e≤1,48·b+8:<></td></e≤1,67·b+4:<> 7,1 e>1,67·b+4: 11 Q.b-575 e-85'
    reading: cases(e <= 70, 110/(85 - e), and(e > 70, e <= 1.67*b + 4), 7.1, e > 1.67*b + 4, (11.9*b - 575)/(e - 85))
    reason: The b of the numerator is misread.
    evidence: The text alone. The 9 is read as Q. L and S have 11,5·b - 544 and 12,4·b - 606.
  - capacity: ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:P
    printed: 'oc 69: e≤ 00. <u>137</u> 85 o 68 <e≤ 1,59·b+6:<="" td=""></e≤> 8,1 e>1,59·b+6: <u>1∠,ŏ·D-b3b</u> e-85 0.00'
    reading: cases(e <= 68, 137/(85 - e), and(e > 68, e <= 1.59*b + 6), 8.1, e > 1.59*b + 6, (12.8*b - 636)/(e - 85))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half of 12,8·b-636 is left. L and S have 13,5·b - 688 and 15,0·b - 791, and 159 and 205 over 85 - e.
  - capacity: ABR70:beam-beam:4+6:2x:CNA4.0x40:F1:I
    printed: 5 9 5,5 4,4
    reading: 5.9
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 5 9. R4/5 has 1,60·b at P, which gives 5,87 here.
  - capacity: ABR70:beam-beam:4+4:1x:CNA4.0x60:F2:M
    printed: ","
    reading: 2.7
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 27 stands in the cell to the left. Two brackets carry 5,5, and L and S have 2,4 and 3,1.
  - capacity: ABR70:beam-beam:4+4:1x:CNA4.0x40:F1:L
    printed: "f≤ 26: <u>61</u> 1+02,5 f>26: 17.8 f"
    reading: cases(f <= 26, 61/(f + 62.5), f > 26, 17.8/f)
    reason: The denominator is lost or garbled.
    evidence: The text alone. 1+02,5 is the lower half of f+62,5, as in every other cell of R1. The pieces meet at f = 26.
  - capacity: ABR70:beam-beam:4+4:1x:CNA4.0x40:F1:S
    printed: "K 00: f≤ 26: <u>69</u> f+62,5 f>26: 20 f"
    reading: cases(f <= 26, 69/(f + 62.5), f > 26, 20/f)
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. Both pieces are legible below a ghost row, and meet at f = 26. M and I have 61 and 84.
  - capacity: ABR70:beam-beam:4+6:1x:CNA4.0x40:F4:S
    printed: 'e<40: <u>36,6</u> 40-e e≤ 24: 3,3 24 <e≤ 48:<br=""><u>79</u></e≤> e>48: <u>21</u> e-35'
    reading: cases(e < 40, 36.6/(40 - e), e <= 24, 3.3, and(e > 24, e <= 48), 79/e, e > 48, 21/(e - 35))
    reason: The denominator is lost or garbled.
    evidence: The text alone. M and I have 79/e in the same range.
  - capacity: ABR70:beam-beam:4+6:1x:CNA4.0x60:F4:S
    printed: 'е<40: <u>60,9</u> 40-е e≤ 19: 4,2 19 <e≤ 48:<br=""><u>79</u></e≤> e>48: <u>21</u> e-35'
    reading: cases(e < 40, 60.9/(40 - e), e <= 19, 4.2, and(e > 19, e <= 48), 79/e, e > 48, 21/(e - 35))
    reason: The denominator is lost or garbled.
    evidence: The text alone. The four other durations have 79/e in the same range.
  - capacity: AB70:beam-beam:4+7:2x:CNA4.0x60:F1:P:wane
    printed: 4,0 3,8 3,2
    reading: 3.8
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The cell holds 4,0, 3,8 and the 3,2 of the next column. The other durations have 4,2.
  - capacity: AB70:beam-beam:4+7:2x:CNA4.0x40:F2:P
    printed: 4,0 3,8 3,2
    reading: 3.2
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 3,2 ends the cell to the left. The other durations have 3,8, 4,3, 4,9 and 5,9.
  - capacity: E20/3:beam-beam:24+16:2x:CNA4.0x35:F2:I
    printed: 21.0 ∠1,ŏ
    reading: 21.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 21.0 and the feet of 21,8. The other durations give 21,8 to 21,9.
  - capacity: E9/2.5:beam-beam:8+8:1x:CNA4.0x35:F1:M
    printed: "f≤ 28: <u>53</u> 1+02,5 f>28: <u>17</u> f"
    reading: cases(f <= 28, 53/(f + 62.5), f > 28, 17/f)
    reason: The denominator is lost or garbled.
    evidence: The text alone. 1+02,5 is the lower half of f+62,5. P, L and I have 45, 49 and 66, and the pieces meet at f = 28.
  - capacity: E9/2.5:beam-beam:8+8:1x:CNA4.0x50:F1:M
    printed: "f≤ 24: <u>74</u> 1+02,5 f>24: <u>20</u> f"
    reading: cases(f <= 24, 74/(f + 62.5), f > 24, 20/f)
    reason: The denominator is lost or garbled.
    evidence: The text alone. 1+02,5 is the lower half of f+62,5. P, L and I have 60, 67 and 94, and the pieces meet at f = 24.
  - capacity: ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:M
    printed: "e≤48: <u>178</u> 65-e 45 <e≤0,61·b+29: <u>10,5</u> e>0,61·b+29: <u>6,4·b-376</u> e-65</e≤0,61·b+29:"
    reading: cases(e <= 48, 178/(65 - e), and(e > 45, e <= 0.61*b + 29), 10.5, e > 0.61*b + 29, (6.4*b - 376)/(e - 65))
    reason: Two ranges overlap from e = 45 to 48. The cell is served as printed, and the lower piece governs there.
    evidence: The text alone. The first range ends at 48, as at every other duration, and the pieces meet there.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x35:F4:P
    printed: <u>3,6-D+259</u> max 5,9
    reading: min((3.6*b + 259)/e, 5.9)
    reason: The denominator is lost or garbled.
    evidence: The text alone. Minimum nailing has the same numerator over e. L and M have 3,8·b + 260 and 4,0·b + 262.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x40:F4:P
    printed: <u>3,9·D+261</u> max 6,8
    reading: min((3.9*b + 261)/e, 6.8)
    reason: The denominator is lost or garbled.
    evidence: The text alone. Minimum nailing has the same numerator over e. L and M have 4,1·b + 263 and 4,3·b + 265.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x60:F4:P
    printed: 4,8·D+269 max 10,7
    reading: min((4.8*b + 269)/e, 10.7)
    reason: The denominator is lost or garbled.
    evidence: The text alone. Minimum nailing has the same numerator over e. L and M have 5,2·b + 273 and 5,5·b + 276.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x60:F2:L
    printed: 4.6 4,0
    reading: 4.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 4.6. Two brackets carry 9,1 here and 14,4 at I, which gives 4,58.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x40:F1:M
    printed: "f≤ 44: <u>79</u> t+40 f>44: $\\frac{42.3}{1}$"
    reading: cases(f <= 44, 79/(f + 40), f > 44, 42.3/(f + 1))
    reason: The denominator is lost or garbled.
    evidence: The text alone. Minimum nailing has 42,3/(f + 1) in the same cell.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x40:F1:S
    printed: "fr 40: 15 49. 04 <u>64</u> f+40 - f>49: 47.6 f+1"
    reading: cases(f <= 49, 84/(f + 40), f > 49, 47.6/(f + 1))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 04 and 64. Minimum nailing has 84 in the same cell.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x35:F4:S
    printed: 'e< 8·0,1 8 <e< 92<="" td=""><td>8<e< 77<="" td=""><td>8<e< 56<="" td=""><td>C⊒ 43. 50</td><td>C⊒ 40. 70</td><td>117</td></e<></td></e<></td></e<> 72 <u>12</u> e>92: 49 e-29'
    reading: cases(e <= 8, 9.1, and(e > 8, e <= 92), 72/e, e > 92, 49/(e - 29))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The cell shows 0,1 and 72. M and I have 8,0 and 11,1, and minimum nailing has 72/e.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x40:F4:S
    printed: 'e< 8. 0.0 8 <e< 77<="" td=""><td>8<e< 56<="" td=""><td>C⊒ 43. 50</td><td>C⊒ 40. 70</td><td>117</td></e<></td></e<> 70 <u>15</u> e>77: 49 e-29'
    reading: cases(e <= 8, null, and(e > 8, e <= 77), 79/e, e > 77, 49/(e - 29))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The top of the 9 in 79 is read as 0, and minimum nailing has 79/e. No glyph shows the first piece.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x60:F4:S
    printed: e< 8·12.8 8 <e< 56<="" td=""><td>C⊒ 43. 50</td><td>C⊒ 40. 70</td><td>117</td></e<> 101 <u>101</u> e>56; 49 e-29
    reading: cases(e <= 8, 12.8, and(e > 8, e <= 56), 101/e, e > 56, 49/(e - 29))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 12.8 and 101. M and I have 11,3 and 15,6, and minimum nailing has 101/e.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:P
    printed: "e≤ 51: <u>39</u> 65-e 2 Q 2 S 1, 10 D + 14. 2,0 2.2 h 140 <u>3,3-D-140</u> e-65"
    reading: cases(e <= 51, 39/(65 - e), and(e > 51, e <= 1.18*b + 14), 2.8, e > 1.18*b + 14, (3.3*b - 140)/(e - 65))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of each 8 is read as 0. Minimum nailing has 1,18·b, 2,8 and 3,3·b in the same cell, and the pieces meet.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:P
    printed: "e≤ 50: <u>46,7</u> 65-e 3 1 0>1 09.b±16. 2 4 h 152 <u>3,4-D-153</u> e-65"
    reading: cases(e <= 50, 46.7/(65 - e), and(e > 50, e <= 1.09*b + 16), 3.1, e > 1.09*b + 16, (3.4*b - 153)/(e - 65))
    reason: The b of the numerator is misread.
    evidence: The text alone. L and M have 3,6·b - 166 and 3,8·b - 179, and the pieces meet.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:P
    printed: "e≤ 48: <u>77,9</u> 65-e 40<€≤ 0,89 [.] D+20. 4,0 e>0,09.0+20. <u>4,1-6-204</u> e-65"
    reading: cases(e <= 48, 77.9/(65 - e), and(e > 48, e <= 0.89*b + 20), 4.6, e > 0.89*b + 20, (4.1*b - 204)/(e - 65))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of the 6 is read as 0. Minimum nailing has 0,89·b, 4,6 and 4,1·b in the same cell, and the pieces meet.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:M
    printed: 'e≤ 50: <u>52</u> 65-e 50 <e≤ 1,05·b+17:<="" td=""><td>49<e≤ 0,97·b+19:<="" td=""><td>4/<e≤ 0,80·b+22:<="" td=""></e≤></td></e≤></td></e≤> 3,4 e>1,05·b+17: <u>3,5-b-162</u>'
    reading: cases(e <= 50, 52/(65 - e), and(e > 50, e <= 1.05*b + 17), 3.4, e > 1.05*b + 17, (3.5*b - 162)/(e - 65))
    reason: The denominator is lost or garbled.
    evidence: The text alone. L and S have 3,4·b - 151 and 3,7·b - 173 over e - 65, and the pieces meet.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:M
    printed: 'e≤ 49: <u>62</u> 65-e 49 <e≤ 0,97·b+19:<="" td=""><td>4/<e≤ 0,80·b+22:<="" td=""></e≤></td></e≤> 3,9 e>0,97.b+19: <u>3,8-b-179</u>'
    reading: cases(e <= 49, 62/(65 - e), and(e > 49, e <= 0.97*b + 19), 3.9, e > 0.97*b + 19, (3.8*b - 179)/(e - 65))
    reason: The denominator is lost or garbled.
    evidence: The text alone. L and S have 3,6·b - 166 and 3,9·b - 192 over e - 65, and the pieces meet.
  - capacity: ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:M
    printed: 'e≤ 47: <u>104</u> 65-e 4/ <e≤ 0,80·b+22:<="" td=""></e≤> 5,8 e>0,80.b+22: 4,6.b-247'
    reading: cases(e <= 47, 104/(65 - e), and(e > 47, e <= 0.8*b + 22), 5.8, e > 0.8*b + 22, (4.6*b - 247)/(e - 65))
    reason: The denominator is lost or garbled.
    evidence: The text alone. L and S have 4,4·b - 226 and 4,9·b - 268 over e - 65, and the pieces meet.
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x35:F1:M
    printed: "f≤ 36: <u>72</u> 1+40 6.00 1>30. <u>55.5</u> f+1"
    reading: cases(f <= 36, 72/(f + 40), f > 36, 35.3/(f + 1))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of each 3 is read as 5. Maximum nailing has 35,3 in the same cell.
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x35:F4:L
    printed: 'e≤ 27: 2,3 27 <e≤ 120:<="" td=""><td>27<e≤ 97:<="" td=""><td>28<e≤ 62:<="" td=""><td><u>30,9</u></td><td><u>37,0</u></td><td><u>61,7</u></td></e≤></td></e≤></td></e≤> <u>64</u> е e>120: <u>49</u> e-29 105 0 7'
    reading: cases(e <= 27, 2.3, and(e > 27, e <= 120), 64/e, e > 120, 49/(e - 29))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The piece is legible above a ghost row, and is the same at P, S and I.
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x35:F4:M
    printed: "e≤ 25: 2,7 25<€≤ 105. <u>68</u> e 40 4 <u>9</u> 0-20 6-29"
    reading: cases(e <= 25, 2.7, and(e > 25, e <= 105), 68/e, e > 105, 49/(e - 29))
    reason: The denominator is lost or garbled.
    evidence: The text alone. 0-20 and 6-29 are the halves of e-29. P, S and I have 49/(e - 29).
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x40:F4:M
    printed: "e≤ 25: 2,9 25<€≥ 65. <u>74</u> e 40 49 0-20 6-29"
    reading: cases(e <= 25, 2.9, and(e > 25, e <= 85), 74/e, e > 85, 49/(e - 29))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The foot of 85 is read as 65. Maximum nailing has the same two last pieces, with their limit at 85.
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x60:F4:M
    printed: 'e≤ 26: 3,8 20 <e≤ 57.<="" td=""><td><u>35</u></td><td>42.0</td><td><u>71.0</u></td></e≤> <u>99</u> e 40 49 0-20 6-29'
    reading: cases(e <= 26, 3.8, and(e > 26, e <= 57), 99/e, e > 57, 49/(e - 29))
    reason: The denominator is lost or garbled.
    evidence: The text alone. 0-20 and 6-29 are the halves of e-29. The four other durations have 49/(e - 29).
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:P
    printed: 'e≤ 55: <u>26,5</u> 65-e 55 <e≤ 1,18·d+2:<="" td=""><td>55<e≤ 1,09·d+3:<="" td=""><td>53<e≤ 0,89·d+5:<="" td=""></e≤></td></e≤></td></e≤> 2,8 e>1,10.0+2. <u>3,3·b-176</u> e-65'
    reading: cases(e <= 55, 26.5/(65 - e), and(e > 55, e <= 1.18*b + 2), 2.8, e > 1.18*b + 2, (3.3*b - 176)/(e - 65))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The piece is legible, and meets the one before it at 1,18·b + 2. L has 3,4·b - 192.
  - capacity: ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:P
    printed: 'e≤ 53: <u>52,9</u> 65-e 53 <e≤ 0,89·d+5:<="" td=""></e≤> 4,6 e>0,89.0+5. <u>4,1·b-2/5</u> e-65'
    reading: cases(e <= 53, 52.9/(65 - e), and(e > 53, e <= 0.89*b + 5), 4.6, e > 0.89*b + 5, (4.1*b - 275)/(e - 65))
    reason: A numerator is garbled.
    evidence: The text alone. The foot of the 7 is read as a slash. L and S have 308 and 374, and the pieces meet.
  - capacity: ABB40390:beam-beam:3+5:1x:CNA4.0x40:F1:S
    printed: 00 <u>20</u> t + 21
    reading: cases(f < 8, null, f >= 8, 20/(f + 21))
    reason: A term that the longer durations have is left out. The cell is served only where that term does not govern.
    evidence: The text alone. The cell shows 20 over t + 21. P and L have 28 and 33 over f + 53; continued to S, that term is the lower below f = 8.
  - capacity: ABB40390:beam-beam:3+5:1x:CNA4.0x40:F1:I
    printed: 20 $\frac{20}{1+21}$ 1121
    reading: 20/(f + 21)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 20 over 1+21, and every other duration has 20/(f + 21).
  - capacity: ABB40390:beam-beam:3+5:1x:CNA4.0x60:F1:I
    printed: 20 $\frac{20}{f \pm 21}$ 1 1 2 1
    reading: 20/(f + 21)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 20 over f±21, and every other duration has 20/(f + 21).
  - capacity: AE48:beam-beam:7+4:2x:CNA4.0x40:F2:L
    printed: 2,0
    reading: 2.8
    reason: The converter has put the figure in another cell.
    evidence: The text alone. Its upper half, 2.8, ends the cell above. The other durations have 2,4, 3,2, 3,6 and 4,5.
  - capacity: AE48:beam-beam:7+4:2x:CNA4.0x60:F2:L
    printed: 4,5
    reading: 4.3
    reason: The converter has put the figure in another cell.
    evidence: The text alone. Its upper half, 43, ends the cell above. The other durations have 3,7, 4,9, 5,5 and 6,8.
  - capacity: AE48:beam-beam:6+4:1x:CNA4.0x40:F1:S
    printed: 36/(1+40) $2E/(f_{1},12)$
    reading: min(36/(f + 40), 25/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 4 + 4 nails has these terms in the same cell.
  - capacity: AE48:beam-beam:6+4:1x:CNA4.0x60:F1:S
    printed: 60/(T+40) 25//f+12)
    reading: min(60/(f + 40), 25/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 4 + 4 nails has these terms in the same cell.
  - capacity: AE48:beam-beam:6+4:1x:CNA4.0x40:F1:I
    printed: 25/(1+15) 44)(1+40) 25/(f+13)
    reading: min(44/(f + 40), 25/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 4 + 4 nails has these terms in the same cell.
  - capacity: AE48:beam-beam:6+4:1x:CNA4.0x60:F1:I
    printed: 25/(1+15) 25/(f+13) 23/(1+13)
    reading: 25/(f + 13)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 4 + 4 nails has this term alone in the same cell.
  - capacity: AE48:beam-beam:4+4:1x:CNA4.0x40:F1:P
    printed: 24/(5+40) 24/((+40) 25//f+12)
    reading: min(24/(f + 40), 25/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 6 + 4 nails has these terms in the same cell.
  - capacity: AE76:beam-beam:9+7:1:1x:CNA4.0x60:F1:P
    printed: 09/(1+40) 35/(T+8.5)
    reading: min(69/(f + 40), 35/(f + 8.5))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of 69 is read as 09. The other durations have 81, 93, 104 and 127, and the same second term.
  - capacity: AE76:beam-rigid:9+1:6:2x:CNA4.0x40:F4:P
    printed: 7 6 81b+134 e-3
    reading: min(7, (6.81*b + 134)/max(e - 3, 0))
    reason: A numerator is garbled.
    evidence: The text alone. The pattern with 10 + 1 fasteners has these terms in the same cell.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x40:F4:M
    printed: 8,09 <u>8.410+145</u> e-5 8 58
    reading: min(8.09, (8.41*b + 145)/max(e - 3, 0))
    reason: The b of the numerator is misread.
    evidence: The text alone. The pattern with 9 + 1 fasteners has these terms in the same cell.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x60:F4:M
    printed: 8,09 <u>6.410+145</u> e-5 8 58
    reading: min(8.09, (8.41*b + 145)/max(e - 3, 0))
    reason: The b of the numerator is misread.
    evidence: The text alone. P, L and I have 8,41b + 145 over e - 3, and the other nail has the cap 8,09.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x40:F4:S
    printed: 8 41h+145 6-3
    reading: min(8.58, (8.41*b + 145)/max(e - 3, 0))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The cap, 8 58, ends the cell above. The pattern with 9 + 1 fasteners has these terms in the same cell.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x60:F4:S
    printed: 8 41h+145 6-3
    reading: min(8.58, (8.41*b + 145)/max(e - 3, 0))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The cap, 8 58, ends the cell above. The other caps are 7, 7,56, 8,09 and 9,48.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x40:F1:I
    printed: 8.8 0,0 16.8 10,0
    reading: 16.8
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 16.8 above its lower half, 10,0. S has 16,8 too.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x60:F1:I
    printed: 14.4 <u> </u> 16.8 10,0
    reading: 16.8
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 16.8 above its lower half, 10,0. P, L and S have 16,8 too.
  - capacity: AE76:beam-rigid:9+1:7:1x:CNA4.0x60:F2:I
    printed: ""
    reading: 6.5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 6,5 stands in the cell to the left. The other durations have 3,5, 4,1, 4,7 and 5,3.
  - capacity: AE116:beam-beam:12+7:1:2x:CNA4.0x40:F4:I
    printed: 13,9 <u>3.24*149</u> e-3
    reading: min(13.9, (3.24*b + 149)/max(e - 3, 0))
    reason: The b of the numerator is misread.
    evidence: The text alone. "b+" is read as *. M and S have 2,35b + 143 and 2,65b + 145.
  - capacity: AE116:beam-beam:8+7:2x:CNA4.0x40:F4:I
    printed: 13,9 <u>3.24*149</u> e-3
    reading: min(13.9, (3.24*b + 149)/max(e - 3, 0))
    reason: The b of the numerator is misread.
    evidence: The text alone. "b+" is read as *. M and S have 2,35b + 143 and 2,65b + 145.
  - capacity: AE116:beam-beam:12+7:1:1x:CNA4.0x40:F1:L
    printed: 56/(f+40) 50/(1140) 42//f+12) 42/(1+13)
    reading: min(56/(f + 40), 42/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 8 + 7 nails has these terms in the same cell.
  - capacity: AE116:beam-beam:12+7:1:1x:CNA4.0x60:F1:L
    printed: 93/(f±40) 557(1140) 42//f+12) 42/(1+13)
    reading: min(93/(f + 40), 42/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The pattern with 8 + 7 nails has these terms in the same cell.
  - capacity: AE116:beam-beam:12+7:1:1x:CNA4.0x60:F1:M
    printed: 100/(1+40) 42/15-42) 42/(1+13)
    reading: min(106/(f + 40), 42/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The foot of 106 is read as 100. The pattern with 8 + 7 nails has these terms in the same cell.
  - capacity: AE116:beam-beam:8+7:1x:CNA4.0x40:F1:P
    printed: 48/(f+40) 40/(1140) 42//f+12) 42/(1+15)
    reading: min(48/(f + 40), 42/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. Pattern 1 has these terms in the same cell.
  - capacity: AE116:beam-beam:8+7:1x:CNA4.0x60:F1:P
    printed: 79/(f+40) 757(1140) 42//f+12) 42/(1+15)
    reading: min(79/(f + 40), 42/(f + 13))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. Pattern 1 has these terms in the same cell.
  - capacity: AE116:beam-beam:12+7:6:1x:CNA4.0x40:F1:L
    printed: JU/(1+4U) 12/15.12 42/(1+13)
    reading: min(56/(f + 40), 42/(f + 13))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 56/(f±40) ends the cell above. The pattern with 8 + 7 nails has these terms in the same cell.
  - capacity: AJ99416:beam-beam:12+11:2x:F4:M
    printed: "min: <u>7,93b+174</u> e-4,0"
    reading: min(10.9, (7.93*b + 174)/max(e - 4, 0))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 10,9 stands one column to the left, in the row below "min:" where S has its 13,1.
  - capacity: ES10/60:beam-beam:2x:CNA4.0x35:F2:L
    printed: 4,4 4 4
    reading: 3.9
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 3.9 stands in this column of the row. The other durations have 3,4, 4,5, 5,1 and 6,2.
  - capacity: ES10/60:beam-beam:2x:CNA4.0x50:F2:L
    printed: "3.9"
    reading: 5.2
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 5.2 ends the cell in this column of the row. P, S and I have 4,5, 6,7 and 8,2.
  - capacity: E5/2:beam-beam:A:2x:CNA4.0x60:F1:L
    printed: 3,0 5,8 3,2 5,8
    reading: 5.8
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The row's four values ran together in this cell. P, M and S have 5, 6,7 and 7,5.
  - capacity: E5/2:beam-beam:A:2x:CNA4.0x35:F2:L
    printed: 3,0 5,8 3,2 5,8 0,2
    reading: 3.2
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The row's four values ran together in this cell. The other durations have 2,8, 3,7, 4,2 and 5,2.
  - capacity: E5/2:beam-beam:A:2x:CNA4.0x60:F2:L
    printed: 3,0 5,8 3,2 5,8 0,0
    reading: 5.8
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The row's four values ran together in this cell. M, S and I have 6,5, 7,4 and 9,1.
  - capacity: E5/2:beam-beam:A:2x:CNA4.0x60:F2:P
    printed: 4.9 4,0
    reading: 4.9
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 4.9. M, S and I have 6,5, 7,4 and 9,1, which give 4,92.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x35:F4:S
    printed: e > 0,24 * b + 17 0,74*(1,5*b+88)/(e-1,5)
    reading: cases(e <= 0.24*b + 17, 4.6, e > 0.24*b + 17, 0.74*(1.5*b + 88)/(e - 1.5))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The piece, with this cell's limit 0,24·b + 17, stands in the column of the longer nail. M and I have 4,3 and 5,0.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x60:F4:S
    printed: e ≤ 0,24 * b + 17 4,6 e > 0,41 * b + 21 0,87*(2,55*b+113)/(e-1,5)
    reading: cases(e <= 0.41*b + 21, null, e > 0.41*b + 21, 0.87*(2.55*b + 113)/(e - 1.5))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The first piece here has the limit 0,24·b + 17 of the shorter nail. This cell's own is lost.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x50:F1:M
    printed: 3.4 4,0
    reading: 4.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows a 4 and the foot of a round digit. Each column of this table repeats one value, and this one has 4,8 where it is legible.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x50:F1:S
    printed: 6 4,0
    reading: 4.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows a 4 and the foot of a round digit. Each column of this table repeats one value, and this one has 4,8 where it is legible.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x60:F1:M
    printed: 4.1 4,0
    reading: 4.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows a 4 and the foot of a round digit. Each column of this table repeats one value, and this one has 4,8 where it is legible.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x60:F1:S
    printed: 3.4 4,0
    reading: 4.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows a 4 and the foot of a round digit. Each column of this table repeats one value, and this one has 4,8 where it is legible.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x35:F2:L
    printed: 5.6 0,0
    reading: 5.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 5.6. Each column repeats one value, and M, S and I have 5,6.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x40:F2:S
    printed: 1.9 0,1
    reading: 6.1
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 6 1, shifted to the right, and 0,1. The other durations have 6,1.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x35:F1:M
    printed: x Ø8 Bolt M 1,0
    reading: 7.5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper halves of the row are shifted to the right, and start 7.5 75. The other durations have 7,5.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x40:F1:M
    printed: Ø8 Bolt M 1,0
    reading: 7.5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper halves of the row are shifted to the right, and start 7.5 75. The other durations have 7,5.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F1:L
    printed: 5.0 1,0
    reading: 7.5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper half, 75, stands in this column of the row. The other durations have 7,5.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x35:F2:L
    printed: 5.6 .,.
    reading: 5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper half, 5.0, stands in this column of the row. The other durations have 5,0.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x40:F2:L
    printed: 6.9 0,0
    reading: 5.6
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper half, 5.6, stands in this column of the row. The other durations have 5,6.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x50:F2:P
    printed: 0,9
    reading: 6.9
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Only the lower half, 0,9, is left. Each column repeats one value, and S and I have 6,9.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x50:F2:L
    printed: 75 -,-
    reading: 6.9
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper half, 6.9, stands in this column of the row. S and I have 6,9.
  - capacity: AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F2:L
    printed: 1,0
    reading: 7.5
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The upper half, 75, stands in this column of the row. The other durations have 7,5.
  - capacity: E6/2:post-beam:8+6:1x:CNA4.0x35:F1:P
    printed: f < 28.7 $1 \ge 20, 7$ 37 / (1+56) f > 28,7 13,1 / (f + 1)
    reading: cases(f <= 28.7, 37/(f + 56), f > 28.7, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 37/(1+56). The other durations have 43, 49, 56 and 68, and the pieces meet at f = 28,7.
  - capacity: E6/2:post-beam:8+6:1x:CNA4.0x60:F1:P
    printed: f < 12.2 75 (((, , , , , , , , , , , , , , , , 757(1+56) f > 13,3 13,1 / (f + 1)
    reading: cases(f <= 13.3, 75/(f + 56), f > 13.3, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The slash is read as 7, and the top of 13,3 as 12.2. The other durations have 87 to 136, and the limits 10,8, 9,1, 7,8 and 6.
  - capacity: E6/2.5:beam-beam:11+6:1x:CNA4.0x60:F1:S
    printed: f ≤ 13,9 112 / (f + 56) f > 30,6 f > 13,9 20,5 / (f + 1)
    reading: cases(f <= 13.9, 112/(f + 56), f > 13.9, 20.5/(f + 1))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The range f > 30,6 is that of the cell to the left. The post to beam table has the limit 13,9 in the same cell.
  - capacity: E6/2.5:beam-beam:11+6:1x:CNA4.0x60:F2:M
    printed: "30"
    reading: 3.9
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 3,9 ends the cell to the left. The post to beam table has 3,9 between the same 2,9 and 4,3.
  - capacity: E6/2.5:post-beam:8+6:1x:CNA4.0x35:F1:P
    printed: f ≤ 65,9 37 / (f + 56) f > 65.9 $20 \in I(f + 4)$ 20,57 (1+1)
    reading: cases(f <= 65.9, 37/(f + 56), f > 65.9, 20.5/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The slash is read as 7. The other durations have 20,5/(f + 1).
  - capacity: E6/2.5:post-beam:8+6:1x:CNA4.0x60:F1:P
    printed: f ≤ 25 75 / (f + 56) f > 25 20 F / (f + 4) 20,57 (1+1)
    reading: cases(f <= 25, 75/(f + 56), f > 25, 20.5/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The slash is read as 7. The other durations have 20,5/(f + 1).
  - capacity: E6/2.5:post-beam:8+6:1x:CNA4.0x35:F1:I
    printed: f < 22.3 1 = 22,0 68 / (1+56) f > 22,3 20.5/(f+1) 20,07 (111)
    reading: cases(f <= 22.3, 68/(f + 56), f > 22.3, 20.5/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 68/(1+56). The other durations have 37, 43, 49 and 56.
  - capacity: E6/2.5:post-beam:8+6:1x:CNA4.0x60:F1:S
    printed: f ≤ 13,9 $\frac{112}{112}$ 1127 (11 50) f > 13,9 20,5 / (f + 1)
    reading: cases(f <= 13.9, 112/(f + 56), f > 13.9, 20.5/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The cell shows 112. The beam to beam table has 112/(f + 56) in the same cell.
  - capacity: E6/2.5:post-beam:8+6:2x:CNA4.0x35:F1:I
    printed: 4.6 .,0
    reading: 4.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 4.6. E6/2 has 4,6 after the same 2,5, 3, 3,3 and 3,8.
  - capacity: E8/2.5:post-rigid:1x:CNA4.0x60:F1:M
    printed: 19.2 / (f + 28) 13,27 (1 + 20)
    reading: 19.2/(f + 28)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The second row is the lower half of the first. The shorter nail has 19,2/(f + 28) at P to S.
  - capacity: E14/2:beam-beam:1x:CNA4.0x35:F1:M
    printed: f ≤ 33,6 27 / (f + 39) f > 33.6 12.1/(f+1) 13,1/(1+1)
    reading: cases(f <= 33.6, 27/(f + 39), f > 33.6, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The lower half shows 13,1, as the other durations do.
  - capacity: E14/2:beam-beam:1x:CNA4.0x60:F1:M
    printed: f ≤ 13,8 54 / (f + 39) f > 13.8 12 1/ (f + 1) 13,17 (1+1)
    reading: cases(f <= 13.8, 54/(f + 39), f > 13.8, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The lower half shows 13,1, as the other durations do.
  - capacity: E14/2:beam-beam:1x:CNA4.0x35:F1:I
    printed: f ≤ 19.2 37/(f+30) 577(1+39) f > 19,2 13,1/ (f + 1) . ,
    reading: cases(f <= 19.2, 37/(f + 39), f > 19.2, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The halves are 37/(f+30) and 577(1+39). E17/2 has 37/(f + 39) in the same series.
  - capacity: E14/2:beam-beam:1x:CNA4.0x60:F1:I
    printed: f≤ 8.7 75/(f+30) 737(1+39) f > 8,7 13,1/ (f + 1)
    reading: cases(f <= 8.7, 75/(f + 39), f > 8.7, 13.1/(f + 1))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The halves are 75/(f+30) and 737(1+39). The other durations have 40, 47, 54 and 61 over f + 39.
  - capacity: E19/3:beam-beam:6+4:1x:CNA4.0x35:F1:L
    printed: 22/(f+40) 237 (11 40)
    reading: 23/(f + 40)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The lower half shows 23. The other pattern has 23/(f + 40) in the same cell.
  - capacity: E19/3:beam-beam:15+4:1x:CNA4.0x35:F2:S
    printed: 3.6 3,0
    reading: 3.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 3.6. The other durations have 2,4, 2,8, 3,2 and 4,4.
  - capacity: E19/3:post-beam:12+4:1x:CNA4.0x35:F1:P
    printed: 00////10. 207 (1+40)
    reading: 20/(f + 40)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The slash is read as 7. The beam to beam table has 20/(f + 40) in the same series.
  - capacity: E19/3:post-beam:12+4:1x:CNA4.0x35:F1:M
    printed: 27 / (f + 40) 2.7 (1.1.10)
    reading: 27/(f + 40)
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The second row is the lower half of the first. L and S have 23 and 31 over f + 40.
  - capacity: E19/3:post-beam:12+4:1x:CNA4.0x35:F2:M
    printed: 2.6 2,0
    reading: 2.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half is 2.6. Two brackets carry 5,1 here and 7,1 at I, which gives 2,58.
  - capacity: ABR10525:beam-beam:10+14:2x:CNA4.0x60:F1:M
    printed: 22.6 23,0
    reading: 23.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are 22.6 and 23,0. The other durations have 17,7, 20,6, 26,5 and 32,4, which give 23,56.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x40:F1:L
    printed: "f≤ 29: 276 1+75 t>29: <u>//</u> f"
    reading: cases(f <= 29, 276/(f + 75), f > 29, 77/f)
    reason: A numerator is garbled.
    evidence: The text alone. The foot of each 7 is read as a slash. The other durations have 66, 88, 99 and 121.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x35:F4:M
    printed: 'o< 21 · 10 7 21 <p< 128<="" td=""><td>20<e< 139<="" td=""><td>19<e< 146<="" td=""><td>e= 50. 86</td><td>t03</td><td>172</td></e<></td></e<></td></p<> 226 <u>220</u> e e>128: 80 e-82,5 ,'
    reading: cases(e <= 21, 10.7, and(e > 21, e <= 128), 226/e, e > 128, 80/(e - 82.5))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 21, 10 7 and 226. L and S have 9,4 and 12,1, and 218 and 233, and the pieces meet.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x60:F4:M
    printed: 'o< 10: 15 1 19 <e< 146<="" td=""><td>e= 50. 86</td><td>t03</td><td>172</td></e<> 282 <u>202</u> 219.8 e-32,5 e>213: <u>159</u> e-82,5'
    reading: cases(e <= 19, 15.1, and(e > 19, e <= 146), 282/e, and(e > 146, e <= 213), 219.8/(e - 32.5), e > 213, 159/(e - 82.5))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The cell shows 15 1, 282 and 219.8. S has the same four pieces, and these meet at each limit.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x60:F4:I
    printed: 'e≤ 16: 20,8 16 <e≤ 254:<="" td=""><td><u>118</u></td><td><u>141</u></td><td><u>236</u></td></e≤> <u>325</u> е e>254: <u>219</u> e-82,5'
    reading: cases(e <= 16, 20.8, and(e > 16, e <= 100), 325/e, e > 100, null)
    reason: A term that the longer durations have is left out. The cell is served only where that term does not govern.
    evidence: The text alone. M and S have the steel term 219,8/(e - 32,5), which is the lower from e = 100.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:M
    printed: 'e 66 t03 <u>105</u> 83-e 56 <e≤ 2.00·b-24:<="" td=""><td>53<e≤ 1.66·b-12:<="" td=""></e≤></td></e≤> 3.9 e>2,00.b-24: 7,9·b-401 e-83'
    reading: cases(e <= 56, 103/(83 - e), and(e > 56, e <= 2*b - 24), 3.9, e > 2*b - 24, (7.9*b - 401)/(e - 83))
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves are t03 and 105. The other durations have 77, 90, 116 and 141.
  - capacity: ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:L
    printed: 'e≤ 57: <u>90</u> 83-e 5/ <e≤ 2,11·d-26:<="" td=""><td>54<e≤ 1,74·b-14:<="" td=""></e≤></td></e≤> 3,6 e>2,11.0-20: <u>7,5-0-375</u> e-83'
    reading: cases(e <= 57, 90/(83 - e), and(e > 57, e <= 2.11*b - 26), 3.6, e > 2.11*b - 26, (7.5*b - 375)/(e - 83))
    reason: A range, or the value beside it, is garbled.
    evidence: The text alone. The limit is printed with 26 and with 20. P and M have 27 and 24.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x35:F1:S
    printed: "IS 22: 104 <u>104</u> f±60 1100 f. 22. 1222. 20 <u>20</u> f"
    reading: cases(f <= 22, 104/(f + 60), f > 22, 28/f)
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of 28 is read as 20. M and I have 28/f, and the pieces meet at f = 22.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x40:F1:S
    printed: "12 18: <u>121</u> f+60 1100 f. 10. 1>10. 20 <u>20</u> f"
    reading: cases(f <= 18, 121/(f + 60), f > 18, 28/f)
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The foot of 28 is read as 20. The other durations have 28/f, and the pieces meet at f = 18.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:P
    printed: 'e≤6: 6,0 6 <e≤ 220:<="" td=""><td>7<e≤ 102:<="" td=""><td><u>38</u></td><td><u>45</u></td></e≤></td></e≤> <u>38</u> е e>220: e-25'
    reading: cases(e <= 6, 6, and(e > 6, e <= 220), 38/e, e > 220, 35/(e - 25))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 35 stands one column to the right. The longer nail has 35/(e - 25) at every duration.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:L
    printed: 'e≤6: 7,0 6 <e≤ 115:<="" td=""><td>7<e≤ 71:<="" td=""><td><u>44</u></td><td><u>52</u></td></e≤></td></e≤> <u>44</u> е e>115: <u>35</u> e-25'
    reading: cases(e <= 6, 7, and(e > 6, e <= 115), 44/e, e > 115, 35/(e - 25))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The piece is legible, is that of the longer nail, and meets 44/e near e = 115.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:M
    printed: 'e≤6: 8,0 6 <e≤ 80:<="" td=""><td>/<e≤ 58:<="" td=""><td><u>50</u></td><td><u>60</u></td></e≤></td></e≤> <u>51</u> e <u>35</u> 0461.0.1'
    reading: cases(e <= 6, 8, and(e > 6, e <= 80), 51/e, e > 80, 35/(e - 25))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. The denominator stands one column to the right. The pieces meet at e = 80.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x40:F4:M
    printed: 'e≤7: 8,8 / <e≤ 58:<="" td=""><td><u>50</u></td><td><u>60</u></td></e≤> <u>61</u> e 35 e-25 0.0'
    reading: cases(e <= 7, 8.8, and(e > 7, e <= 58), 61/e, e > 58, 35/(e - 25))
    reason: Garbled copies of the terms stand among them.
    evidence: The text alone. The piece is legible above a ghost row, and is the same at the other durations.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:M
    printed: 'e≤ 42: <u>50</u> 60-e 42 <e≤ 0,71.b+21:<="" td=""><td>42<e≤ 0,71⋅b+21:<="" td=""></e≤></td></e≤> e>0,71.0+21: e-25 6-00'
    reading: cases(e <= 42, 50/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.7, e > 0.71*b + 21, (1.96*b - 107)/(e - 60))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 2,7 and 1,96·b-107 stand beside the cell. P, L and I have 2,1, 2,4 and 3,8, and 1,47, 1,72 and 2,70 times b.
  - capacity: ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:M
    printed: 'e≤ 42: <u>60</u> 60-e 42 <e≤ 0,71⋅b+21:<="" td=""></e≤> e>0,71.0+21: e-00'
    reading: cases(e <= 42, 60/(60 - e), and(e > 42, e <= 0.71*b + 21), 3.3, e > 0.71*b + 21, (2.35*b - 128)/(e - 60))
    reason: The converter has put the figure in another cell.
    evidence: The text alone. 3,3 and 2,35·b-128 stand beside the cell. P, L and I have 2,5, 2,9 and 4,5, and 1,76, 2,06 and 3,23 times b.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x35:F1:P
    printed: 14,9 / (f + 28)
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x35:F1:L
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x35:F1:M
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x35:F1:S
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x35:F1:I
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x60:F1:P
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x60:F1:L
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x60:F1:M
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x60:F1:S
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: E6/2.5:post-rigid:8+1:1x:CNA4.0x60:F1:I
    printed: ""
    reading: 14.9/(f + 28)
    reason: The cell spans all load durations, and is printed once.
    evidence: The text alone. The rows are one cell short, so the formula in the first spans both nails. Table D36-4 has the same term, merged in the same way.
  - capacity: KNAG90:beam-beam:full:1x:F1:S
    printed: "f ≤ 36: <u>201</u> 36+f f>36: <u>74</u> f"
    reading: cases(f <= 36, null, f > 36, 74/f)
    reason: The pieces do not meet, and the first is misprinted. Only the second is served.
    evidence: The text alone. 74 is in step with the 77 of R2, as 168 is with 181 and 277 with 297 for the larger brackets. The 36 in the first denominator repeats the limit.
  - capacity: ABR90:beam-beam:4+6:1x:CNA4.0x40:F2:I
    printed: '0,1'
    reading: 3.1
    reason: Only the lower half of the number is read.
    evidence: The text alone. The lower half of a 3 is taken for 0, and the 1 is legible. Two brackets carry 6,3.
  - capacity: ABR105:beam-beam:6+6:1x:CNA4.0x40:F2:I
    printed: '42 .,_'
    reading: 4.2
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half shows 4 and 2, and the lower the comma and the level foot of a 2. Two brackets carry 8,5.
  - capacity: ABR9015:beam-beam:8+10:1x:CNA4.0x35:F2:S
    printed: '2.9 2,0'
    reading: 2.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 9 and 0 are those of an 8. Two brackets carry 5,7, and 2,8 is the lower of the two values that fit.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x35:F1:P
    printed: 'FO 5,6'
    reading: 5.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. F and O are the upper halves of 5 and 8, and 6 is the lower half of 8. The other four durations follow k_mod and give 5,8.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x40:F1:P
    printed: '6 F 0,5'
    reading: 6.5
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half shows the 6 and the lower the 5. The other four durations follow k_mod and give 6,5.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x60:F1:P
    printed: '0.0 0,9'
    reading: 8.9
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Both halves of the 8 are read as 0, and the 9 is legible. The other four durations follow k_mod and give 8,9.
  - capacity: ABR9020:beam-beam:8+10:2x:CNA4.0x60:F2:P
    printed: '70 7,0'
    reading: 7.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The 7 is legible, and both halves of the 8 are read as 0. One bracket carries 3,9.
  - capacity: AE48:beam-rigid:6+1:2x:CNA4.0x60:F1:P
    printed: '12,0'
    reading: 12.6
    reason: Only the lower half of the number is read.
    evidence: The text alone. The lower half of a 6 is taken for 0. The steel governs at 12,6 for M, S and I, and the timber would give about 14,8.
  - capacity: AE48:beam-rigid:6+1:2x:CNA4.0x60:F1:L
    printed: '12,0'
    reading: 12.6
    reason: Only the lower half of the number is read.
    evidence: The text alone. The lower half of a 6 is taken for 0. The steel governs at 12,6 for M, S and I, and the timber would give about 17,5.
  - capacity: AE76:beam-rigid:10+1:2x:CNA4.0x60:F1:M
    printed: '10,5 16.9 10,0'
    reading: 16.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 16.9 and 10,0 are those of 16,8, which the other four durations have.
  - capacity: AE116:beam-beam:9+7:1x:CNA4.0x40:F2:L
    printed: '5,0'
    reading: 5.8
    reason: Only the lower half of the number is read.
    evidence: The text alone. The lower half of an 8 is taken for 0. Two brackets carry 11,6.
  - capacity: AE116:beam-rigid:12+2:7:2x:CNA4.0x40:F1:L
    printed: '17.0'
    reading: 17.6
    reason: The row is cut through its figures, and the last digit is misread.
    evidence: The text alone. A half of 6 is taken for 0, as elsewhere in this row. The other four durations follow k_mod and give 17,6.
  - capacity: ES10/60:beam-beam:2x:CNA4.0x60:F1:P
    printed: '1,0 X 00 4 4'
    reading: 4.4
    reason: The number is run together with the debris of the heads above it.
    evidence: The text alone. The cell ends in 4 4. ES11/60 has 4,4, and the same R1 for L, M and S.
  - capacity: ES10/60:beam-beam:2x:CNA4.0x35:F1:M
    printed: '2,0'
    reading: 2.9
    reason: Only the lower half of the number is read.
    evidence: The text alone. The lower half of a 9 is taken for 0. ES11/60 has 2,9, and the same values at the other four durations.
  - capacity: AT1:beam-beam:7+4:2:2x:CNA4.0x35:F2:P
    printed: '5.0 3,0'
    reading: 5.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The upper half shows the 5, and both halves of the 6 are read as 0. The other four durations have 5,6, and the other nails are level too.
  - capacity: E4/2.5:beam-beam:8+6:1x:CNA4.0x60:F2:P
    printed: '2.0 2,0'
    reading: 2.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Both halves of the 6 are read as 0. M and S have 3,5 and 4,0, which give 2,6.
  - capacity: E4/2.5:beam-beam:8+6:1x:CNA4.0x60:F2:I
    printed: '4.9 7,0'
    reading: 4.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 9 and 0 are those of an 8. M and S have 3,5 and 4,0, which give 4,8.
  - capacity: E7/2.5:beam-beam:6+4:1x:CNA4.0x35:F2:P
    printed: '1.0 1,5'
    reading: 1.3
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 0 and 5 are those of a 3. E8/2.5 has 1,3, and the same values at the other four durations.
  - capacity: E17/2:beam-beam:15+4:1x:CNA4.0x60:F2:P
    printed: '26 3,0'
    reading: 3.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows the 3 and the upper the 6. L and M have 4,1 and 4,7, which give 3,5 or 3,6.
  - capacity: E17/2:beam-beam:15+4:1x:CNA4.0x60:F2:S
    printed: '5.2 5,5'
    reading: 5.3
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The halves 2 and 5 are those of a 3. L and M have 4,1 and 4,7, which give 5,3.
  - capacity: E17/2:beam-beam:15+4:1x:CNA4.0x60:F2:I
    printed: '0.5 0,0'
    reading: 6.5
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Both halves of the 6 are read as 0, and the upper half shows the 5. L and M have 4,1 and 4,7, which give 6,5.
  - capacity: ABR10525:beam-beam:10+14:2x:CNA4.0x40:F1:M
    printed: '12.0 13,0'
    reading: 13.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. The lower half shows 13, and both halves of the 8 are read as 0. The other four durations follow k_mod and give 13,8.
  - capacity: ABR10525:beam-beam:10+14:2x:CNA4.0x35:F2:M
    printed: '0.6 0,0'
    reading: 8.6
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Both halves of the 8 are read as 0, and the upper half shows the 6. One bracket carries 4,3.
  - capacity: ABR10525:beam-beam:10+14:2x:CNA4.0x60:F2:M
    printed: '15.0 15,0'
    reading: 15.8
    reason: The number is read twice, in halves, and neither half is whole.
    evidence: The text alone. Both halves of the 8 are read as 0. One bracket carries 7,9.
  - capacity: ABR105:beam-rigid:10+1:2x:CNA4.0x35:F4
    printed: 'for full- and partial nailing (fig.D3-5 and D3-6) $\max \begin{cases} R_4^{(1)} + R_5^{(1)} \\ \min \begin{cases} \frac{4}{k_{\text{mod}}}; \frac{R_1}{2} \times \frac{b}{e} \end{cases} \end{cases}$ ¹⁾ see table D3-9 e - -5'
    reading: min(4/kmod, R1/2*b/e)
    reason: The cell is the greater of two branches, of which the first needs R5 of table D3-9, which is garbled. The second is served, so the value may be lower than the ETA allows.
    evidence: The text alone. The LaTeX is whole, and R1 stands in the same table. Bolt 1 of the pair takes e/b of F4/5, and half of F1.
  - capacity: AB105:beam-rigid:5+2:2x:CNA4.0x35:F4
    printed: 'nailing (fig.D4-6) $\max \begin{cases} R_4^{(1)} + R_5^{(1)} \\ \min \left\{ \frac{2,0}{k_{\text{mod}}}; \frac{R_1}{2} \times \frac{b}{e} \right\} \end{cases}$ ¹⁾ see table D4-7 $ \begin{array}{c} \begin{array}{c} \begin{array}{c} \begin{array}{c} \begin{array}{c} \begin{array}{c} \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\ \end{array} \\ \begin{array}{c} \end{array} \\ \end{array} \\$'
    reading: min(2/kmod, R1/2*b/e)
    reason: The cell is the greater of two branches, of which the first needs table D4-7, which is lost. The second is served, so the value may be lower than the ETA allows.
    evidence: The text alone. The LaTeX is whole, and R1 stands in the same table.
  - capacity: ES10/60:beam-beam:2x:CNA4.0x60:F1:L
    printed: '4,4 4 4'
    reading: 4.4
    reason: The cell holds the lower half of the number above it, and then its own.
    evidence: The text alone. Both show 4 and 4. ES11/60 has 4,4, and the same R1 for P, M and S.
acknowledgements:
  - reason: In place of this table the ETA prints "n/a".
    findings:
      unexplained:caption:D52-1: null
  - reason: One range of R5 ends at e = 48 and the next starts at 45. The lower piece governs between them.
    findings:
      correction-contradicted:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:M: 'cases(e <= 48, 178/(65 - e), and(e > 45, e <= 0.61*b + 29), 10.5, e > 0.61*b + 29, (6.4*b - 376)/(e - 65))'
  - reason: R2/3 of the trimmer connection is 11,5 for instantaneous load, where the other durations give 11,3.
    findings:
      duration-series:AB90:trimmer:6+9:2x:CNA4.0x60:F2:I: '11.5'
  - reason: The first piece of R4 is 12,9 for long-term load, where the other durations give 12,6, as ABR9020 has it.
    findings:
      duration-series:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F4:L: 'cases(e <= 6, 12.9, and(e > 6, e <= 85), 71.3/e, e > 85, 44.6/(e - 32))'
  - reason: The piece 245/(e - 32,5) of R4 lies a quarter to a third above the pieces on both sides of it at their limits.
    findings:
      pieces-meet:ABR105:beam-beam:10+14:1x:CNA4.0x40:F4:I: 'cases(e < 37.5, 169/(37.5 - e), e <= 23, 12.1, and(e > 23, e <= 110), 280/e, and(e > 110, e <= 335), 245/(e - 32.5), and(e > 335, e <= 500), 151/(e - 85))'
  - reason: The series is smooth, but rises a few per cent faster than k_mod. Its last value is served unconfirmed.
    findings:
      duration-series:AB90:beam-beam:1x:F4: '3.6 4.4 5.2 5.9 7.4; 5.2 6.2 7.1 8.1 10'
      duration-series:E9/2.5:beam-beam:2x:F1: '1.9 2.3 2.6 3 3.9; 4.8 5.7 6.7 7.6 9.5'
      duration-series:E9/2.5:post-beam:2x:F1: '3 3.5 4.1 4.7 5.9'
      duration-series:E9S/2.5:beam-beam:2x:F1: '1.7 2.1 2.4 2.8 3.5; 2.7 3.2 3.7 4.2 5.3; 4.5 5.4 6.2 7.1 8.9'
      duration-series:E9S/2.5:post-beam:2x:F1: '2.8 3.3 3.9 4.4 5.5'
      duration-series:E5/1.5/13:beam-rigid:1x:F2: '1 1.3 1.5 1.7 2.1'
  - reason: R4 of ABR90 with 8+10 nails 4,0x40 has 76,1 for short-term load, where the other durations give about 56.
    findings:
      duration-series:ABR90:beam-beam:8+10:1x:CNA4.0x40:F4:S: 'cases(e < 37.5, 76.1/(37.5 - e), e <= 18, 6.6, and(e > 18, e <= 101), 122/e, e > 101, 43/(e - 65))'
  - reason: R4 of ABR90 with 4+6 nails 4,0x40 repeats the medium-term 40,8 for short-term load, where the other durations give about 46.
    findings:
      duration-series:ABR90:beam-beam:4+6:1x:CNA4.0x40:F4:S: 'cases(e < 37.5, 40.8/(37.5 - e), e <= 34, 3.3, and(e > 34, e <= 105), 110/e, e > 105, 43.3/(e - 65))'
  - reason: R5 of ABR90 with 4+6 nails 4,0x60 has the medium-term formula in the long-term table.
    findings:
      duration-series:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:L: 'cases(e <= 54, 69/(68 - e), and(e > 54, e <= 1.51*b + 5), 5, e > 1.51*b + 5, (7.52*b - 310)/(e - 68))'
  - reason: The piece 109/(e - 32,5) of R4 lies about a quarter above the piece before it at their limit.
    findings:
      pieces-meet:ABR90:beam-beam:4+6:1x:CNA4.0x40:F4:I: 'cases(e < 37.5, 56.2/(37.5 - e), e <= 32, 4, and(e > 32, e <= 95), 130/e, and(e > 95, e <= 110), 109/(e - 32.5), e > 110, 52.9/(e - 65))'
  - reason: The cap on R4/5 is 3,8 for both long and medium term. The other columns have 4,0 for medium term, but the series cannot tell which cell is wrong.
    findings:
      duration-series:AB70:beam-beam:2+3:2x:CNA4.0x40:F4:L: 'min((1.5*b + 27)/max(e - 2, 0), 3.8)'
      duration-series:AB70:beam-beam:2+3:2x:CNA4.0x40:F4:M: 'min((1.66*b + 28)/max(e - 2, 0), 3.8)'
  - reason: The last piece of R1 for short-term load has 71,3, the figure of the piece before it. Every other duration has 44,6.
    findings:
      duration-series:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F1:S: 'cases(f <= 14, 117.4/(f + 32), and(f > 14, f <= 23), 71.3/(f + 14), f > 23, 71.3/f)'
  - reason: The constant of R4/5 for short-term load is 154, where the other durations give about 164.
    findings:
      duration-series:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F4:S: 'cases(e <= 0.52*b + 25, 5.5, e > 0.52*b + 25, 0.87*(3.8*b + 154)/(e - 1.5))'
  - reason: "Terms of R5 do not follow the load duration: a factor goes from 1,6 to 2,42, and the caps rise unevenly or fall."
    findings:
      duration-series:E5/2:beam-beam:A:1x:CNA4.0x35:F5:P: 'cases(true, min(1.2*(b + 5)/e, 1.2), e < 65, 19.2/(65 - e), e < 41, 7/(41 - e))'
      duration-series:E5/2:beam-beam:A:1x:CNA4.0x60:F5:P: 'cases(true, min(2.4*(b + 5)/e, 2.4), e < 65, 38.4/(65 - e), e < 41, min(7/(41 - e), 65/e))'
      duration-series:E5/2:beam-beam:A:1x:CNA4.0x35:F5:S: 'cases(true, min(2.42*(b + 5)/e, 1.7), e < 65, 28.8/(65 - e), e < 41, 7/(41 - e))'
      duration-series:E5/2:beam-beam:A:1x:CNA4.0x35:F5:I: 'cases(true, min(2.95*(b + 5)/e, 1.9), e < 65, 35.2/(65 - e), e < 41, 7/(41 - e))'
  - reason: R4/5 is 7,1 for short-term load, above the 6,7 for instantaneous load.
    findings:
      duration-series:E5/2:beam-beam:A:2x:CNA4.0x35:F4:S: 'cases(e <= 0.31*b + 17, 7.1, e > 0.31*b + 17, 0.74*(2.54*b + 113)/(e - 2))'
      duration-series:E5/2:beam-beam:A:2x:CNA4.0x60:F4:S: 'cases(e <= 0.53*b + 19, 7.1, e > 0.53*b + 19, 0.87*(4.33*b + 140)/(e - 2))'
  - reason: R1 for medium-term load has the formula of bracket E5/2, 38/(f + 46,5). Pattern 1 has 21/(f + 43,5).
    findings:
      duration-series:AT1:beam-beam:7+4:2:1x:CNA4.0x35:F1:M: 'cases(f <= 10, 38/(f + 46.5), f > 10, 4.3/(f + 1))'
  - reason: R2/3 of one bracket is 9,0 for short-term load, where the series and the value for two brackets give 0,9.
    findings:
      duration-series:E6/2:beam-rigid:11+1:1x:CNA4.0x35:F2:S: '9'
  - reason: R1 for medium-term load has 37, where partial nailing and the other durations give 27.
    findings:
      duration-series:E17/2:beam-beam:15+4:1x:CNA4.0x35:F1:M: 'cases(f <= 33.6, 37/(f + 39), f > 33.6, 13.1/(f + 1))'
  - reason: The cap on R4/5 for medium-term load repeats the 7,9 of its formula, where the other durations give about 10,2.
    findings:
      duration-series:ABR10525:beam-beam:10+14:2x:CNA4.0x40:F4:M: 'min((7.9*b + 898)/e, 7.9)'
  - reason: The 35 mm nail carries 13,6 and the 40 mm nail 9,3. Nothing shows which is wrong.
    findings:
      longer-fastener:ADR6090L:beam-rigid:2x:CNA4.0x35:F1: 'min(13.6, 9.9/kmod)'
      longer-fastener:ADR6090L:beam-rigid:2x:CNA4.0x40:F1: 'min(9.3, 9.9/kmod)'
  - reason: A number breaks its series or its pair in a table whose rows the converter has doubled, cut or shifted. It is likely a half-read digit, and only the original can settle it.
    findings:
      duration-series:ABR70:beam-beam:4+6:1x:CNA4.0x40:F2:M: '2.5'
      duration-series:AE76:beam-rigid:10+1:2x:CNA4.0x40:F1:M: '7.2'
      duration-series:AE116:beam-rigid:12+2:9:2x:CNA4.0x60:F1:L: '20.1'
      duration-series:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F2:P: '2'
      duration-series:E6/2.5:beam-beam:11+6:1x:CNA4.0x60:F2:L: '5.5'
      duration-series:E6/2.5:beam-beam:5+4:1x:CNA4.0x35:F2:S: '1'
      duration-series:E14/2:beam-rigid:1x:CNA4.0x60:F2:I: '8'
  - reason: A figure, a limit or a term disagrees with the other durations in a formula that the converter has broken over several rows. Only the original can settle it.
    findings:
      series-form:ABR105:beam-beam:6+6:1x:CNA4.0x40:F4:M: 'cases(e < 37.5, 70/(37.5 - e), e <= 64, 2.9, and(e > 64, e <= 135), 4.7, and(e > 135, e <= 500), 62/(e - 85))'
      duration-series:E9/2.5:beam-beam:8+8:1x:CNA4.0x50:F1:S: 'cases(f <= 21, 60/(f + 62.5), f > 21, 20/f)'
      duration-series:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F1:P: 'cases(f <= 32, 69/(f + 40), f > 32, 51/(f + 1))'
      duration-series:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F1:S: 'cases(f <= 28, 11/(f + 40), f > 28, 49.4/(f + 1))'
      ranges-join:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:S: 'cases(e <= 40, 50/(65 - e), and(e > 49, e <= 1*b + 18), 3.7, e > 1*b + 18, (3.7*b - 173)/(e - 65))'
      ranges-join:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F1:M: 'cases(f <= 26, 3/(f + 75), f > 36, 147/f)'
      duration-series:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:S: 'cases(e <= 0, 57/e, e > 0, 33/(e - 25))'
      series-form:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:S: 'cases(e <= 0, 57/e, e > 0, 33/(e - 25))'
      series-form:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:I: 'cases(e <= 6, 11.1, and(e > 6, e <= 50), 10, e > 50, 35/(e - 25))'
  - reason: With 4+4 nails 4,0x40, ABR70 has the same values for long and medium term in R1, R4 and R5. The step is printed alike in many cells.
    findings:
      duration-series:ABR70:beam-beam:2x:F1: '2.1 2.4 2.4 2.7 3.3'
      duration-series:ABR70:beam-beam:2x:F4: '1.04 1.18 1.18 1.33 1.63; 3.5 4 4 4.5 5.5'
      duration-series:ABR70:beam-beam:1x:F1: '54 61 61 69 84; 15.5 17.8 17.8 20 21'
      duration-series:ABR70:beam-beam:1x:F4: '28.5 32.6 32.6 36.6 44.8; 54 61 61 69 79'
      duration-series:ABR70:beam-beam:1x:F5: '21 24 24 27 33; 1.5 1.7 1.7 1.9 2.3'
  - reason: R1 of the ES10 and ES11 brackets rises in steps, with level stretches between. Several widths show the same steps, which suggests changes of failure mode.
    findings:
      duration-series:ES10/40:beam-beam:2x:F1: '2.4 2.6 2.6 2.8 3.6; 2.6 2.7 3.2 3.7 4.5'
      duration-series:ES10/60:beam-beam:2x:F1: '3.5 4.4 4.4 5.4; 4.4 4.4 4.8 5.6 7'
      duration-series:ES10/80:beam-beam:2x:F1: '4.7 5.2 5.2 5.6 7.2; 5.2 5.4 6.4 7.4 9.1'
      duration-series:ES10/100:beam-beam:2x:F1: '3.7 3.7 3.7 3.7 4.1; 3.7 4.3 5.2 6.2 6.4; 4.7 6 6.4 6.4 6.4'
      duration-series:ES10/120:beam-beam:2x:F1: '4.4 4.6 4.6 4.6 5.1; 4.6 5.2 6.4 7.6 8; 5.8 7.3 8 8 8'
      duration-series:ES10/140:beam-beam:2x:F1: '5.2 5.2 5.2 5.2 5.8; 5.2 6 7.4 8.7 9.1; 6.7 8.4 9.1 9.1 9.1'
      duration-series:ES10/160:beam-beam:2x:F1: '5.9 6.1 6.1 6.1 6.8; 6.1 7 8.5 10.1 10.6; 7.7 9.7 10.6 10.6 10.6'
      duration-series:ES11/40:beam-beam:2x:F1: '2.4 2.6 2.6 2.8 3.6; 2.6 2.7 3.2 3.7 4.5'
      duration-series:ES11/60:beam-beam:2x:F1: '3.5 4.1 4.4 4.4 5.4; 4.4 4.4 4.8 5.6 7.1'
      duration-series:ES11/80:beam-beam:2x:F1: '4.7 5.2 5.2 5.7 7.2; 5.2 5.5 6.5 7.4 9.1'
      duration-series:ES11/100:beam-beam:2x:F1: '3.7 3.7 3.7 3.8 5; 4.2 5.1 6.1 6.4 6.4'
      duration-series:ES11/120:beam-beam:2x:F1: '4.4 4.6 4.6 4.6 6; 5 6.2 7.3 8 8'
      duration-series:ES11/140:beam-beam:2x:F1: '5.2 5.2 5.2 5.3 7; 5.8 7.2 8.6 9.1 9.1'
      duration-series:ES11/160:beam-beam:2x:F1: '5.9 6.1 6.1 6.1 8; 6.6 8.2 9.8 10.6 10.6'
      duration-series:ES11/180:beam-beam:2x:F1: '6.6 6.7 6.7 6.8 9; 7.5 9.2 11 11.7 11.7'
      duration-series:ES11/200:beam-beam:2x:F1: '7.4 7.6 7.6 7.6 10; 8.3 10.3 12.2 13.3 13.3'
  - reason: The cap on R4/5 follows the root of k_mod and then jumps, as if another mode took over. Several patterns print such a jump.
    findings:
      duration-series:AE48:beam-beam:2x:F4: '3.39 3.66 3.91 4.15 5.36; 3.39 3.66 4.04 5.29 5.85'
      duration-series:AE48:beam-rigid:2x:F4: '3.39 3.66 3.91 4.15 4.82; 3.39 3.66 3.91 4.89 5.96'
      duration-series:AE76:beam-beam:2x:F4: '7 7.56 8.09 8.58 11.25'
      duration-series:AE116:beam-beam:2x:F4: '9.9 11.3 12.1 12.8 17.6'
      duration-series:AE116:beam-rigid:2x:F4: '10.5 11.3 12.1 12.8 17.6'
  - reason: The cap on R4/5 rises from medium to short term by more than k_mod does. The AE brackets have the same kind of jump.
    findings:
      duration-series:ABB40390:beam-beam:2x:F4: '3.6 4.5'
      duration-series:AJ60416:beam-beam:2x:F4: '7.1 8.9'
      duration-series:AJ99416:beam-beam:2x:F4: '10.9 13.1'
  - reason: The coefficient of b is about 2% off its series, and in step with R1 of the same rows.
    findings:
      duration-series:AB70:beam-beam:2x:F4: '1.33 1.45 1.66 1.82 2.07'
  - reason: With 60 mm nails, the second piece of R4/5 starts 13 to 21% above the first. The limit fits the factor 0,74 of the shorter nail, not the printed 0,87.
    findings:
      pieces-meet:E5/1.5:beam-beam:2x:F4: '19% at e = 0.54*b + 19; 18% at e = 0.56*b + 18; 18% at e = 0.57*b + 18; 18% at e = 0.59*b + 18; 18% at e = 0.61*b + 17'
      pieces-meet:E5/1.5:beam-rigid:2x:F4: '17% at e = 0.42*b + 25; 15% at e = 0.46*b + 25; 16% at e = 0.49*b + 25; 16% at e = 0.57*b + 26'
      pieces-meet:E5/1.5/13:beam-rigid:2x:F4: '18% at e = 0.44*b + 25; 17% at e = 0.48*b + 25; 17% at e = 0.51*b + 26; 15% at e = 0.54*b + 26; 17% at e = 0.6*b + 26'
      pieces-meet:E5/2:beam-beam:2x:F4: '21% at e = 0.43*b + 20; 18% at e = 0.46*b + 19; 18% at e = 0.5*b + 19; 17% at e = 0.56*b + 19'
      pieces-meet:E5/2:beam-rigid:2x:F4: '20% at e = 0.35*b + 26; 16% at e = 0.38*b + 25; 17% at e = 0.4*b + 25; 16% at e = 0.43*b + 25; 17% at e = 0.47*b + 25'
      pieces-meet:AT1:beam-beam:2x:F4: '16% at e = 0.34*b + 21; 17% at e = 0.36*b + 21; 16% at e = 0.39*b + 21; 16% at e = 0.41*b + 21; 16% at e = 0.43*b + 21'
      pieces-meet:AT1:beam-rigid:2x:F4: '16% at e = 1.08*b + 34; 18% at e = 1.16*b + 35; 18% at e = 1.32*b + 36; 17% at e = 1.46*b + 37'
  - reason: With 60 mm nails, the second piece of R1 starts 12 to 25% below the first. Each piece follows its own series.
    findings:
      pieces-meet:E5/1.5:beam-beam:1x:F1: '-20% at f = 3.3; -21% at f = 2.7; -21% at f = 2.2; -23% at f = 1.9; -25% at f = 1.4'
      pieces-meet:E5/2:beam-beam:1x:F1: '-17% at f = 7; -21% at f = 6; -20% at f = 5'
      pieces-meet:AT1:beam-beam:1x:F1: '-18% at f = 6'
      pieces-meet:E4/2.5:beam-beam:1x:F1: '-14% at f = 31.1; -13% at f = 24.4; -14% at f = 19.9; -13% at f = 16.8; -14% at f = 12.7; -14% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -12% at f = 10.5'
      pieces-meet:E6/2:beam-beam:1x:F1: '-15% at f = 16.1; -14% at f = 13; -15% at f = 10.9; -14% at f = 9.3; -16% at f = 7.2; -15% at f = 13.3; -15% at f = 10.8; -15% at f = 9.1; -15% at f = 7.8'
      pieces-meet:E6/2:post-beam:1x:F1: '-15% at f = 13.3; -15% at f = 10.8; -15% at f = 9.1; -15% at f = 7.8'
      pieces-meet:E6/2.5:beam-beam:1x:F1: '-15% at f = 31.2; -13% at f = 24.4; -15% at f = 20; -14% at f = 16.8; -14% at f = 12.7; -15% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E6/2.5:post-beam:1x:F1: '-15% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E7/2.5:beam-beam:1x:F1: '-15% at f = 31.2; -13% at f = 24.4; -15% at f = 20; -14% at f = 16.8; -14% at f = 12.7; -15% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E7/2.5:post-beam:1x:F1: '-14% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E8/2.5:beam-beam:1x:F1: '-15% at f = 31.2; -13% at f = 24.4; -15% at f = 20; -14% at f = 16.8; -14% at f = 12.7; -15% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E8/2.5:post-beam:1x:F1: '-14% at f = 25; -14% at f = 19.8; -13% at f = 16.3; -14% at f = 13.9; -13% at f = 10.5'
      pieces-meet:E14/2:beam-beam:1x:F1: '-12% at f = 21.6; -13% at f = 16.9; -13% at f = 13.8; -14% at f = 11.6; -14% at f = 8.7'
      pieces-meet:E17/2:beam-beam:1x:F1: '-12% at f = 21.6; -13% at f = 16.9; -13% at f = 13.8; -14% at f = 11.6; -14% at f = 8.7'
      pieces-meet:E17/2:post-beam:1x:F1: '-12% at f = 21.6; -13% at f = 16.9; -13% at f = 13.8; -14% at f = 11.6; -14% at f = 8.7'
      pieces-meet:E18/2.5:beam-beam:1x:F1: '-12% at f = 52.3; -13% at f = 37; -13% at f = 28.5; -13% at f = 23.1; -14% at f = 16.6'
      pieces-meet:E18/2.5:post-beam:1x:F1: '-16% at f = 37.9; -16% at f = 28; -17% at f = 22.1; -17% at f = 18.2; -17% at f = 13.3'
      pieces-meet:E19/3:post-beam:1x:F1: '-15% at f = 101.5; -14% at f = 62.4; -14% at f = 44.8; -15% at f = 34.8; -16% at f = 23.9'
  - reason: Pieces miss each other at their limit by less than 30%. Each agrees with the other durations, so the limit is likely from another calculation.
    findings:
      pieces-meet:ABR105:beam-beam:1x:F4: '-12% at e = 127; -13% at e = 132; -11% at e = 139; -10% at e = 145; -6% at e = 137; -5% at e = 142; 11% at e = 101; -13% at e = 190; -12% at e = 166; -10% at e = 175; -9% at e = 183; 11% at e = 104; 11% at e = 87'
      pieces-meet:ABR70:beam-beam:1x:F4: '15% at e = 53; 20% at e = 49; 27% at e = 48'
      pieces-meet:AG40312:beam-beam:2x:F4: '-10% at e = 0.48*b + 19'
  - reason: With 50 mm nails, one bracket carries 53% of two at every duration.
    findings:
      half-of-pair:E20/3:beam-rigid:1x:F2: '14.2 against 26.8; 16.5 against 31.3; 21.3 against 40.2; 26 against 49.2'
  - reason: On a rigid support, one bracket carries less than half of two with every nail.
    findings:
      half-of-pair:E7/2.5:beam-rigid:1x:F2: '1.1 against 6.5; 1.8 against 8.1; 2 against 9'
      half-of-pair:E8/2.5:beam-rigid:1x:F2: '1.1 against 6.5; 1.8 against 8.1; 2 against 9'
      half-of-pair:E17/2:beam-rigid:1x:F2: '2 against 6.6; 3.1 against 8.3; 3.5 against 9.4'
      half-of-pair:E18/2.5:beam-rigid:1x:F2: '3 against 8.1; 3.5 against 9.3; 5.6 against 11.6; 6.3 against 13.1'
      half-of-pair:E19/3:beam-rigid:1x:F2: '3 against 8.1; 3.4 against 9.2; 5.5 against 11.6; 6.2 against 13'
  - reason: R5 of one bracket has a lower coefficient of b than R4/5 of two, in whole columns. Each follows k_mod.
    findings:
      width-coefficient:ABR9020:beam-beam:1x:F5: '3.3 against 3.6; 3.4 against 3.8; 3.5 against 4; 3.7 against 4.2; 3.9 against 4.6; 3.4 against 3.9; 3.6 against 4.1; 3.8 against 4.3; 3.9 against 4.5; 4.2 against 5; 4.1 against 4.8; 4.4 against 5.2; 4.6 against 5.5; 4.9 against 5.9; 5.4 against 6.7'
  - reason: R1 with 35 mm nails is above that with 40 mm nails. Two products have the same step, so it is likely no misprint.
    findings:
      longer-fastener:ACR9020:beam-beam:2x:F1: '9.2 against 8'
      longer-fastener:ACR10520:beam-beam:2x:F1: '13.4 against 10.8'
  - reason: A pattern that also takes F1 has more nails than one for F2 and F3 alone, and carries less under those. The nails likely sit in other holes.
    findings:
      more-fasteners:AE76:beam-beam:2x:F2: '10.1 against 10.4; 11.8 against 12.2; 13.4 against 13.9; 15.1 against 15.6; 18.5 against 19.1'
      more-fasteners:AE76:beam-beam:1x:F2: '5 against 5.2; 5.9 against 6.1; 6.7 against 7; 7.6 against 7.8; 9.2 against 9.6'
      more-fasteners:AE116:beam-beam:2x:F2: '9.6 against 10; 11.2 against 11.6; 12.8 against 13.3; 14.4 against 15; 17.6 against 18.3; 12.8 against 13.6; 14.9 against 15.9; 17.1 against 18.2; 19.2 against 20.4; 23.5 against 25'
      more-fasteners:AE116:beam-beam:1x:F2: '4.8 against 5; 6.4 against 6.6; 7.2 against 7.5; 8.8 against 9.1; 6.4 against 6.8; 8.5 against 9.1; 9.6 against 10.2; 11.7 against 12.5'
  - reason: With long nails, full nailing carries less R1 than partial nailing. Three annexes print the same.
    findings:
      more-fasteners:E17/2:beam-beam:2x:F1: '6.7 against 7.5; 7.4 against 8.3'
      more-fasteners:E18/2.5:beam-beam:2x:F1: '6.66 against 7.5; 7.38 against 8.3'
      more-fasteners:E19/3:beam-beam:2x:F1: '6.7 against 7.5; 7.4 against 8.3'
  - reason: A pattern with more fasteners has the lower R4. The patterns have different kinds of fastener.
    findings:
      more-fasteners:ACW155:beam-rigid:1x:F4: '6 against 7.5'
  - reason: The coefficient of b is 1 for permanent load and is not printed. The pieces meet.
    findings:
      series-form:AT1:beam-beam:2x:F4: '0.74'
  - reason: A factor for longer load durations lowers R4/5 by more than k_mod does, which is on the safe side.
    findings:
      duration-factors:ABB40390:beam-beam:3+3:2x:CNA4.0x40:F4/F5:L: '0.84'
      duration-factors:AG40412:beam-beam:4+4:2x:CNA4.0x40:F4/F5:L: '0.85'
      duration-factors:AG40412:beam-beam:4+4:2x:CNA4.0x40:F4/F5:P: '0.65'
      duration-factors:AG40412:beam-rigid:4+1:2x:CNA4.0x40:F4/F5:L: '0.86'
      duration-factors:AG40412:beam-rigid:4+1:2x:CNA4.0x40:F4/F5:P: '0.67'
      duration-factors:AJ60416:beam-beam:8+7:2x:F4/F5:L: '0.85'
      duration-factors:AJ80416:beam-beam:11+9:2x:F4/F5:L: '0.86'
      duration-factors:AJ80416:beam-beam:11+9:2x:F4/F5:P: '0.65'
  - reason: The tables call pattern 5 of AE76 10 + 3, and the list of patterns has 10 and 7. The values match the other patterns with 7 nails.
    findings:
      pattern-counts:AE76:beam-beam:10+7:2x: '10+3'
      pattern-counts:AE76:beam-beam:10+7:1x: '10+3'
  - reason: The table has another count of nails than the figure or pattern that it names, which is followed.
    findings:
      pattern-counts:AT1:beam-beam:7+4:2:2x: '4+6'
      pattern-counts:ABR10525:beam-beam:10+14:1x: '8+10'
  - reason: The heading says characteristic, but the values are by load duration and so include k_mod. They are served as modified.
    findings:
      basis-heading:AA60280:D13-1: null
      basis-heading:AG40412,AG40414:D18-5: null
      basis-heading:D27-1: null
      basis-heading:D27-2: null
      basis-heading:E5/1.5,E5/1.5/11.22/11,E5IX/1.5/1122/11:D31-1: null
      basis-heading:E5/2:D32-1: null
      basis-heading:E8/2.5:D38-5: null
  - reason: The heading says modified, but the values are for no load duration. They are served as characteristic, so k_mod still applies.
    findings:
      basis-heading:D2-5: null
      basis-heading:D2-6: null
      basis-heading:D3-8: null
      basis-heading:D3-9: null
      basis-heading:D4-5: null
      basis-heading:D28 formulas: null
      basis-heading:D29 formulas: null
      basis-heading:D30 formulas: null
      basis-heading:D44-1: null
      basis-heading:D47-6: null
  - reason: One value stands for all load durations. It is served as characteristic, so k_mod still applies.
    findings:
      basis-heading:AT1:D33-4: null
      basis-heading:AT1:D33-6: null
      doubtful-reading:MAXIMUS:beam-column:1x:q_down: null
  - reason: R1 of one bracket is multiplied by k_mod where its neighbours are divided by it. It is served only up to k_mod = 1, where that is on the safe side.
    findings:
      misplaced-kmod:D1-9: null
      damaged-cell:ABR90:beam-rigid:8+1:1x:CNA4.0x35:F1: '21,7/((f+78)/k _{mod})'
      misplaced-kmod:D2-6: null
      damaged-cell:AB90:beam-rigid:5+2:1x:CNA4.0x35:F1: '19,9/((f+16)/k _{mod})'
      misplaced-kmod:D3-9: null
      damaged-cell:ABR105:beam-rigid:10+1:1x:CNA4.0x35:F1: '45,8/((f+81)/k _{mod}) 45,8 / (e x k _{mod})'
  - reason: The label gives the wrong number of brackets. The columns show which is meant.
    findings:
      bracket-count:AE76:D16-5: '2'
      bracket-count:AE116:D17-5: '2'
      bracket-count:E5/1.5/13:D31-6: '1'
  - reason: The text is misprinted or at odds with itself. The recipe has chosen the reading that the finding states.
    findings:
      doubtful-reading:AG40312:beam-beam:4+4:2x:CNA4.0x40:F1:S: null
      doubtful-reading:ABR170:beam-rigid:12+2:1x:CNA4.0x40:F1: null
      doubtful-reading:E19/3:post-beam:12+4:1x:CNA4.0x35:F1:P: null
      doubtful-reading:ACR10520:beam-rigid:10+2:NP1:2x:CNA4.0x35:F1: null
  - reason: Two columns are headed 5. The second stands between 5 and 6, in steps of 0,5.
    findings:
      doubtful-reading:ABR865:F1: null
      doubtful-reading:ABR865:F2: null
  - reason: The caption has the number of another table. The number that its place implies is used.
    findings:
      table-number:D2-6: 'D2-5'
      table-number:D23-2: 'D23-1'
      table-number:D54-3: 'D53-3'
      table-number:D54-4: 'D53-4'
  - reason: A table of AE76 is headed AE116. It stands in the annex of AE76 and is read as part of it.
    findings:
      table-product:D16:AE116: 'AE116'
      table-product:D16-5:AE116: 'AE116'
  - reason: The list of types spells ABD45100 as ADD45100.
    findings:
      product-list:ADD45100: null
      product-list:ABD45100: null
  - reason: Annex D27 lists ABR220 twice, so the name of another version may be lost.
    findings:
      product-list:ABR220:twice: null
  - reason: A table that the numbering or a reference implies is not in the text.
    findings:
      lost-table:D4-7: null
      lost-table:D12-5: null
      lost-table:D62-2: null
  - reason: The converter has left the cell empty, or dropped it from its row.
    findings:
      damaged-cell:AB105:beam-beam:8+11:1x:CNA4.0x40:F2:L: null
      damaged-cell:AE76:beam-beam:10+7:2x:CNA4.0x60:F1:P: null
      damaged-cell:AE76:beam-beam:10+7:2x:CNA4.0x60:F1:L: null
      damaged-cell:AE76:beam-beam:10+7:2x:CNA4.0x60:F1:M: null
      damaged-cell:AE76:beam-beam:10+7:2x:CNA4.0x60:F1:S: null
      damaged-cell:AE76:beam-beam:10+7:2x:CNA4.0x60:F1:I: null
      damaged-cell:ES10/60:beam-beam:2x:CNA4.0x50:F2:M: null
      damaged-cell:AT1:beam-rigid:7+1:3:1x:CNA4.0x35:F2:I: null
      damaged-cell:E7/2.5:beam-rigid:13+1:2x:CNA4.0x35:F2: '2 x 13 nails 2 x 1 bolt Ø10 12,7 12,7 12,7 12,7 12,7 6,5 8,1 9,0'
      damaged-cell:E8/2.5:beam-rigid:13+1:2x:CNA4.0x35:F2: '2 x 13 nails 2 x 1 bolt Ø10 12,7 12,7 12,7 12,7 12,7 6,5 8,1 9,0'
      damaged-cell:E17/2:beam-rigid:15+1:1x:CNA4.0x35:F2: '1 x 15 nails 1 x 1 bolt Ø10 min d min of: 26,5/((f+17)xk _{mod}) ; 11,3/(f x k _{mod}) 2,0 3,1 3,5'
      damaged-cell:ABR10525:beam-beam:6+6:2x:CNA4.0x35:F2: 'partial nailing: vertical:6 nails + horizontal 6 nails see fig D47-3 4,80 5,70 5,70 9,50 10,6 14,3 $\min \begin{cases} \left(\frac{a}{k_{\text{mod}}^{0}}\right) \\ \frac{y}{k_{\text{mod}}^{0,2}} \end{cases}$ $\overline{a_{75}} \times b + \frac{902}{2}$ $\left(k_{\text{mod}}\right)_{e}$'
      damaged-cell:ADR6090L:beam-rigid:1x:CNA4.0x40:F1: 'CNA4,0x40 min. [9,3 ; 9,9/k _{mod}]'
      damaged-cell:ADR6090L:beam-rigid:1x:CNA4.0x50:F1: 'CNA4,0x50 9,9/k _{mod}'
      damaged-cell:ADR6090L:beam-rigid:1x:CSA5.0x40:F1: 'CSA5,0x40 9,9/k _{mod}'
      damaged-cell:ADR6090L:beam-rigid:1x:CSA5.0x50:F1: 'CSA5,0x50 9,9/k _{mod}'
  - reason: The cap on the formula is lost.
    findings:
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F4:P: '<u>6,1·b+431</u> e-10,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F4:P: '<u>6,84·b+430</u> e-10,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F4:S: 'max 6,1 <u>6,6·b+431</u> e-10,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F4:S: 'max 8,9 <u>7,83·b+429</u> e-10,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F4:I: '<u>7,0.b+430</u> e-10,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F4:I: '<u>8,49.b+429</u> e-10,7'
  - reason: The converter has read a figure twice, in halves, and no relation singles out a reading.
    findings:
      damaged-cell:ABR70:beam-beam:4+4:1x:CNA4.0x40:F2:M: '10 27'
      damaged-cell:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:S: 'e< 40 [.] C⊒ 4 3. 50 <u>50</u> 65-0 49 <e≤ 1.00·b+18:<="" td=""><td>48<e≤ 0.93·b+20:<="" td=""><td>47<e≤ 0.77·b+23:<="" td=""></e≤></td></e≤></td></e≤> 3.7 e>1,00.b+18: 3.7·b-173 e-65'
      damaged-cell:AE116:beam-beam:9+7:1x:CNA4.0x60:F2:L: '7,5 0.1'
      damaged-cell:AE116:beam-rigid:12+2:9:2x:CNA4.0x60:F1:M:wane: '20,1 10,5 28.1'
      damaged-cell:E4/2.5:beam-beam:8+6:1x:CNA4.0x60:F2:L: '2 5'
      damaged-cell:E4/2.5:beam-beam:8+6:1x:CNA4.0x35:F2:I: '25 2,0'
      damaged-cell:E17/2:post-beam:12+4:2x:CNA4.0x60:F2:P: '., 6 9 0,0'
      damaged-cell:E18/2.5:post-beam:12+4:2x:CNA4.0x35:F2:L: '1 0 4,0'
      damaged-cell:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F1:M: 'f< 26: 1 <u>3</u> 50. f+75 f>36: 147 f'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:S: 'e≤0. 9,1 57 57 <u>57</u> e 0>64: e>04. <u>33</u> 6-25'
  - reason: A comma, a sign or the place of a figure is in doubt, and no relation confirms a reading.
    findings:
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F1:S:wane: '4,8'
      damaged-cell:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:L: 'e≤54: <u>69</u> 68-e 54 <e≤1,51·b+5:< td=""></e≤1,51·b+5:<> 5,0 e>1,51·b+5: <u>7,52-b-310</u> e-68'
      damaged-cell:ABR105:beam-beam:6+6:1x:CNA4.0x40:F4:M: 'e<37,5: <u>70</u> 37.5-0 57,5-6 e≤64: 2,9 64 <e<135.< td=""><td>69<e<146.< td=""><td>6,1</td><td>8,0</td></e<146.<></td></e<135.<> 100 5,1 4,7 135 <e≤500: <u>62</u> e-85</e≤500:'
      damaged-cell:ABR105:beam-beam:6+6:1x:CNA4.0x40:F1:M: 'f<31. 1201. <u>118</u> 1+60 f>31: <u>62</u> f'
      damaged-cell:ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:M: 'e≤66: <u>182</u> 85-e 66 <e≤1,48·b+8:< td=""></e≤1,48·b+8:<> 9,6 e>1,48·b+8: 11 3.h-730 e-85'
      damaged-cell:E9/2.5:beam-beam:8+8:1x:CNA4.0x35:F1:S: 'f≤ 30: ₅∘ <u>50</u> f+62,5 f>30: <u>19</u> f'
      damaged-cell:AE48:beam-beam:4+4:1x:CNA4.0x60:F1:P: '40//f+40) 40/([+40] 22/(f+13)'
      damaged-cell:AE76:beam-beam:9+7:2:1x:CNA4.0x40:F2:I: '54 5,4'
      damaged-cell:AE76:beam-rigid:9+1:7:1x:CNA4.0x40:F2:I: '6,5'
      damaged-cell:ES10/60:beam-beam:2x:CNA4.0x60:F2:L: '-+,0 5.2'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F1:I: 'f< 18 1 <u>-</u> 10. f+60 f>18 [.] 28 f'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F4:I: 'e<6 [.] 11 1 6 <e< 50<="" td=""><td>6<e< 48<="" td=""><td>60</td><td>82</td></e<></td></e<> 70 <u>10</u> e>50: 35 <u></u> e-25 - 20'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F4:I: 'e<6 [.] 12 1 6 <e< 48<="" td=""><td>60</td><td>82</td></e<> 73 - <u>10</u> e>48: 35 e-25 0 20'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:I: 'e< 42. 60 <u>00</u> 60-e 42 <e≤ 0.71.h+21<sup="">·</e≤> 3.8 e>0.71.b+21: 2.70-b-147 e-60'
  - reason: The converter has garbled or dropped the cell, or a piece of its formula.
    findings:
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F1:P:wane: '3,2'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F1:P:wane: '5,3'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F1:L:wane: '3,7'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F1:M:wane: '4,3'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F1:M:wane: '7,1'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F1:S:wane: '8,0'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x40:F1:I:wane: '2,0 5,9'
      damaged-cell:ABR90:beam-beam:4+6:2x:CNA4.0x60:F1:I:wane: '9,7'
      damaged-cell:ABR90:beam-beam:8+10:2x:CNA4.0x40:F1:P:wane: '4,8'
      damaged-cell:ABR90:beam-beam:4+6:1x:CNA4.0x40:F1:I: 'f≤51: 124 f+60 f>51: f'
      damaged-cell:ABR90:beam-rigid:8+1:2x:CNA4.0x35:F4: 'for full- and partial nailing (fig.D1-5 and D1-6) max { $R_{4}^{(1)} + R_{4}$ min $\left\{\frac{2}{k}\right\}$ $\frac{R_{5}^{(1)}}{\frac{17}{mod}}; \frac{R_{1}}{2}$ $-\times \frac{b}{e}$ ¹⁾ see table e D1-9'
      damaged-cell:ABR90:beam-rigid:8+1:1x:CNA4.0x35:F5: 'half of the values for a connection with 2 ABB90 if the timber is X1= 222 266 355 443 prevented from rotation, otherwise X2= R _{2/3} =0,0kN 107 128 171 213 * for full- and partial nailing e is to insert in [mm]; e≥ 10mm negative values shall not be considered $\min\left(\frac{X}{e-9,9}\right)$ 1 9mm;; $\frac{X2}{mm-e}; \frac{1}{e}$ $\left(\frac{110}{\times k_{\rm mod}}\right)$'
      damaged-cell:AB90:beam-rigid:5+2:2x:CNA4.0x35:F4: '(fig.D2-6) $\left\{ \begin{array}{c} \text{IIIII} \\ \left\{ \frac{1}{k_{\text{mod}}}, \frac{1}{2} \times \frac{1}{e} \right\} \right\}$ ¹⁾ see table D2-5 et F ₅'
      damaged-cell:AB90:beam-rigid:5+2:1x:CNA4.0x35:F5: '_ half of the valu es for a con nection X1= with 2 AB10 5, if the time per is 123 148 197 246 prevented from rotation, ot herwise X2= R_2/ ′3=0,0kN 63 75 100 125 e is to insert in [n negativ values sh חm]; e≥ 10n all not be co $\min\left(\frac{X1}{e-9,99}\right)$) 9mm ; <u> </u> $\frac{X2}{m-e}; -\frac{1}{e}$ $\left(\frac{19,9}{\times k_{\text{mod}}}\right)$'
      damaged-cell:ABR105:beam-rigid:10+1:1x:CNA4.0x35:F5: 'X 1= half of the values for r a connect ion with 2 245 294 392 490 ABR105, f the timb er is prever nted from X2= rotati on, otherw /ise R_2/3= 0,0kN 173 208 277 347 rotation, otherwise R_2/3=0,0kN * for full- and partial nailing e is to insert in [mm]; e≥ 10mm negativ values shall not be considered $\min\left(\frac{1}{e-9}\right)$ $\frac{X1}{9,99mm};\frac{1}{10}$ $\frac{X2}{01mm-e};$ $\frac{265}{e \times k_{\rm mod}} \Biggr)$'
      damaged-cell:ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:M: 'e≤ 55: <u>35</u> 65-e 55 <e≤ 1,05·d+3.<="" td=""><td>54<e≤ 0,97="" td="" ·d+4.<=""><td>53<e≤ 0,60°d+0.<br="">E 9</e≤></td></e≤></td></e≤> 0,4 05.b±3. 3 5 b 200 e-65'
      damaged-cell:ABR9020:beam-beam:4+6:1x:CNA4.0x40:F5:M: 'e≤ 54: 42.0 65-e 54 <e≤ 0,97="" td="" ·d+4.<=""><td>53<e≤ 0,60°d+0.<br="">E 9</e≤></td></e≤> 3,5 a>0.97.b±4. 3 8 5 235 e-65'
      damaged-cell:ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:M: 'e≤ 53: <u>71.0</u> 65-e 53 <e≤ 0,60°d+0.<br="">E 9</e≤> 5,0 e>0.80.b+6. 4 6 b-341 e-65'
      damaged-cell:ABR100:beam-beam:10+14:1x:CNA4.0x35:F1: '$\begin{bmatrix} a \\ f + 5e \\ \hline (f + 1) \\ \hline 84 \\ f \times k_n \end{bmatrix}$ $\frac{5}{121}$ $8) \times k_{\rm m}$ $\frac{5}{100}$'
      damaged-cell:ABR100:beam-rigid:10+1:1x:CNA4.0x40:F1: '$\frac{f^{0,7} \times k}{f^{0,7} \times k}$ $R_{1,k} = \min \left\{ \begin{array}{c} f \\ A \end{array} \right\} $ 4,49 k_{mod}'
      damaged-cell:AE116:beam-beam:12+7:6:1x:CNA4.0x60:F1:L: 'JJ/(1+40) 12/15.12 42/(1+13)'
      damaged-cell:AE116:beam-rigid:12+2:7:2x:CNA4.0x40:F4:L: '11,3 <u>8.90+188</u>'
      damaged-cell:AE116:beam-rigid:12+2:7:2x:CNA4.0x60:F4:L: '11,3 <u>13.30+220</u>'
      damaged-cell:ES10/40:beam-beam:2x:CNA4.0x60:F2:S: '2,2 2,8 3,7 2,2 2,9 3'
      damaged-cell:ES10/60:beam-beam:2x:CNA4.0x50:F1:L: '<u> </u>'
      damaged-cell:ES10/160:beam-beam:2x:CNA4.0x60:F2:S: '6,1 10,1 10,6 17,2 22,8 24'
      damaged-cell:ES11/140:beam-beam:2x:CNA4.0x60:F2:S: '5,3 9,1 9,1 21,2 28,2 30'
      damaged-cell:E5/1.5:beam-beam:A:1x:CNA4.0x60:F4:M: '4,1 7,4/(e - 26)'
      damaged-cell:AT1:beam-rigid:7+1:3:1x:CNA4.0x35:F4:P: 'Mi n of 40 5.5.// / e 6 ,4'
      damaged-cell:AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F4:M: 'e > 1,24 * b + 35 0,87*(8,32*b+217)/(e-1,5)'
      damaged-cell:E4/2.5:beam-beam:8+6:1x:CNA4.0x35:F1:P: 'f ≤ 65,9 37 / (f + 56,5) f > 65,9'
      damaged-cell:E17/2:post-beam:12+4:2x:CNA4.0x35:F2:S: 'c 0'
      damaged-cell:AG922:post-beam:12+13:2x:CNA4.0x50:F1: 'characteristic 10.5'
      damaged-cell:AG922:beam-rigid:12+2:1x:CNA4.0x50:F1: 'characteristic 24.9'
      damaged-cell:ABR10525:beam-beam:6+6:2x:CNA4.0x35:F4: '$\min \begin{cases} \left(\frac{a}{k_{\text{mod}}^{0}}\right) \\ \frac{y}{k_{\text{mod}}^{0,2}} \end{cases}$ $\overline{a_{75}} \times b + \frac{902}{2}$ $\left(k_{\text{mod}}\right)_{e}$'
      damaged-cell:ABR10525:beam-beam:6+6:1x:CNA4.0x35:F1: '$\min \begin{bmatrix} \overline{j} \\ \frac{j}{j} \\ -\overline{j} \end{bmatrix}$ $\frac{a}{f+75}$ $\times k_{\rm mod}^{0,4}$'
      damaged-cell:ABR10525:beam-beam:6+6:1x:CNA4.0x35:F4: '$\min \begin{cases} a \\ \frac{k_{mon}}{e} \\ \hline e \\ \hline \\ NA4,0x60 ma \end{cases}$ $\frac{y}{a^{0.75} \times e}$ $\frac{z}{82,5}$ x: 22/(e-32,5)'
      damaged-cell:ABR10525:beam-beam:6+6:1x:CNA4.0x35:F5: '$\begin{cases} \frac{a \times b}{k_{\text{mod}}^{0,7} \times} \\ \frac{z}{k_{\text{mod}}^{0,2}} \end{cases}$ $\frac{-y}{(e-83)}$'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F4:S: '€≤7.9,9 / <es 51.<="" td=""><td><u>00</u></td><td><u>67</u></td></es> 00 e 0>51: 25 <u>35</u> 6-25'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:S: 'e≤ 42. <u>00</u> 12-0< 0 71.h+21. 42<€≤ 0,710+21. 0,1 2.21 h 120 e-60'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:S: 'e≤ 42. <u>67</u> 42 < 0.71 + 21 42<65 0,710+21. 3 7 5,7 265 h 144 e-60'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F1:I: 'f< 15 1/1/ f+60 f>15 28 f'
      damaged-cell:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:I: 'e< 42. 82 <u></u> 60 42 <e≤ 0.71.h+21<sup="">·</e≤> 4.5 e>0.71.b+21: 3.23·b-176 e-60'
      damaged-cell:ACR9020:beam-beam:8+10:1x:CNA4.0x60:F4: "1 6,1 20 6,1 50 75 100 125 150"
      damaged-cell:ACR9020:beam-beam:8+10:1x:CNA4.0x40:F5: "<u>5,8</u> k _{mod} 0,4 68 - e <u>77</u> e - 68"
      damaged-cell:ACR9020:beam-beam:8+10:1x:CNA4.0x60:F5: "<u>8,5</u> k _{mod} 0,25 68 - e <u>129</u> e - 68"
      damaged-cell:ACR10520:beam-beam:10+14:1x:CNA4.0x60:F4: "1 9,2 20 9,2 50 75 100 125 150"
      damaged-cell:ACR10520:beam-beam:10+14:1x:CNA4.0x40:F5: "<u>8,1</u> k _{mod} ^{0,45} 85 - e <u>137</u> e - 85"
      damaged-cell:ACR10520:beam-beam:10+14:1x:CNA4.0x60:F5: "<u>11,2</u> k _{mod} ^{0,35} 85 - e 228 e - 85"
      damaged-cell:ADR6090L:beam-rigid:1x:CNA4.0x60:F1: '$(2E/k_{-})/(f+20)$'
      damaged-cell:ADR6090L:beam-rigid:1x:CSA5.0x35:F1: '$(33 / K_{mod}) / (1 + 30)$'
  - reason: The last piece of R5 for one bracket is negative over negative in narrow timber. It is withheld up to its pole, and held to the level piece beyond.
    findings:
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x40:F5:P: 'cases(e <= 58, 31/(68 - e), and(e > 58, e <= 1.83*b), 3.3, e > 1.83*b, (6.1*b - 225)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:P: 'cases(e <= 55, 52/(68 - e), and(e > 55, e <= 1.62*b + 3), 4.2, e > 1.62*b + 3, (6.84*b - 271)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:P: 'cases(e <= 57, 46.3/(68 - e), and(e > 57, e <= 1.47*b + 10), 4.3, e > 1.47*b + 10, (6.3*b - 247)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x60:F5:P: 'cases(e <= 54, 77.5/(68 - e), and(e > 54, e <= 1.23*b + 15), 5.8, e > 1.23*b + 15, (7.2*b - 308)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x40:F5:L: 'cases(e <= 57, 36/(68 - e), and(e > 57, e <= 1.77*b + 1), 3.5, e > 1.77*b + 1, (6.2*b - 236)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:L: 'cases(e <= 56, 54/(68 - e), and(e > 56, e <= 1.39*b + 11), 4.7, e > 1.39*b + 11, (6.5*b - 262)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x60:F5:L: 'cases(e <= 54, 90.4/(68 - e), and(e > 54, e <= 1.17*b + 16), 6.5, e > 1.17*b + 16, (7.59*b - 333)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x40:F5:M: 'cases(e <= 56, 41/(68 - e), and(e > 56, e <= 1.71*b + 2), 3.8, e > 1.71*b + 2, (6.4*b - 248)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:M: 'cases(e <= 54, 69/(68 - e), and(e > 54, e <= 1.51*b + 5), 5, e > 1.51*b + 5, (7.5*b - 309)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:M: 'cases(e <= 55, 62/(68 - e), and(e > 55, e <= 1.33*b + 13), 5, e > 1.33*b + 13, (6.7*b - 277)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x60:F5:M: 'cases(e <= 53, 103/(68 - e), and(e > 53, e <= 1.12*b + 17), 7.1, e > 1.12*b + 17, (7.98*b - 359)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x40:F5:S: 'cases(e <= 56, 47/(68 - e), and(e > 56, e <= 1.67*b + 3), 4, e > 1.67*b + 3, (6.6*b - 259)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:S: 'cases(e <= 53, 77/(68 - e), and(e > 53, e <= 1.46*b + 6), 5.3, e > 1.46*b + 6, (7.83*b - 328)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:S: 'cases(e <= 55, 69/(68 - e), and(e > 55, e <= 1.28*b + 14), 5.4, e > 1.28*b + 14, (7*b - 292)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x60:F5:S: 'cases(e <= 53, 116/(68 - e), and(e > 53, e <= 1.08*b + 18), 7.8, e > 1.08*b + 18, (8.37*b - 384)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x40:F5:I: 'cases(e <= 55, 57/(68 - e), and(e > 55, e <= 1.58*b + 4), 4.4, e > 1.58*b + 4, (7*b - 282)/(e - 68))'
      past-pole:ABR90:beam-beam:4+6:1x:CNA4.0x60:F5:I: 'cases(e <= 52, 95/(68 - e), and(e > 52, e <= 1.39*b + 7), 6.1, e > 1.39*b + 7, (8.49*b - 366)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x40:F5:I: 'cases(e <= 54, 85/(68 - e), and(e > 54, e <= 1.2*b + 16), 6.2, e > 1.2*b + 16, (7.4*b - 322)/(e - 68))'
      past-pole:ABR90:beam-beam:8+10:1x:CNA4.0x60:F5:I: 'cases(e <= 52, 142/(68 - e), and(e > 52, e <= 1.01*b + 20), 9.1, e > 1.01*b + 20, (9.15*b - 435)/(e - 68))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x40:F5:P: 'cases(e <= 76, 47/(85 - e), and(e > 76, e <= 1.89*b + 3), 5.4, e > 1.89*b + 3, (10.2*b - 446)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:P: 'cases(e <= 74, 77/(85 - e), and(e > 74, e <= 1.69*b + 8), 6.8, e > 1.69*b + 8, (11.5*b - 525)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:P: 'cases(e <= 72, 82/(85 - e), and(e > 72, e <= 1.78*b + 2), 6.2, e > 1.78*b + 2, (11*b - 513)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:P: 'cases(e <= 68, 137/(85 - e), and(e > 68, e <= 1.59*b + 6), 8.1, e > 1.59*b + 6, (12.8*b - 636)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x40:F5:L: 'cases(e <= 76, 54/(85 - e), and(e > 76, e <= 1.83*b + 4), 5.8, e > 1.83*b + 4, (10.6*b - 466)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:L: 'cases(e <= 73, 90/(85 - e), and(e > 73, e <= 1.62*b + 9), 7.4, e > 1.62*b + 9, (12*b - 558)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:L: 'cases(e <= 71, 96/(85 - e), and(e > 71, e <= 1.72*b + 3), 6.7, e > 1.72*b + 3, (11.5*b - 544)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:L: 'cases(e <= 67, 159/(85 - e), and(e > 67, e <= 1.53*b + 7), 8.9, e > 1.53*b + 7, (13.5*b - 688)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x40:F5:M: 'cases(e <= 75, 62/(85 - e), and(e > 75, e <= 1.77*b + 6), 6.1, e > 1.77*b + 6, (10.9*b - 486)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:M: 'cases(e <= 72, 103/(85 - e), and(e > 72, e <= 1.57*b + 11), 8, e > 1.57*b + 11, (12.5*b - 591)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:M: 'cases(e <= 70, 110/(85 - e), and(e > 70, e <= 1.67*b + 4), 7.1, e > 1.67*b + 4, (11.9*b - 575)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x40:F5:S: 'cases(e <= 74, 70/(85 - e), and(e > 74, e <= 1.73*b + 7), 6.5, e > 1.73*b + 7, (11.2*b - 506)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:S: 'cases(e <= 71, 116/(85 - e), and(e > 71, e <= 1.53*b + 12), 8.5, e > 1.53*b + 12, (13*b - 624)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:S: 'cases(e <= 69, 123/(85 - e), and(e > 69, e <= 1.63*b + 5), 7.6, e > 1.63*b + 5, (12.4*b - 606)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:S: 'cases(e <= 65, 205/(85 - e), and(e > 65, e <= 1.44*b + 9), 10.4, e > 1.44*b + 9, (15*b - 791)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x40:F5:I: 'cases(e <= 73, 85/(85 - e), and(e > 73, e <= 1.65*b + 9), 7.2, e > 1.65*b + 9, (11.8*b - 545)/(e - 85))'
      past-pole:ABR105:beam-beam:6+6:1x:CNA4.0x60:F5:I: 'cases(e <= 70, 142/(85 - e), and(e > 70, e <= 1.45*b + 14), 9.7, e > 1.45*b + 14, (14.1*b - 690)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x40:F5:I: 'cases(e <= 67, 151/(85 - e), and(e > 67, e <= 1.55*b + 7), 8.6, e > 1.55*b + 7, (13.3*b - 668)/(e - 85))'
      past-pole:ABR105:beam-beam:10+14:1x:CNA4.0x60:F5:I: 'cases(e <= 64, 250/(85 - e), and(e > 63, e <= 1.37*b + 11), 12, e > 1.37*b + 11, (16.5*b - 894)/(e - 85))'
      past-pole:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F5:P: 'cases(e <= 49, 110/(63 - e), and(e > 49, e <= 0.54*b + 32), 7.6, e > 0.54*b + 32, (4.1*b - 233)/(e - 63))'
      past-pole:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F5:L: 'cases(e <= 48, 128/(63 - e), and(e > 48, e <= 0.52*b + 33), 8.7, e > 0.52*b + 33, (4.5*b - 264)/(e - 63))'
      past-pole:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F5:M: 'cases(e <= 48, 146/(63 - e), and(e > 48, e <= 0.5*b + 33), 9.9, e > 0.5*b + 33, (4.9*b - 295)/(e - 63))'
      past-pole:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F5:S: 'cases(e <= 48, 164/(63 - e), and(e > 48, e <= 0.48*b + 33), 11, e > 0.48*b + 33, (5.3*b - 326)/(e - 63))'
      past-pole:ABR9015:beam-beam:8+10:1x:CSA5.0x40:F5:I: 'cases(e <= 48, 201/(63 - e), and(e > 48, e <= 0.46*b + 34), 13.3, e > 0.46*b + 34, (6.2*b - 388)/(e - 63))'
      past-pole:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:P: 'cases(e <= 48, 134/(65 - e), and(e > 48, e <= 0.66*b + 28), 8, e > 0.66*b + 28, (5.3*b - 298)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:L: 'cases(e <= 48, 156/(65 - e), and(e > 48, e <= 0.63*b + 29), 9.2, e > 0.63*b + 29, (5.8*b - 337)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:M: 'cases(e <= 48, 178/(65 - e), and(e > 45, e <= 0.61*b + 29), 10.5, e > 0.61*b + 29, (6.4*b - 376)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:S: 'cases(e <= 48, 200/(65 - e), and(e > 48, e <= 0.59*b + 29), 11.7, e > 0.59*b + 29, (6.9*b - 415)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CSA5.0x40:F5:I: 'cases(e <= 48, 245/(65 - e), and(e > 48, e <= 0.57*b + 30), 14.1, e > 0.57*b + 30, (8*b - 493)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:P: 'cases(e <= 51, 39/(65 - e), and(e > 51, e <= 1.18*b + 14), 2.8, e > 1.18*b + 14, (3.3*b - 140)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:L: 'cases(e <= 50, 45.5/(65 - e), and(e > 50, e <= 1.11*b + 16), 3.1, e > 1.11*b + 16, (3.4*b - 151)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:M: 'cases(e <= 50, 52/(65 - e), and(e > 50, e <= 1.05*b + 17), 3.4, e > 1.05*b + 17, (3.5*b - 162)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:S: 'cases(e <= 40, 50/(65 - e), and(e > 49, e <= 1*b + 18), 3.7, e > 1*b + 18, (3.7*b - 173)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x35:F5:I: 'cases(e <= 48, 71/(65 - e), and(e > 48, e <= 0.92*b + 20), 4.3, e > 0.92*b + 20, (3.9*b - 194)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:P: 'cases(e <= 50, 46.7/(65 - e), and(e > 50, e <= 1.09*b + 16), 3.1, e > 1.09*b + 16, (3.4*b - 153)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:L: 'cases(e <= 49, 54.5/(65 - e), and(e > 49, e <= 1.03*b + 18), 3.5, e > 1.03*b + 18, (3.6*b - 166)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:M: 'cases(e <= 49, 62/(65 - e), and(e > 49, e <= 0.97*b + 19), 3.9, e > 0.97*b + 19, (3.8*b - 179)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:S: 'cases(e <= 48, 10/(65 - e), and(e > 48, e <= 0.93*b + 20), 4.2, e > 0.93*b + 20, (3.9*b - 192)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x40:F5:I: 'cases(e <= 48, 86/(65 - e), and(e > 48, e <= 0.86*b + 21), 4.9, e > 0.86*b + 21, (4.2*b - 217)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:P: 'cases(e <= 48, 77.9/(65 - e), and(e > 48, e <= 0.89*b + 20), 4.6, e > 0.89*b + 20, (4.1*b - 204)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:L: 'cases(e <= 47, 90.9/(65 - e), and(e > 47, e <= 0.84*b + 21), 5.2, e > 0.84*b + 21, (4.4*b - 226)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:M: 'cases(e <= 47, 104/(65 - e), and(e > 47, e <= 0.8*b + 22), 5.8, e > 0.8*b + 22, (4.6*b - 247)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:S: 'cases(e <= 47, 117/(65 - e), and(e > 47, e <= 0.77*b + 23), 6.4, e > 0.77*b + 23, (4.9*b - 268)/(e - 65))'
      past-pole:ABR9020:beam-beam:8+10:1x:CNA4.0x60:F5:I: 'cases(e <= 46, 143/(65 - e), and(e > 46, e <= 0.72*b + 24), 7.6, e > 0.72*b + 24, (5.4*b - 311)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:P: 'cases(e <= 55, 26.5/(65 - e), and(e > 55, e <= 1.18*b + 2), 2.8, e > 1.18*b + 2, (3.3*b - 176)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:L: 'cases(e <= 55, 30.9/(65 - e), and(e > 55, e <= 1.11*b + 3), 3.1, e > 1.11*b + 3, (3.4*b - 192)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:S: 'cases(e <= 54, 40/(65 - e), and(e > 54, e <= 1*b + 4), 3.7, e > 1*b + 4, (3.7*b - 225)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x35:F5:I: 'cases(e <= 54, 49/(65 - e), and(e > 54, e <= 0.92*b + 5), 4.3, e > 0.92*b + 5, (3.9*b - 259)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x40:F5:P: 'cases(e <= 55, 31.8/(65 - e), and(e > 55, e <= 1.09*b + 3), 3.1, e > 1.09*b + 3, (3.4*b - 196)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x40:F5:L: 'cases(e <= 54, 37/(65 - e), and(e > 54, e <= 1.03*b + 3), 3.5, e > 1.03*b + 3, (3.6*b - 215)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x40:F5:S: 'cases(e <= 54, 48/(65 - e), and(e > 54, e <= 0.93*b + 4), 4.2, e > 0.93*b + 4, (3.9*b - 255)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x40:F5:I: 'cases(e <= 53, 58/(65 - e), and(e > 53, e <= 0.86*b + 5), 4.9, e > 0.86*b + 5, (4.2*b - 295)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:P: 'cases(e <= 53, 52.9/(65 - e), and(e > 53, e <= 0.89*b + 5), 4.6, e > 0.89*b + 5, (4.1*b - 275)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:L: 'cases(e <= 53, 61.7/(65 - e), and(e > 53, e <= 0.84*b + 5), 5.2, e > 0.84*b + 5, (4.4*b - 308)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:S: 'cases(e <= 53, 79/(65 - e), and(e > 53, e <= 0.77*b + 6), 6.4, e > 0.77*b + 6, (4.9*b - 374)/(e - 65))'
      past-pole:ABR9020:beam-beam:4+6:1x:CNA4.0x60:F5:I: 'cases(e <= 52, 97/(65 - e), and(e > 52, e <= 0.72*b + 7), 7.6, e > 0.72*b + 7, (5.4*b - 441)/(e - 65))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x35:F5:P: 'cases(e <= 60, 64/(83 - e), and(e > 60, e <= 2.4*b - 32), 2.8, e > 2.4*b - 32, (6.8*b - 323)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x35:F5:L: 'cases(e <= 59, 75/(83 - e), and(e > 59, e <= 2.26*b - 30), 3.1, e > 2.26*b - 30, (7.1*b - 345)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x35:F5:M: 'cases(e <= 58, 86/(83 - e), and(e > 58, e <= 2.15*b - 29), 3.4, e > 2.15*b - 29, (7.4*b - 367)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x35:F5:S: 'cases(e <= 57, 97/(83 - e), and(e > 57, e <= 2.05*b - 28), 3.7, e > 2.05*b - 28, (7.7*b - 388)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x35:F5:I: 'cases(e <= 55, 118/(83 - e), and(e > 55, e <= 1.9*b - 26), 4.4, e > 1.9*b - 26, (8.3*b - 432)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:P: 'cases(e <= 58, 77/(83 - e), and(e > 58, e <= 2.24*b - 27), 3.2, e > 2.24*b - 27, (7.2*b - 349)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:L: 'cases(e <= 57, 90/(83 - e), and(e > 57, e <= 2.11*b - 26), 3.6, e > 2.11*b - 26, (7.5*b - 375)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:M: 'cases(e <= 56, 103/(83 - e), and(e > 56, e <= 2*b - 24), 3.9, e > 2*b - 24, (7.9*b - 401)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:S: 'cases(e <= 55, 116/(83 - e), and(e > 55, e <= 1.91*b - 23), 4.3, e > 1.91*b - 23, (8.2*b - 428)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x40:F5:I: 'cases(e <= 54, 141/(83 - e), and(e > 54, e <= 1.78*b - 21), 5, e > 1.78*b - 21, (8.9*b - 480)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F5:P: 'cases(e <= 55, 129/(83 - e), and(e > 55, e <= 1.84*b - 15), 4.7, e > 1.84*b - 15, (8.6*b - 454)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F5:L: 'cases(e <= 54, 150/(83 - e), and(e > 54, e <= 1.74*b - 14), 5.3, e > 1.74*b - 14, (9.1*b - 497)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F5:M: 'cases(e <= 53, 172/(83 - e), and(e > 53, e <= 1.66*b - 12), 5.9, e > 1.66*b - 12, (9.7*b - 541)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F5:S: 'cases(e <= 53, 193/(83 - e), and(e > 53, e <= 1.59*b - 11), 6.5, e > 1.59*b - 11, (10.3*b - 585)/(e - 83))'
      past-pole:ABR10525:beam-beam:10+14:1x:CNA4.0x60:F5:I: 'cases(e <= 52, 236/(83 - e), and(e > 52, e <= 1.49*b - 8), 7.7, e > 1.49*b - 8, (11.5*b - 672)/(e - 83))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:P: 'cases(e <= 42, 38/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.1, e > 0.71*b + 21, (1.47*b - 80)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:L: 'cases(e <= 42, 44/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.4, e > 0.71*b + 21, (1.72*b - 94)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:M: 'cases(e <= 42, 50/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.7, e > 0.71*b + 21, (1.96*b - 107)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x35:F5:I: 'cases(e <= 42, 60/(60 - e), and(e > 42, e <= 0.71*b + 21), 3.8, e > 0.71*b + 21, (2.7*b - 147)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:P: 'cases(e <= 42, 45/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.5, e > 0.71*b + 21, (1.76*b - 96)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:L: 'cases(e <= 42, 52/(60 - e), and(e > 42, e <= 0.71*b + 21), 2.9, e > 0.71*b + 21, (2.06*b - 112)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:M: 'cases(e <= 42, 60/(60 - e), and(e > 42, e <= 0.71*b + 21), 3.3, e > 0.71*b + 21, (2.35*b - 128)/(e - 60))'
      past-pole:ABR7015:beam-beam:6+8:1x:CNA4.0x40:F5:I: 'cases(e <= 42, null, and(e > 42, e <= 0.71*b + 21), 4.5, e > 0.71*b + 21, (3.23*b - 176)/(e - 60))'
  - reason: The cap on R4 of one bracket is far above what two carry. It is withheld at the small e where it exceeds them.
    findings:
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x40:F4:P: 'min(20.8/max(e - 2.5, 0), 9.7)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x40:F4:L: 'min(20.8/max(e - 2.5, 0), 11.3)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x40:F4:M: 'min(20.8/max(e - 2.5, 0), 12.9)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x40:F4:S: 'min(20.8/max(e - 2.5, 0), 14.6)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x40:F4:I: 'min(20.8/max(e - 2.5, 0), 17.9)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x60:F4:P: 'min(20.8/max(e - 2.5, 0), 12.6)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x60:F4:L: 'min(20.8/max(e - 2.5, 0), 14.7)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x60:F4:M: 'min(20.8/max(e - 2.5, 0), 16.8)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x60:F4:S: 'min(20.8/max(e - 2.5, 0), 19)'
      one-above-two:AB90:beam-beam:6+9:1x:CNA4.0x60:F4:I: 'min(20.8/max(e - 2.5, 0), 23.2)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x40:F4:L: 'min(39.9/max(e - 3, 0), 14)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x40:F4:M: 'min(39.9/max(e - 3, 0), 16)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x40:F4:S: 'min(39.9/max(e - 3, 0), 18)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x40:F4:I: 'min(39.9/max(e - 3, 0), 22.1)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x60:F4:P: 'min(39.9/max(e - 3, 0), 15.5)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x60:F4:L: 'min(39.9/max(e - 3, 0), 18.1)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x60:F4:M: 'min(39.9/max(e - 3, 0), 20.7)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x60:F4:S: 'min(39.9/max(e - 3, 0), 23.3)'
      one-above-two:AB105:beam-beam:8+11:1x:CNA4.0x60:F4:I: 'min(39.9/max(e - 3, 0), 28.5)'
      one-above-two:E5/1.5:beam-rigid:B:1x:CNA4.0x35:F4:P: 'min(36.3/e, 8/max(e - 26, 0), 12.9)'
      one-above-two:E5/1.5/13:beam-rigid:B:1x:CNA4.0x35:F4:P: 'min(36.3/e, 8/max(e - 26, 0), 19.3)'
      one-above-two:E5/2:beam-rigid:B:1x:CNA4.0x35:F4:P: 'min(55.4/e, 14.2/max(e - 26, 0), 12.9)'
  - reason: A piece of R4 starts over 10% above the one before it. The lower of the two is served.
    findings:
      piece-above-neighbour:ABR105:beam-beam:10+14:1x:CNA4.0x60:F4:M: 'cases(e < 37.5, 204/(37.5 - e), e <= 28, 11.3, and(e > 28, e <= 104), 321/e, and(e > 104, e <= 235), 245/(e - 32.5), e > 235, null)'
      piece-above-neighbour:ABR105:beam-beam:10+14:1x:CNA4.0x60:F4:S: 'cases(e < 37.5, 230/(37.5 - e), e <= 27, 12.9, and(e > 27, e <= 87), 351/e, and(e > 87, e <= 350), 245/(e - 32.5), e > 350, null)'
      piece-above-neighbour:ABR105:beam-beam:6+6:1x:CNA4.0x60:F4:I: 'cases(e < 37.5, 159/(37.5 - e), e <= 63, 5.2, and(e > 63, e <= 101), 325/e, and(e > 101, e <= 190), 245/(e - 32.5), and(e > 190, e <= 500), 142/(e - 85))'
      piece-above-neighbour:ABR70:beam-beam:4+4:1x:CNA4.0x40:F4:P: 'cases(e < 40, 28.5/(40 - e), e <= 26, 2.2, and(e > 26, e <= 53), 54/e, e > 53, 21/(e - 35))'
      piece-above-neighbour:ABR70:beam-beam:4+4:1x:CNA4.0x40:F4:L: 'cases(e < 40, 32.6/(40 - e), e <= 24, 2.6, and(e > 24, e <= 49), 61/e, e > 49, 21/(e - 35))'
      piece-above-neighbour:ABR70:beam-beam:4+4:1x:CNA4.0x40:F4:M: 'cases(e < 40, 32.6/(40 - e), e <= 21, 2.9, and(e > 21, e <= 48), 61/e, e > 48, 21/(e - 35))'
  - reason: R1 leaves out the term for the nails at shorter durations, though it would still govern at a small f. It is withheld there.
    findings:
      dropped-mode:AA60280:beam-beam:5+5:1x:CNA4.0x40:F1:M: '12/(f + 10)'
      dropped-mode:AA60280:beam-beam:5+5:1x:CNA4.0x40:F1:S: '12/(f + 10)'
      dropped-mode:AE48:beam-beam:6+4:1x:CNA4.0x60:F1:I: '25/(f + 13)'
      dropped-mode:AE48:beam-beam:4+4:1x:CNA4.0x60:F1:I: '25/(f + 13)'
      dropped-mode:AE116:beam-beam:12+7:1:1x:CNA4.0x60:F1:S: '42/(f + 13)'
      dropped-mode:AE116:beam-beam:8+7:1x:CNA4.0x60:F1:S: '42/(f + 13)'
      dropped-mode:AE116:beam-beam:12+7:6:1x:CNA4.0x60:F1:S: '42/(f + 13)'
      dropped-mode:AG40312:beam-beam:4+4:1x:CNA4.0x40:F1:L: '20/(f + 19)'
      dropped-mode:AG40312:beam-beam:4+4:1x:CNA4.0x40:F1:M: '20/(f + 19)'
      dropped-mode:AG40312:beam-beam:4+4:1x:CNA4.0x40:F1:S: '20/(f + 19)'
      dropped-mode:AG40412:beam-beam:4+4:1x:CNA4.0x60:F1:S: '35/(f + 20)'
      dropped-mode:ABB40390:beam-beam:3+5:1x:CNA4.0x40:F1:M: '20/(f + 21)'
  - reason: A moment is divided by a lever arm, with no cap and no least arm. It is withheld within 10 mm of the pole.
    findings:
      uncapped-pole:ABR170:beam-rigid:14+2:C:1x:CNA4.0x40:F4: 'cases(e < 100, 50/(e*kmod), e >= 100, 36/(e*kmod))'
      uncapped-pole:ACFET200:1x:G: '185/(e - 5)'
  - reason: With 60 mm nails, the second piece of R4/5 starts above the level piece. It is held to that level.
    findings:
      piece-above-neighbour:E5/1.5:beam-beam:A:2x:CNA4.0x60:F4:P: 'cases(e <= 0.54*b + 19, 3.9, e > 0.54*b + 19, 0.87*(2.89*b + 92)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-beam:A:2x:CNA4.0x60:F4:L: 'cases(e <= 0.56*b + 18, 4.3, e > 0.56*b + 18, 0.87*(3.26*b + 98)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-beam:A:2x:CNA4.0x60:F4:M: 'cases(e <= 0.57*b + 18, 4.6, e > 0.57*b + 18, 0.87*(3.55*b + 102)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-beam:A:2x:CNA4.0x60:F4:S: 'cases(e <= 0.59*b + 18, 4.8, e > 0.59*b + 18, 0.87*(3.84*b + 107)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-beam:A:2x:CNA4.0x60:F4:I: 'cases(e <= 0.61*b + 17, 5.4, e > 0.61*b + 17, 0.87*(4.43*b + 116)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F4:P: 'cases(e <= 0.42*b + 25, 4.4, e > 0.42*b + 25, 0.87*(2.53*b + 132)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F4:L: 'cases(e <= 0.46*b + 25, 4.8, e > 0.46*b + 25, 0.87*(2.96*b + 143)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F4:M: 'cases(e <= 0.49*b + 25, 5.1, e > 0.49*b + 25, 0.87*(3.38*b + 153)/(e - 1.5))'
      piece-above-neighbour:E5/1.5:beam-rigid:B:2x:CNA4.0x60:F4:I: 'cases(e <= 0.57*b + 26, 6, e > 0.57*b + 26, 0.87*(4.65*b + 185)/(e - 1.5))'
      piece-above-neighbour:E5/1.5/13:beam-rigid:B:2x:CNA4.0x60:F4:P: 'cases(e <= 0.44*b + 25, 4.4, e > 0.44*b + 25, 0.87*(2.67*b + 136)/(e - 1.5))'
      piece-above-neighbour:E5/1.5/13:beam-rigid:B:2x:CNA4.0x60:F4:L: 'cases(e <= 0.48*b + 25, 4.8, e > 0.48*b + 25, 0.87*(3.12*b + 147)/(e - 1.5))'
      piece-above-neighbour:E5/1.5/13:beam-rigid:B:2x:CNA4.0x60:F4:M: 'cases(e <= 0.51*b + 26, 5.1, e > 0.51*b + 26, 0.87*(3.57*b + 158)/(e - 1.5))'
      piece-above-neighbour:E5/1.5/13:beam-rigid:B:2x:CNA4.0x60:F4:S: 'cases(e <= 0.54*b + 26, 5.5, e > 0.54*b + 26, 0.87*(4.01*b + 169)/(e - 1.5))'
      piece-above-neighbour:E5/1.5/13:beam-rigid:B:2x:CNA4.0x60:F4:I: 'cases(e <= 0.6*b + 26, 6, e > 0.6*b + 26, 0.87*(4.9*b + 191)/(e - 1.5))'
      piece-above-neighbour:E5/2:beam-beam:A:2x:CNA4.0x60:F4:P: 'cases(e <= 0.43*b + 20, 4.8, e > 0.43*b + 20, 0.87*(2.89*b + 118)/(e - 2))'
      piece-above-neighbour:E5/2:beam-beam:A:2x:CNA4.0x60:F4:L: 'cases(e <= 0.46*b + 19, 5.4, e > 0.46*b + 19, 0.87*(3.37*b + 125)/(e - 2))'
      piece-above-neighbour:E5/2:beam-beam:A:2x:CNA4.0x60:F4:M: 'cases(e <= 0.5*b + 19, 5.7, e > 0.5*b + 19, 0.87*(3.85*b + 133)/(e - 2))'
      piece-above-neighbour:E5/2:beam-beam:A:2x:CNA4.0x60:F4:I: 'cases(e <= 0.56*b + 19, 6.7, e > 0.56*b + 19, 0.87*(5.07*b + 151)/(e - 2))'
      piece-above-neighbour:E5/2:beam-rigid:B:2x:CNA4.0x60:F4:P: 'cases(e <= 0.35*b + 26, 5.3, e > 0.35*b + 26, 0.87*(2.61*b + 170)/(e - 2))'
      piece-above-neighbour:E5/2:beam-rigid:B:2x:CNA4.0x60:F4:L: 'cases(e <= 0.38*b + 25, 6, e > 0.38*b + 25, 0.87*(3.05*b + 181)/(e - 2))'
      piece-above-neighbour:E5/2:beam-rigid:B:2x:CNA4.0x60:F4:M: 'cases(e <= 0.4*b + 25, 6.4, e > 0.4*b + 25, 0.87*(3.48*b + 192)/(e - 2))'
      piece-above-neighbour:E5/2:beam-rigid:B:2x:CNA4.0x60:F4:S: 'cases(e <= 0.43*b + 25, 6.8, e > 0.43*b + 25, 0.87*(3.92*b + 203)/(e - 2))'
      piece-above-neighbour:E5/2:beam-rigid:B:2x:CNA4.0x60:F4:I: 'cases(e <= 0.47*b + 25, 7.5, e > 0.47*b + 25, 0.87*(4.79*b + 225)/(e - 2))'
      piece-above-neighbour:AT1:beam-beam:4+4:1:2x:CNA4.0x60:F4:P: 'cases(e <= 0.34*b + 21, 3.7, e > 0.34*b + 21, 0.87*(1.7*b + 93)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:4+4:1:2x:CNA4.0x60:F4:L: 'cases(e <= 0.36*b + 21, 4, e > 0.36*b + 21, 0.87*(1.98*b + 100)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:4+4:1:2x:CNA4.0x60:F4:M: 'cases(e <= 0.39*b + 21, 4.3, e > 0.39*b + 21, 0.87*(2.27*b + 106)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:4+4:1:2x:CNA4.0x60:F4:S: 'cases(e <= 0.41*b + 21, 4.6, e > 0.41*b + 21, 0.87*(2.55*b + 113)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:4+4:1:2x:CNA4.0x60:F4:I: 'cases(e <= 0.43*b + 21, 5, e > 0.43*b + 21, 0.87*(2.92*b + 121)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:7+4:2:2x:CNA4.0x60:F4:P: 'cases(e <= 0.34*b + 21, 3.7, e > 0.34*b + 21, 0.87*(1.7*b + 93)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:7+4:2:2x:CNA4.0x60:F4:L: 'cases(e <= 0.36*b + 21, 4, e > 0.36*b + 21, 0.87*(1.98*b + 100)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:7+4:2:2x:CNA4.0x60:F4:M: 'cases(e <= 0.39*b + 21, 4.3, e > 0.39*b + 21, 0.87*(2.27*b + 106)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-beam:7+4:2:2x:CNA4.0x60:F4:I: 'cases(e <= 0.43*b + 21, 5, e > 0.43*b + 21, 0.87*(2.92*b + 121)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F4:P: 'cases(e <= 1.08*b + 34, 4.3, e > 1.08*b + 34, 0.87*(6.24*b + 182)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F4:L: 'cases(e <= 1.16*b + 35, 4.6, e > 1.16*b + 35, 0.87*(7.28*b + 199)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F4:S: 'cases(e <= 1.32*b + 36, 5.2, e > 1.32*b + 36, 0.87*(9.36*b + 235)/(e - 1.5))'
      piece-above-neighbour:AT1:beam-rigid:7+1:3:2x:CNA4.0x60:F4:I: 'cases(e <= 1.46*b + 37, 5.8, e > 1.46*b + 37, 0.87*(11.44*b + 270)/(e - 1.5))'
  - reason: The ranges of R1 are the wrong way round, and pick the higher of its two terms. The lower one is served.
    findings:
      swapped-ranges:E7/2.5:post-rigid:10+1:1x:CNA4.0x35:F1:P: 'cases(f <= 23.4, 8/f, f > 23.4, 19.2/(f + 28))'
      swapped-ranges:E7/2.5:post-rigid:10+1:1x:CNA4.0x35:F1:L: 'cases(f <= 31.9, 10/f, f > 31.9, 19.2/(f + 28))'
      swapped-ranges:E7/2.5:post-rigid:10+1:1x:CNA4.0x35:F1:M: 'cases(f <= 43.6, 11/f, f > 43.6, 19.2/(f + 28))'
      swapped-ranges:E7/2.5:post-rigid:10+1:1x:CNA4.0x35:F1:S: 'cases(f <= 61.2, 13/f, f > 61.2, 19.2/(f + 28))'
      swapped-ranges:E7/2.5:post-rigid:10+1:1x:CNA4.0x35:F1:I: 'cases(f <= 148, 16.2/f, f > 148, 19.2/(f + 28))'
      swapped-ranges:E8/2.5:post-rigid:1x:CNA4.0x35:F1:P: 'cases(f <= 23.4, 8/f, f > 23.4, 19.2/(f + 28))'
      swapped-ranges:E8/2.5:post-rigid:1x:CNA4.0x35:F1:L: 'cases(f <= 31.9, 10/f, f > 31.9, 19.2/(f + 28))'
      swapped-ranges:E8/2.5:post-rigid:1x:CNA4.0x35:F1:M: 'cases(f <= 43.6, 11/f, f > 43.6, 19.2/(f + 28))'
      swapped-ranges:E8/2.5:post-rigid:1x:CNA4.0x35:F1:S: 'cases(f <= 61.2, 13/f, f > 61.2, 19.2/(f + 28))'
      swapped-ranges:E8/2.5:post-rigid:1x:CNA4.0x35:F1:I: 'cases(f <= 148, 16.2/f, f > 148, 19.2/(f + 28))'
  - reason: One bracket carries somewhat more than two. The values are likely from separate calculations.
    findings:
      one-above-two:AB90:beam-beam:1x:F4: '7.4 against 6.7 at e = 0; 6.2 against 5.3 at e = 0; 7.1 against 5.7 at e = 0; 8.1 against 6 at e = 0; 10 against 6.7 at e = 0'
      one-above-two:AB105:beam-beam:1x:F4: '12.8 against 11.4 at e = 0; 12 against 8.4 at e = 0'
      one-above-two:ABR9015:beam-beam:1x:F5: '11 against 9.97 at e = 65; 13.3 against 11.1 at e = 65'
      one-above-two:ABR9020:beam-beam:1x:F4: '11.1 against 9.9 at e = 0'
      one-above-two:ABR10525:beam-beam:1x:F4: '8 against 7.1 at e = 0; 9.4 against 8 at e = 0; 10.7 against 8.8 at e = 0; 12.1 against 9.7 at e = 0; 14.7 against 11.4 at e = 0; 10.3 against 9.2 at e = 0; 13.2 against 11.2 at e = 0; 16.1 against 13.3 at e = 0'
      one-above-two:ABR7015:beam-beam:1x:F4: '6 against 5 at e = 0; 7 against 5.8 at e = 0; 8 against 6.7 at e = 0; 11.1 against 9.2 at e = 0'
  - reason: In narrow timber the last piece of R5 is lower for the longer nail, whose formula subtracts more.
    findings:
      shorter-above-longer:ABR9020:beam-beam:1x:F5: '1.6 against 1.38 at e = 120; 3.55 against 2.85 at e = 85; 2.65 against 2.05 at e = 85; 3.1 against 2.65 at e = 85; 3.5 against 2.2 at e = 85; 2.85 against 0.9 at e = 85'
  - reason: The text leaves an input undefined, or has lost a key. The recipe has chosen the reading that the finding states.
    findings:
      doubtful-reading:AB105:beam-column:5+6:1x:CNA4.0x40:F1:P:flap-down: null
      doubtful-reading:ABR9015:beam-beam:8+10:2x:CSA5.0x40:F1:P: null
      doubtful-reading:AG40412:beam-rigid:4+1:2x:CNA4.0x40:F1:S: null
      doubtful-reading:E18/2.5:beam-beam:6+4:2x:CNA4.0x35:F1: null
      doubtful-reading:E19/3:beam-beam:6+4:2x:CNA4.0x35:F1: null
  - reason: R5 leaves out a term of the longer durations, though it would still govern in a short stretch of e. It is withheld there.
    findings:
      dropped-mode:E5/2:beam-beam:A:1x:CNA4.0x60:F5:M: 'cases(true, min(3.2*(b + 5)/e, 2.5), e < 41, min(7/(41 - e), 65/e))'
      dropped-mode:E5/2:beam-beam:A:1x:CNA4.0x60:F5:S: 'cases(true, min(3.6*(b + 5)/e, 2.7), e < 41, min(7/(41 - e), 65/e))'
      dropped-mode:AT1:beam-beam:7+4:2:1x:CNA4.0x35:F5:S: 'cases(true, min(1.05*(b + 13)/e, 1.3), e < 42.5, min(40/e, 5.5/(43 - e)))'
