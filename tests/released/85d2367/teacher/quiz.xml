<?xml version="1.0" encoding="UTF-8"?>
<!-- htlib quiz 1 92a7892fed5af850eb007e070030f265dd578b66e2aadcdbf10563e83b09e1ab -->
<quiz>
  <question type="category">
    <category>
      <text>$course$/top/Heat transfer/own problems/Level 2 · An insulated pipe (insulated_pipe)</text>
    </category>
  </question>
  <question type="cloze">
    <name>
      <text>An insulated pipe · 1</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;A pipe of &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(L\)&lt;/span&gt; = &lt;/span&gt;5 m has glass wool, &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(k\)&lt;/span&gt; = &lt;/span&gt;0.04 W/(m·K), from &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(r_{1}\)&lt;/span&gt; = &lt;/span&gt;30 mm to &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(r_{2}\)&lt;/span&gt; = &lt;/span&gt;65 mm. The drop across it is 80 K.&lt;/p&gt;
&lt;p&gt;&lt;img src="@@PLUGINFILE@@/sketch.png" alt="A pipe, seen from its side." width="560" style="max-width: 100%"&gt;&lt;/p&gt;&lt;p&gt;(a) Find the resistance.&lt;br&gt;{6:NUMERICAL:=0.615285:0.0123057~%0%1.23057:0.0246114#The circumference is 2πr.~%0%0.615285:0.0369171#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} K/W&lt;/p&gt;&lt;p&gt;(b) Find the heat rate.&lt;br&gt;{9:NUMERICAL:=130.021:2.60042~%0%130.021:7.80126#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} W&lt;/p&gt;&lt;p&gt;&lt;em&gt;Type numbers alone, to at least three figures. Any unit is shown after its box.&lt;/em&gt;&lt;/p&gt;</text>
      <file name="sketch.png" path="/" encoding="base64">iVBORw0KGgoAAAANSUhEUgAAA/AAAAEuCAMAAAAeKglKAAABgFBMVEUfKTP///+Ok5jIUArGyctZYGg8RU7i5OWprbFzeYAtN0C3u77w8fJLU1vV19lmbXSBh4ybn6PN0NKipqo1PkcmMDpETFX3+PiwtLe/wsVSWmHp6uuUmZ7c3t9gZ255f4WIjZNudHt9g4j7+/tBSVG7vsH09PUqMz1qcXgxOkPR09VHUFjDxci0t7tcZGumqq4iLDbm5+hjanGfo6ft7u+FipB2fILJy85OVl2YnKGssLPY2tuSl5vg4eM6Q0zT1dczPEXr7O2kqKy9wMP9/f03QEmMkZZGTlZwdnx7gYfMztBCS1MsNT4oMjtbYmlxeH5ob3UlLji2ubzk5ef5+fo/R1Da292DiI6ytrmusbVQWGDe3+FeZW2Wm5+QlZp/hIpUW2OGjJH29vfBxMedoqa5vL+Nkpextbg0PUbx8vPS1NbAw8aEiY8kLTfW2NqhpallbHOZnaJ4foSjp6v+/v4+Rk+6vcA7RE28v8LExskhKzW+wcQgKjTQ0tSJjpRiaXDQKDHxAAAGmElEQVR4nO3c3XcdVR3H4d9AtS9pDcWmjRYU0pIKoRCgsaKGFoUapSmtBtpA1UorsUosIOBb1X+dM3OSkuV9Z1jzfZ6L7L3n7LPWnIvPymTOrFQDxKihTwDoj+AhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiODH7uTmzNCnwNeH4Mfu+Xpz6FPg60PwYyd49hD82AmePQQ/Sovnz/78rx+0sz8+VYc2J/Z3x9//x9nzJx7sWt134/a5nflLm880zZNffNHt2zh/dt9Gz6dMLwQ/Qqeuz9XE5U8Xm+bzmtqaHH/meDs7c+lUu+nE9dfa1f2rr3fvmanTT77Xrn/wQXPn0GTyp38O9wF4aAQ/Qt+veufl2SPrNfl1/dGVWl+beLxpjlZd/MbsJPqrn002nazt4zc/Xqo6vdi+Z6YuHls+MvtW1cFLdfHmlfU689Kwn4KHQfDjs3Gt/taOiy+21+sP/ob/1b/u32mv02+v143JcPeV7mr+wrF6oh1nqv5+oWk+W6n79z+abFt9tj4c5Ox5qAQ/PoerFr9aPQj+f7UynXxSL+zZfaN+1A6T4G+34+J23WovAJr/1pUezpWeCX6EXquFcw8Wu8GfmqtHtrbm5+c3P6yL05f2/+XG5uartd7OZ2qu67z5Zv22G39cS32eM/0Q/Aj9+1otH1nYOtwtdoP/TX1luz3w67d2l+1NvJk6PX3z8ZrvxrO7BxgTwY/R6srSctXcpXa+G/z7VbNrO96erDerznx39um1j6vaL+r2BL/VjYIfJcGP1OK+69N7d7vB3616fO+Gz2ut+0b+XcEnEfx4PdLddttXx6bLpVrY8+KJqne7yT3BJxH8+BxenY6/rFuTn9+q7e6Ru+bFWt6cvnB3suGNa9WtLjwr+CSCH5/naun3rx44+r2qVyarjcv1wrfbR2vfeLnq1hMH7vzh5vZPJ8ev1tynPzv69PJlwScR/Pis7jxOu7zSfdF2dPfR2lMr16YvHGrvw5/8RTc//R3BJxH8GP3k3srBhXv7d1bP/e6H3aO1TfP6gccOXv/k+e5Z+mZjfuHgyszGubW1dv3ntZ3Hcp6abm3+s3uAMRE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BOk3+EeB/9NrgoKHYfWaoOBhWL0mKHgYVq8JCh6G1WuCgodh9Zqg4GFYvSYoeBhWrwkKHobVa4KCh2H1mqDgYVi9Jih4GFavCQoehtVrgoKHYfWaoOBhWL0mKHgYVq8J+gcYEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEORL5HFlneKkl48AAAAASUVORK5CYII=</file>
    </questiontext>
    <generalfeedback format="html">
      <text>&lt;p&gt;The resistance:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle R = \dfrac{\mathrm{ln}\!\left(\dfrac{r_{2}}{r_{1}}\right)}{2\,\pi\,k\,L}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= \dfrac{\mathrm{ln}\!\left(\dfrac{65}{30}\right)}{2\,\pi \times 0.04 \times 5}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 0.6153\ \text{K/W}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer (a): 0.615 K/W&lt;/strong&gt;&lt;/p&gt;
&lt;p&gt;The loss:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \dot Q = \dfrac{\Delta T}{R}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= \dfrac{80}{0.6153}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 130.0\ \text{W}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Heat leaves the pipe.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer (b): 130 W&lt;/strong&gt;&lt;/p&gt;
</text>
    </generalfeedback>
  </question>
  <question type="cloze">
    <name>
      <text>An insulated pipe · 2</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;A pipe of &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(L\)&lt;/span&gt; = &lt;/span&gt;2 m has cork, &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(k\)&lt;/span&gt; = &lt;/span&gt;0.045 W/(m·K), from &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(r_{1}\)&lt;/span&gt; = &lt;/span&gt;40 mm to &lt;span style="white-space: nowrap"&gt;&lt;span class="math inline"&gt;\(r_{2}\)&lt;/span&gt; = &lt;/span&gt;90 mm. The drop across it is 100 K.&lt;/p&gt;
&lt;p&gt;&lt;img src="@@PLUGINFILE@@/sketch.png" alt="A pipe, seen from its side." width="560" style="max-width: 100%"&gt;&lt;/p&gt;&lt;p&gt;(a) Find the resistance.&lt;br&gt;{6:NUMERICAL:=1.43404:0.0286808~%0%2.86808:0.0573616#The circumference is 2πr.~%0%1.43404:0.0860424#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} K/W&lt;/p&gt;&lt;p&gt;(b) Find the heat rate.&lt;br&gt;{9:NUMERICAL:=69.7331:1.39466~%0%69.7331:4.18399#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} W&lt;/p&gt;&lt;p&gt;&lt;em&gt;Type numbers alone, to at least three figures. Any unit is shown after its box.&lt;/em&gt;&lt;/p&gt;</text>
      <file name="sketch.png" path="/" encoding="base64">iVBORw0KGgoAAAANSUhEUgAAA/AAAAEuCAMAAAAeKglKAAABgFBMVEUfKTP///+Ok5jIUArGyctZYGg8RU7i5OWprbFzeYAtN0C3u77w8fJLU1vV19lmbXSBh4ybn6PN0NKipqo1PkcmMDpETFX3+PiwtLe/wsVSWmHp6uuUmZ7c3t9gZ255f4WIjZNudHt9g4j7+/tBSVG7vsH09PUqMz1qcXgxOkPR09VHUFjDxci0t7tcZGumqq4iLDbm5+hjanGfo6ft7u+FipB2fILJy85OVl2YnKGssLPY2tuSl5vg4eM6Q0zT1dczPEXr7O2kqKy9wMP9/f03QEmMkZZGTlZwdnx7gYfMztBCS1MsNT4oMjtbYmlxeH5ob3UlLji2ubzk5ef5+fo/R1Da292DiI6ytrmusbVQWGDe3+FeZW2Wm5+QlZp/hIpUW2OGjJH29vfBxMedoqa5vL+Nkpextbg0PUbx8vPS1NbAw8aEiY8kLTfW2NqhpallbHOZnaJ4foSjp6v+/v4+Rk+6vcA7RE28v8LExskhKzW+wcQgKjTQ0tSJjpRiaXDQKDHxAAAGmElEQVR4nO3c3XcdVR3H4d9AtS9pDcWmjRYU0pIKoRCgsaKGFoUapSmtBtpA1UorsUosIOBb1X+dM3OSkuV9Z1jzfZ6L7L3n7LPWnIvPymTOrFQDxKihTwDoj+AhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiOAhiODH7uTmzNCnwNeH4Mfu+Xpz6FPg60PwYyd49hD82AmePQQ/Sovnz/78rx+0sz8+VYc2J/Z3x9//x9nzJx7sWt134/a5nflLm880zZNffNHt2zh/dt9Gz6dMLwQ/Qqeuz9XE5U8Xm+bzmtqaHH/meDs7c+lUu+nE9dfa1f2rr3fvmanTT77Xrn/wQXPn0GTyp38O9wF4aAQ/Qt+veufl2SPrNfl1/dGVWl+beLxpjlZd/MbsJPqrn002nazt4zc/Xqo6vdi+Z6YuHls+MvtW1cFLdfHmlfU689Kwn4KHQfDjs3Gt/taOiy+21+sP/ob/1b/u32mv02+v143JcPeV7mr+wrF6oh1nqv5+oWk+W6n79z+abFt9tj4c5Ox5qAQ/PoerFr9aPQj+f7UynXxSL+zZfaN+1A6T4G+34+J23WovAJr/1pUezpWeCX6EXquFcw8Wu8GfmqtHtrbm5+c3P6yL05f2/+XG5uartd7OZ2qu67z5Zv22G39cS32eM/0Q/Aj9+1otH1nYOtwtdoP/TX1luz3w67d2l+1NvJk6PX3z8ZrvxrO7BxgTwY/R6srSctXcpXa+G/z7VbNrO96erDerznx39um1j6vaL+r2BL/VjYIfJcGP1OK+69N7d7vB3616fO+Gz2ut+0b+XcEnEfx4PdLddttXx6bLpVrY8+KJqne7yT3BJxH8+BxenY6/rFuTn9+q7e6Ru+bFWt6cvnB3suGNa9WtLjwr+CSCH5/naun3rx44+r2qVyarjcv1wrfbR2vfeLnq1hMH7vzh5vZPJ8ev1tynPzv69PJlwScR/Pis7jxOu7zSfdF2dPfR2lMr16YvHGrvw5/8RTc//R3BJxH8GP3k3srBhXv7d1bP/e6H3aO1TfP6gccOXv/k+e5Z+mZjfuHgyszGubW1dv3ntZ3Hcp6abm3+s3uAMRE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BBE8BOk3+EeB/9NrgoKHYfWaoOBhWL0mKHgYVq8JCh6G1WuCgodh9Zqg4GFYvSYoeBhWrwkKHobVa4KCh2H1mqDgYVi9Jih4GFavCQoehtVrgoKHYfWaoOBhWL0mKHgYVq8J+gcYEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEETwEORL5HFlneKkl48AAAAASUVORK5CYII=</file>
    </questiontext>
    <generalfeedback format="html">
      <text>&lt;p&gt;The resistance:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle R = \dfrac{\mathrm{ln}\!\left(\dfrac{r_{2}}{r_{1}}\right)}{2\,\pi\,k\,L}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= \dfrac{\mathrm{ln}\!\left(\dfrac{90}{40}\right)}{2\,\pi \times 0.045 \times 2}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 1.434\ \text{K/W}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer (a): 1.43 K/W&lt;/strong&gt;&lt;/p&gt;
&lt;p&gt;The loss:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \dot Q = \dfrac{\Delta T}{R}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= \dfrac{100}{1.434}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 69.74\ \text{W}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Heat leaves the pipe.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer (b): 69.7 W&lt;/strong&gt;&lt;/p&gt;
</text>
    </generalfeedback>
  </question>
  <question type="category">
    <category>
      <text>$course$/top/Heat transfer/own problems/Level 3 · A plate in space (plate_in_space)</text>
    </category>
  </question>
  <question type="cloze">
    <name>
      <text>A plate in space · 1</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;A plate radiates 650 W/m². Its emissivity depends on its age, which is two years.&lt;/p&gt;
&lt;table border="1" cellpadding="6" style="margin-bottom: 1em"&gt;
&lt;thead&gt;
&lt;tr&gt;
&lt;th&gt;age (years)&lt;/th&gt;
&lt;th&gt;1&lt;/th&gt;
&lt;th&gt;2&lt;/th&gt;
&lt;th&gt;3&lt;/th&gt;
&lt;/tr&gt;
&lt;/thead&gt;
&lt;tbody&gt;
&lt;tr&gt;
&lt;td&gt;emissivity&lt;/td&gt;
&lt;td&gt;0.9&lt;/td&gt;
&lt;td&gt;0.85&lt;/td&gt;
&lt;td&gt;0.8&lt;/td&gt;
&lt;/tr&gt;
&lt;/tbody&gt;
&lt;/table&gt;
&lt;p&gt;Find its temperature.&lt;br&gt;{25:NUMERICAL:=340.783:1.70391~%0%340.783:10.2235#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} K&lt;/p&gt;&lt;p&gt;&lt;em&gt;Type numbers alone, to at least four figures. Any unit is shown after its box.&lt;/em&gt;&lt;/p&gt;</text>
    </questiontext>
    <generalfeedback format="html">
      <text>&lt;p&gt;From the table:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \varepsilon = 0.85\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Nothing comes back from space.&lt;/p&gt;
&lt;p&gt;The balance:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \varepsilon\,\sigma\,T^{4} = q\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle 0.85 \times 5.67\times10^{-8} \times T^{4}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 650\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;By trial, &lt;span class="math inline"&gt;\(\displaystyle T = 340.8\ \text{K}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: 340.8 K&lt;/strong&gt;&lt;/p&gt;
</text>
    </generalfeedback>
  </question>
  <question type="cloze">
    <name>
      <text>A plate in space · 2</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;A plate radiates 550 W/m². Its emissivity depends on its age, which is two years.&lt;/p&gt;
&lt;table border="1" cellpadding="6" style="margin-bottom: 1em"&gt;
&lt;thead&gt;
&lt;tr&gt;
&lt;th&gt;age (years)&lt;/th&gt;
&lt;th&gt;1&lt;/th&gt;
&lt;th&gt;2&lt;/th&gt;
&lt;th&gt;3&lt;/th&gt;
&lt;/tr&gt;
&lt;/thead&gt;
&lt;tbody&gt;
&lt;tr&gt;
&lt;td&gt;emissivity&lt;/td&gt;
&lt;td&gt;0.9&lt;/td&gt;
&lt;td&gt;0.85&lt;/td&gt;
&lt;td&gt;0.8&lt;/td&gt;
&lt;/tr&gt;
&lt;/tbody&gt;
&lt;/table&gt;
&lt;p&gt;Find its temperature.&lt;br&gt;{25:NUMERICAL:=326.844:1.63422~%0%326.844:9.80531#Close, but not close enough. Keep more digits until the last step, and check your constants.~%0%*#Check each value and its unit as you put it in, and that your result is in the unit that is asked for.} K&lt;/p&gt;&lt;p&gt;&lt;em&gt;Type numbers alone, to at least four figures. Any unit is shown after its box.&lt;/em&gt;&lt;/p&gt;</text>
    </questiontext>
    <generalfeedback format="html">
      <text>&lt;p&gt;From the table:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \varepsilon = 0.85\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Nothing comes back from space.&lt;/p&gt;
&lt;p&gt;The balance:&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle \varepsilon\,\sigma\,T^{4} = q\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;span class="math inline"&gt;\(\displaystyle 0.85 \times 5.67\times10^{-8} \times T^{4}\)&lt;/span&gt; &lt;span class="math inline"&gt;\(\displaystyle {}= 550\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;By trial, &lt;span class="math inline"&gt;\(\displaystyle T = 326.8\ \text{K}\)&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: 326.8 K&lt;/strong&gt;&lt;/p&gt;
</text>
    </generalfeedback>
  </question>
</quiz>
