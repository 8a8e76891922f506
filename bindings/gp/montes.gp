\\ montes for PARI/GP: read this file, then type ?montes. `make gp` fills in the path of the shim.

install("montes_gp_factorpadic", "GGG", "omfactorpadic", "@SHIM@");
addhelp(omfactorpadic, "omfactorpadic(f,p,r): the factorization of the nonzero polynomial f over Q_p, as factorpadic gives it, with every coefficient right modulo p^r. Each factor is primitive, and its leading coefficient is a power of p.");

install("montes_gp_rootspadic", "GGG", "omrootspadic", "@SHIM@");
addhelp(omrootspadic, "omrootspadic(f,p,r): the different roots of the nonzero polynomial f in Q_p, each right modulo p^r.");

install("montes_gp_decomp", "GG", "omdecomp", "@SHIM@");
addhelp(omdecomp, "omdecomp(f,p): the vector of [e,f], one for each factor of the squarefree polynomial f over Q_p, by increasing degree.");

install("montes_gp_discval", "GG", "omdiscval", "@SHIM@");
addhelp(omdiscval, "omdiscval(f,p): the p-adic valuation of the discriminant of the maximal order of Q[x]/(f), for a squarefree f.");

install("montes_gp_index", "GG", "omindex", "@SHIM@");
addhelp(omindex, "omindex(f,p): the p-adic valuation of the index of Z[x]/(f) in the maximal order, for a squarefree f whose roots are p-integral.");

install("montes_gp_okutsu", "GG", "omokutsu", "@SHIM@");
addhelp(omokutsu, "omokutsu(f,p): one Map for each factor of f over Q_p, in the order of omdecomp, with the keys \"e\", \"f\", \"depth\", \"frame\", \"values\" (of the frame, with v(p) = 1), \"approx\" (a Montes approximation), \"quality\" (its value), \"bound\", \"capacity\", \"exponent\", \"index\", \"conductor\", \"different\", \"cuttingslope\" and \"node\" (its type, as a position in omtree). f is squarefree, with p-integral roots.");

install("montes_gp_okutsubasis", "GGG", "omokutsubasis", "@SHIM@");
addhelp(omokutsubasis, "omokutsubasis(f,p,i): the Okutsu basis of the ring of integers of the i-th factor of f over Q_p, in the order of omdecomp. f is squarefree, with p-integral roots.");

install("montes_gp_lift", "GGGG", "omlift", "@SHIM@");
addhelp(omlift, "omlift(f,p,r,i): the i-th factor of the squarefree f over Q_p, in the order of omdecomp, right modulo p^r. The other factors are not lifted.");

install("montes_gp_tree", "GG", "omtree", "@SHIM@");
addhelp(omtree, "omtree(f,p): one Map for each type in the OM tree of f, with the keys \"parent\" (a position, or 0), \"order\", \"key\", \"slope\", \"residual\" (the residual factor, as text in y and the roots z0, z1, ... of those below it) and \"multiplicity\". f is squarefree, with p-integral roots.");

install("montes_gp_pairs", "GG", "ompairs", "@SHIM@");
addhelp(ompairs, "ompairs(f,p): two matrices [C,R] over the factors of the squarefree f, in the order of omdecomp: their indices of coincidence, and the valuations of their resultants.");

install("montes_gp_print", "vGG", "omprint", "@SHIM@");
addhelp(omprint, "omprint(f,p): prints the splitting of p, the Okutsu invariants and the OM tree of the squarefree f.");

install("montes_gp_clear", "v", "omclear", "@SHIM@");
addhelp(omclear, "omclear(): drops everything that the binding has cached.");

addhelp(montes, "montes: the Montes (OM) algorithm. Factors over Q_p: omfactorpadic, omrootspadic, omlift. Splitting: omdecomp, omindex, omdiscval. Trees: omokutsu, omokutsubasis, omtree, ompairs, omprint. Memory: omclear.");
