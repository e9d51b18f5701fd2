" Intrados problem files. `editor_grammars --refresh` writes the lists of keywords.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword intradosKeyword AE EA above along anchor anchored and anti anticlockwise approximate arc as at attached axis bar bars base beam below braced bracket brief by cantilever castigliano chord circle circular classification clockwise comma components compound compression concentrated constant counter counterclockwise couple curved diagram diagrams distributed down downward downwards drop ellipse elliptic elliptical encastre end ended every fall fixed for force forces four free from full funicular graphical guide guided half height hinge hinged hingeless horizontal in inclined inward inwards joints least left leftward leftwards length line linear locus middle moment nil no normal number of on one outward outwards over panels parabola parabolic part per pin pinned point points polygon polygonal positive pulley pulleys radial random reaction reactions rectangle rectangular rib right rightward rightwards roller rotational rule saddle saddles secant sections segment segmental segments semi semicircular shortening side sideways simpson simpsons single spacing span spandrel spring start step stress table tension the third three thrust to total train trapezoidal triangular trussed tube two udl uniform uniformly up upward upwards uvl varying vertex vertical whole within work zero
syntax keyword intradosBuiltin abs acos acosh angle_A angle_B arc_length arccos arccosh arcosh arcsin arcsinh arctan argmax argmin arsinh asin asinh atan backstay_tension chord_sag cos cosh crown dip eccentricity envelope exp force hanger_force hanger_load indeterminacy influence ln max min pi radius rise rotation sag sag_change section sin sinh slope span sqrt stress stretch tan tanh tension theta thrust_change thrust_line tie_force tower_H tower_M tower_R tower_V unstressed_length
syntax keyword intradosStatement E H I alpha angle arch area assume at axis back backstay backstays bar bars cable crown decimal deck depth detail diagrams digits dip expect find girder given hangers hinge include instructions integrate joint language length let letter level load lowest maximise maximize method minimise minimize moving point problem radius require rib rise rolling sag section segment settle settlement signs span stay stays stiffening support symbol symbols temperature text through tie title tower towers unit units unknown unknowns use

syntax case match
syntax keyword intradosLetter A B EA EI H HA HB HC H_A H_B H_C H_a H_b Ha Hb M M0 MA MB M_0 M_A M_B M_a M_b Ma Mb N Q Q0 Q_0 RA RB RC R_A R_B R_C R_a R_b Ra Rb VA VB VC V_A V_B V_C V_a V_b Va Vb dx dy thrust x y
syntax keyword intradosUnit CM DEG FT GPa IN K KGF KIP KM KSI LB LBF MM MN MPa N PSI Pa RAD TONNE celsius centimeter centimeters centimetre centimetres cm deg degC degF degc degf degree degrees fahrenheit feet foot ft gpa in inch inches k kN kNm kPa kelvin kgf kilometer kilometers kilometre kilometres kilonewton kilonewtons kip kips km kn knm kpa ksi lb lbf lbs m meganewton meganewtons meter meters metre metres millimeter millimeters millimetre millimetres mm mpa newton newtons pa pascal pascals pound pounds psi rad radian radians t tf tonne tonnes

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
