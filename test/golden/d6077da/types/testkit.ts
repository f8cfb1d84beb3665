import * as now from "@parkland/testkit";
import { Check } from "@parkland/testkit";
import { CheckOptions } from "@parkland/testkit";
import { Finding } from "@parkland/testkit";
import { Component } from "@parkland/coupler";
declare type Old0 = "declaration" | "run" | "conservation" | "finite" | "bounds" | "determinism" | "resume" | "ports" | "outputs"; (value: now.Check): Old0 => value; // reading Check
(value: Old0): now.Check => value; // making Check
declare interface Old1 extends HostOptions { readonly resumeEvery?: number; } (value: now.CheckOptions): Old1 => value; // reading CheckOptions
(value: Old1): now.CheckOptions => value; // making CheckOptions
declare interface Old2 { readonly check: Check; readonly problem: string; } (value: now.Finding): Old2 => value; // reading Finding
(value: Old2): now.Finding => value; // making Finding
type HostOptions<A = any, B = any, C = any, D = any> = any;
