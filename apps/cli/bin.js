#!/usr/bin/env node
import "./dist/parkland.js";
