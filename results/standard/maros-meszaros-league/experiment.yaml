format: 1
title: The Maros-Mészáros quadratic programmes
artifact: league
about: >
  137 sparse and badly scaled convex problems, from Maros and Mészáros (1999). Every method has its defaults, and stops when
  the relative KKT residual is 1e-6, or at the time limit. Obj_err is measured from the published optimum.
problem: qp
each: dataset:maros-meszaros/*.mat
methods: [admm, sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm, over-relaxed-admm, fast-admm, balanced-admm, spectral-admm, pdhg]
stop: {rule: kkt, tol: 1e-6, time_limit: 0.1}
standard: {stop: {time_limit: 0.5}}
full: {stop: {time_limit: 3}}
expected_iterations: 100000
traces: false
table: [iterations, seconds, objective, obj_err]
figures:
  - {kind: profile, metric: iterations}
  - {kind: profile, name: time, metric: seconds}
# The optima of Maros and Mészáros, with the constant r, as the project osqp_benchmarks lists them.
cases:
  - {name: AUG2D, reference: 1.6874118e+06}
  - {name: AUG2DC, reference: 1.8183681e+06}
  - {name: AUG2DCQP, reference: 6.4981348e+06}
  - {name: AUG2DQP, reference: 6.2370121e+06}
  - {name: AUG3D, reference: 5.5406773e+02}
  - {name: AUG3DC, reference: 7.7126244e+02}
  - {name: AUG3DCQP, reference: 9.9336215e+02}
  - {name: AUG3DQP, reference: 6.7523767e+02}
  - {name: BOYD1, reference: -6.1735220e+07}
  - {name: BOYD2, reference: 2.1256767e+01}
  - {name: CONT-050, reference: -4.5638509e+00}
  - {name: CONT-100, reference: -4.6443979e+00}
  - {name: CONT-101, reference: 1.9552733e-01}
  - {name: CONT-200, reference: -4.6848759e+00}
  - {name: CONT-201, reference: 1.9248337e-01}
  - {name: CONT-300, reference: 1.9151232e-01}
  - {name: CVXQP1_L, reference: 1.0870480e+08}
  - {name: CVXQP1_M, reference: 1.0875116e+06}
  - {name: CVXQP1_S, reference: 1.1590718e+04}
  - {name: CVXQP2_L, reference: 8.1842458e+07}
  - {name: CVXQP2_M, reference: 8.2015543e+05}
  - {name: CVXQP2_S, reference: 8.1209405e+03}
  - {name: CVXQP3_L, reference: 1.1571110e+08}
  - {name: CVXQP3_M, reference: 1.3628287e+06}
  - {name: CVXQP3_S, reference: 1.1943432e+04}
  - {name: DPKLO1, reference: 3.7009622e-01}
  - {name: DTOC3, reference: 2.3526248e+02}
  - {name: DUAL1, reference: 3.5012966e-02}
  - {name: DUAL2, reference: 3.3733676e-02}
  - {name: DUAL3, reference: 1.3575584e-01}
  - {name: DUAL4, reference: 7.4609084e-01}
  - {name: DUALC1, reference: 6.1552508e+03}
  - {name: DUALC2, reference: 3.5513077e+03}
  - {name: DUALC5, reference: 4.2723233e+02}
  - {name: DUALC8, reference: 1.8309359e+04}
  - {name: GENHS28, reference: 9.2717369e-01}
  - {name: GOULDQP2, reference: 1.8427534e-04}
  - {name: GOULDQP3, reference: 2.0627840e+00}
  - {name: HS118, reference: 6.6482045e+02}
  - {name: HS21, reference: -9.9960000e+01}
  - {name: HS268, reference: 5.7310705e-07}
  - {name: HS35, reference: 1.1111111e-01}
  - {name: HS35MOD, reference: 2.5000000e-01}
  - {name: HS51, reference: 8.8817842e-16}
  - {name: HS52, reference: 5.3266476e+00}
  - {name: HS53, reference: 4.0930233e+00}
  - {name: HS76, reference: -4.6818182e+00}
  - {name: HUES-MOD, reference: 3.4824690e+07}
  - {name: HUESTIS, reference: 3.4824690e+11}
  - {name: KSIP, reference: 5.7579794e-01}
  - {name: LASER, reference: 2.4096014e+06}
  - {name: LISWET1, reference: 3.6122402e+01}
  - {name: LISWET10, reference: 4.9485785e+01}
  - {name: LISWET11, reference: 4.9523957e+01}
  - {name: LISWET12, reference: 1.7369274e+03}
  - {name: LISWET2, reference: 2.4998076e+01}
  - {name: LISWET3, reference: 2.5001220e+01}
  - {name: LISWET4, reference: 2.5000112e+01}
  - {name: LISWET5, reference: 2.5034253e+01}
  - {name: LISWET6, reference: 2.4995748e+01}
  - {name: LISWET7, reference: 4.9884089e+02}
  - {name: LISWET8, reference: 7.1447006e+03}
  - {name: LISWET9, reference: 1.9632513e+03}
  - {name: LOTSCHD, reference: 2.3984159e+03}
  - {name: MOSARQP1, reference: -9.5287544e+02}
  - {name: MOSARQP2, reference: -1.5974821e+03}
  - {name: POWELL20, reference: 5.2089583e+10}
  - {name: PRIMAL1, reference: -3.5012965e-02}
  - {name: PRIMAL2, reference: -3.3733676e-02}
  - {name: PRIMAL3, reference: -1.3575584e-01}
  - {name: PRIMAL4, reference: -7.4609083e-01}
  - {name: PRIMALC1, reference: -6.1552508e+03}
  - {name: PRIMALC2, reference: -3.5513077e+03}
  - {name: PRIMALC5, reference: -4.2723233e+02}
  - {name: PRIMALC8, reference: -1.8309430e+04}
  - {name: Q25FV47, reference: 1.3744448e+07}
  - {name: QADLITTL, reference: 4.8031886e+05}
  - {name: QAFIRO, reference: -1.5907818e+00}
  - {name: QBANDM, reference: 1.6352342e+04}
  - {name: QBEACONF, reference: 1.6471206e+05}
  - {name: QBORE3D, reference: 3.1002008e+03}
  - {name: QBRANDY, reference: 2.8375115e+04}
  - {name: QCAPRI, reference: 6.6793293e+07}
  - {name: QE226, reference: 2.1265343e+02}
  - {name: QETAMACR, reference: 8.6760370e+04}
  - {name: QFFFFF80, reference: 8.7314747e+05}
  - {name: QFORPLAN, reference: 7.4566315e+09}
  - {name: QGFRDXPN, reference: 1.0079059e+11}
  - {name: QGROW15, reference: -1.0169364e+08}
  - {name: QGROW22, reference: -1.4962895e+08}
  - {name: QGROW7, reference: -4.2798714e+07}
  - {name: QISRAEL, reference: 2.5347838e+07}
  - {name: QPCBLEND, reference: -7.8425409e-03}
  - {name: QPCBOEI1, reference: 1.1503914e+07}
  - {name: QPCBOEI2, reference: 8.1719623e+06}
  - {name: QPCSTAIR, reference: 6.2043875e+06}
  - {name: QPILOTNO, reference: 4.7285869e+06}
  - {name: QPTEST, reference: 4.3718750e+00}
  - {name: QRECIPE, reference: -2.6661600e+02}
  - {name: QSC205, reference: -5.8139518e-03}
  - {name: QSCAGR25, reference: 2.0173794e+08}
  - {name: QSCAGR7, reference: 2.6865949e+07}
  - {name: QSCFXM1, reference: 1.6882692e+07}
  - {name: QSCFXM2, reference: 2.7776162e+07}
  - {name: QSCFXM3, reference: 3.0816355e+07}
  - {name: QSCORPIO, reference: 1.8805096e+03}
  - {name: QSCRS8, reference: 9.0456001e+02}
  - {name: QSCSD1, reference: 8.6666667e+00}
  - {name: QSCSD6, reference: 5.0808214e+01}
  - {name: QSCSD8, reference: 9.4076357e+02}
  - {name: QSCTAP1, reference: 1.4158611e+03}
  - {name: QSCTAP2, reference: 1.7350265e+03}
  - {name: QSCTAP3, reference: 1.4387547e+03}
  - {name: QSEBA, reference: 8.1481801e+07}
  - {name: QSHARE1B, reference: 7.2007832e+05}
  - {name: QSHARE2B, reference: 1.1703692e+04}
  - {name: QSHELL, reference: 1.5726368e+12}
  - {name: QSHIP04L, reference: 2.4200155e+06}
  - {name: QSHIP04S, reference: 2.4249937e+06}
  - {name: QSHIP08L, reference: 2.3760406e+06}
  - {name: QSHIP08S, reference: 2.3857289e+06}
  - {name: QSHIP12L, reference: 3.0188766e+06}
  - {name: QSHIP12S, reference: 3.0569623e+06}
  - {name: QSIERRA, reference: 2.3750458e+07}
  - {name: QSTAIR, reference: 7.9854528e+06}
  - {name: QSTANDAT, reference: 6.4118384e+03}
  - {name: S268, reference: 5.7310705e-07}
  - {name: STADAT1, reference: -2.8526864e+07}
  - {name: STADAT2, reference: -3.2626665e+01}
  - {name: STADAT3, reference: -3.5779453e+01}
  - {name: STCQP1, reference: 1.5514356e+05}
  - {name: STCQP2, reference: 2.2327313e+04}
  - {name: TAME, reference: 0.0000000e+00}
  - {name: UBH1, reference: 1.1160008e+00}
  - {name: VALUES, reference: -1.3966211e+00}
  - {name: YAO, reference: 1.9770426e+02}
  - {name: ZECEVIC2, reference: -4.1250000e+00}
