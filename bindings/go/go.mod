module feen

go 1.24
