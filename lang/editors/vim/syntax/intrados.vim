" Intrados problem files. A test keeps these words in step with lang/syntax/words_table.cpp.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword intradosKeyword three hinged pinned hinge pin two one single fixed hingeless ended
syntax keyword intradosKeyword encastre four cantilever parabolic parabola circular circle
syntax keyword intradosKeyword segmental semicircular semi elliptical elliptic ellipse polygonal
syntax keyword intradosKeyword polygon compound curved funicular point concentrated uniform udl
syntax keyword intradosKeyword uniformly distributed linear uvl varying triangular trapezoidal
syntax keyword intradosKeyword radial couple moment train line arc height at EA AE roller spring
syntax keyword intradosKeyword free guide guided vertical horizontal sideways rotational above
syntax keyword intradosKeyword below vertex start end normal panels rectangle rectangular tube by
syntax keyword intradosKeyword no tension simpson simpsons rule segments pulley pulleys saddle
syntax keyword intradosKeyword saddles fall drop rib shortening approximate positive compression
syntax keyword intradosKeyword random of base in force stress number reactions reaction table
syntax keyword intradosKeyword every diagrams diagram thrust graphical classification chord
syntax keyword intradosKeyword components middle third locus from to left the right on half over
syntax keyword intradosKeyword whole span full segment part bracket down downward downwards up
syntax keyword intradosKeyword upward upwards leftward leftwards rightward rightwards inclined
syntax keyword intradosKeyword along axis clockwise counterclockwise counter anticlockwise anti
syntax keyword intradosKeyword secant constant length spacing step as within per and
syntax keyword intradosBuiltin angle_A angle_B tie_force tension slope theta thrust_line crown
syntax keyword intradosBuiltin arc_length indeterminacy rotation thrust_change eccentricity
syntax keyword intradosBuiltin sag_change stretch hanger_force hanger_load backstay_tension
syntax keyword intradosBuiltin tower_V tower_H tower_M max min argmax argmin influence section
syntax keyword intradosBuiltin envelope pi sqrt sin cos tan asin arcsin acos arccos atan arctan
syntax keyword intradosBuiltin abs exp ln sinh cosh tanh asinh arcsinh arsinh acosh arccosh
syntax keyword intradosBuiltin arcosh
syntax keyword intradosStatement problem let symbol symbols unknown unknowns given assume unit use
syntax keyword intradosStatement text units digits signs arch cable girder stiffening hangers
syntax keyword intradosStatement backstay back stay backstays stays tower towers span rise sag dip
syntax keyword intradosStatement radius angle level crown at lowest point through axis segment
syntax keyword intradosStatement hinge tie support deck rib depth E alpha I area include integrate
syntax keyword intradosStatement load temperature settle settlement moving rolling find expect
syntax keyword intradosStatement require

syntax case match
syntax keyword intradosLetter A B V_A VA V_a Va V_B VB V_b Vb H_A HA H_a Ha H_B HB H_b Hb H
syntax keyword intradosLetter thrust R_A RA R_a Ra R_B RB R_b Rb M_A MA M_a Ma M_B MB M_b Mb M
syntax keyword intradosLetter M0 M_0 Q0 Q_0 H_C HC V_C VC R_C RC N Q x y dx dy EI
syntax keyword intradosUnit m metre metres meter meters cm CM centimetre centimetres
syntax keyword intradosUnit centimeter centimeters mm MM millimetre millimetres millimeter
syntax keyword intradosUnit millimeters km KM kilometre kilometres kilometer kilometers ft FT
syntax keyword intradosUnit foot feet in IN inch inches N newton newtons kN kn kilonewton
syntax keyword intradosUnit kilonewtons MN meganewton meganewtons kgf KGF tonne TONNE tonnes
syntax keyword intradosUnit tf t lbf LBF lb LB lbs pound pounds kip KIP kips k kNm knm Pa pa
syntax keyword intradosUnit pascal pascals kPa kpa MPa mpa GPa gpa psi PSI ksi KSI deg DEG
syntax keyword intradosUnit degree degrees rad RAD radian radians degC degc celsius degF degf
syntax keyword intradosUnit fahrenheit K kelvin

syntax match intradosNumber /\<\d\+\(\.\d*\)\?\([eE][-+]\?\d\+\)\?/
syntax match intradosComment /#.*/ contains=@Spell
syntax match intradosPlaceholder /{[^{}]\+}/ contained
syntax region intradosText start=/["“]/ end=/["”]\ze\s*\(#\|$\)/ oneline contains=intradosPlaceholder,@Spell

highlight default link intradosStatement Statement
highlight default link intradosKeyword PreProc
highlight default link intradosLetter Identifier
highlight default link intradosBuiltin Function
highlight default link intradosUnit Type
highlight default link intradosNumber Number
highlight default link intradosComment Comment
highlight default link intradosPlaceholder Special
highlight default link intradosText String

let b:current_syntax = 'intrados'
